package org.skeletonlp.observe;

import jdk.jfr.FlightRecorder;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.hybrid.SolveEvent;
import org.skeletonlp.hybrid.SolveEvent.Kind;
import org.skeletonlp.hybrid.SolveListener;
import org.skeletonlp.method.Control;
import org.skeletonlp.model.Stage;

/** Follows a solve from stage to stage, for its profile, its listener and the flight recorder. */
public final class Recorder implements Control.Observer {
  private record Heard(
      Kind kind,
      Stage stage,
      long nanos,
      long iteration,
      int level,
      double objective,
      String detail)
      implements SolveEvent {}

  private final Control control;
  private final ProfileRecord profile = new ProfileRecord();
  private StageRecord current = profile.record(Stage.PREPARE);
  private @Nullable SolveListener listener;
  private @Nullable StageEvent flightEvent;
  private boolean running;
  private boolean timing;
  private long began;
  private long stageBegan;
  private double objective;

  public Recorder(Control control) {
    this.control = control;
  }

  /** Starts a solve, in its first stage. */
  public void begin(boolean timing, @Nullable SolveListener listener) {
    this.timing = timing;
    this.listener = listener;
    profile.clear();
    objective = Double.NaN;

    running = false;
    enter(Stage.PREPARE);
  }

  /** Ends the running stage and starts another, or does nothing if that one is running. */
  public void enter(Stage stage) {
    if (running && current.stage() == stage) {
      return;
    }
    long now = leave();
    began = running ? began : now;
    running = true;
    stageBegan = now;
    current = profile.record(stage);
    if (!current.ran) {
      current.ran = true;
      current.objectiveBefore = objective;
    }
    control.countIn(current);
    // Loading an event class costs a short run more than its solve.
    flightEvent = FlightRecorder.isInitialized() ? StageEvent.start() : null;
    tell(Kind.STAGE_STARTED, 0, objective, "");
  }

  /** Ends the solve, which is when its kernel is known, and returns a view of its profile. */
  public ProfileRecord end(String kernel) {
    profile.kernel = kernel;
    leave();
    running = false;
    listener = null;
    return profile;
  }

  private long leave() {
    long now = timing || listener != null ? System.nanoTime() : 0;
    if (running) {
      current.nanos += timing ? now - stageBegan : 0;
      current.objectiveAfter = objective;
      if (flightEvent != null) {
        flightEvent.finish(current);
      }
      tell(Kind.STAGE_FINISHED, 0, objective, current.note);
    }
    return now;
  }

  /** Takes the objective of the present point, or NaN if that is not feasible. */
  public void reached(double newObjective) {
    objective = newObjective + 0.0;
  }

  public void note(Stage stage, String note) {
    profile.record(stage).note = note;
  }

  /** Enters a stage with a note. */
  public void enter(Stage stage, String note) {
    enter(stage);
    note(stage, note);
  }

  /** Says why a stage is skipped, unless an earlier attempt ran it. */
  public void skipped(Stage stage, String why) {
    if (!profile.record(stage).ran) {
      note(stage, why);
    }
  }

  /** Says why the skeleton handed over, or did not run. The first reason of a solve stands. */
  public void switched(String reason) {
    if (!profile.switchReason.isEmpty()) {
      return;
    }
    profile.switchReason = reason;
    note(Stage.SKELETON, reason);
    tell(Kind.SWITCHOVER, 0, objective, reason);
  }

  @Override
  public void on(Control.Step step, int level, double stepObjective) {
    switch (step) {
      case DESCENT -> tell(Kind.DESCENT, level, objective, "");
      case ASCENT -> tell(Kind.ASCENT, level, objective, "");
      case PASS -> tell(Kind.PASS, level, objective, "");
      case STANDING -> reached(stepObjective);
      case SKELETON_ITERATION -> {
        reached(stepObjective);
        tell(Kind.SKELETON_ITERATION, level, objective, "");
      }
      case PIVOT -> {
        reached(stepObjective);
        tell(Kind.PIVOT, level, objective, "");
      }
    }
  }

  private void tell(Kind kind, int level, double value, String detail) {
    if (listener != null) {
      long nanos = System.nanoTime() - began;
      listener.onEvent(
          new Heard(kind, current.stage(), nanos, current.iterations, level, value, detail));
    }
  }
}
