package org.skeletonlp.observe;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import org.jspecify.annotations.Nullable;

/** One run of a stage, for Java Flight Recorder. */
@Name("org.skeletonlp.Stage")
@Label("Solver Stage")
@Category("Skeleton LP")
@Description("One run of a stage of a solve; the counts are the stage's so far in that solve")
@StackTrace(false)
final class StageEvent extends Event {
  private static final StageEvent PROBE = new StageEvent();

  @Label("Stage")
  String stage = "";

  @Label("Iterations")
  long iterations;

  @Label("Passes")
  long passes;

  @Label("Objective")
  double objective;

  @Label("Note")
  String note = "";

  /** Returns a running event, or null if no recording wants one. */
  static @Nullable StageEvent start() {
    if (!PROBE.isEnabled()) {
      return null;
    }
    StageEvent event = new StageEvent();
    event.begin();
    return event;
  }

  void finish(StageRecord record) {
    stage = record.stage().label();
    iterations = record.iterations;
    passes = record.passes;
    objective = record.objectiveAfter;
    note = record.note;
    commit();
  }
}
