package org.skeletonlp.driver;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.judge.Doubt;
import org.skeletonlp.method.Control;
import org.skeletonlp.model.Stage;
import org.skeletonlp.observe.Recorder;

/** The one loop of every solve: an attempt, the judge's doubt, and the attempt that answers it. */
final class Driver {
  /** Each round of widening ends one conflict, and a large model may have many. */
  private static final int MAX_ATTEMPTS = 1000;

  private Driver() {}

  static void run(Subject subject, Control control, Recorder recorder) {
    Attempt attempt = Attempt.USUAL;
    for (int made = 1; attempt != null; made++) {
      recorder.note(Stage.VERIFY, attempt.note);
      try {
        subject.work(attempt);
      } catch (Checkpoint.Stopped stopped) {
        // What there is goes to the judge all the same.
      }
      recorder.enter(Stage.VERIFY);
      Doubt doubt = subject.submit();
      control.passed();
      attempt =
          control.halt() == null && made < MAX_ATTEMPTS ? next(attempt, doubt, subject) : null;
    }
  }

  /** The plan. Null ends the solve. */
  private static @Nullable Attempt next(Attempt last, Doubt doubt, Subject subject) {
    if (doubt == Doubt.NONE) {
      return widenOrEnd(subject);
    }
    if (subject.restoreBounds()) {
      return Attempt.MORE_BOUNDS;
    }
    if (doubt == Doubt.NEEDS_PROOF) {
      return proveOrEnd(subject);
    }
    return switch (last) {
      case USUAL, MORE_BOUNDS, WIDENED ->
          doubt == Doubt.NO_POINT ? Attempt.POINT_FOR_RAY : Attempt.REFINED;
      case POINT_FOR_RAY -> Attempt.REFINED;
      case REFINED -> subject.hasStandingClaim() ? proveOrEnd(subject) : Attempt.RESCALED;
      case RESCALED, EXACT -> proveOrEnd(subject);
    };
  }

  private static @Nullable Attempt proveOrEnd(Subject subject) {
    return subject.mayProve() ? Attempt.EXACT : widenOrEnd(subject);
  }

  private static @Nullable Attempt widenOrEnd(Subject subject) {
    return subject.widenRows() ? Attempt.WIDENED : null;
  }
}
