package org.skeletonlp.hybrid;

import org.skeletonlp.model.Stage;

/** One step of a solve. Only the library implements this. */
public interface SolveEvent {
  /** What can happen. Later releases may add kinds. */
  enum Kind {
    /** A stage began. */
    STAGE_STARTED,
    /** A stage ended. */
    STAGE_FINISHED,
    /** The skeleton went down to a level. */
    DESCENT,
    /** The skeleton came up to a level with a ray. */
    ASCENT,
    /** The skeleton found a cheaper feasible point. */
    SKELETON_ITERATION,
    /** The skeleton handed over, or was skipped; the detail says why. */
    SWITCHOVER,
    /** The crossover or the simplex made a pivot or a bound flip. */
    PIVOT,
    /** All columns were priced, or the column sources were asked. */
    PASS
  }

  /** Returns what happened. */
  Kind kind();

  /** Returns the stage in which it happened. */
  Stage stage();

  /** Returns the time since the solve began. */
  long nanos();

  /** Returns the stage's iterations so far. */
  long iteration();

  /** Returns the level that a descent or an ascent reached, and 0 for other kinds. */
  int level();

  /**
   * Returns the objective of the current point, or NaN while none is feasible. The dual simplex
   * reports its bound on the optimum.
   */
  double objective();

  /** Returns a remark for people, which may be empty. */
  String detail();
}
