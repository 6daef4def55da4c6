package org.skeletonlp.hybrid;

/**
 * What the skeleton stage has done so far. It is valid only during the call that receives it. Only
 * the library implements this.
 */
public interface SkeletonProgress {
  /** Returns the rows of the problem in standard form, which is the number of levels. */
  int rows();

  /** Returns the problem's columns, or {@link Long#MAX_VALUE} if they come from sources. */
  long columns();

  /** Returns the finished iterations, each of which found a cheaper feasible point. */
  long iterations();

  /** Returns the one-dimensional scans. */
  long scans();

  /** Returns the time spent in the stage. */
  long nanos();

  /** Returns the objective of the best point, or NaN while none is feasible. */
  double objective();

  /**
   * Returns the last iteration's gain, divided by the size of the objective before it. It is
   * infinite until an iteration has improved on a feasible point.
   */
  double lastGain();
}
