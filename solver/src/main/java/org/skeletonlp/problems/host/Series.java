package org.skeletonlp.problems.host;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.Solution;

/** What a solver lends to a problem of several like programs, which share its limits and memory. */
@FunctionalInterface
public interface Series {
  /**
   * Solves the next program.
   *
   * @param guide an estimate of the optimal duals: a good one saves time, and a poor one changes no
   *     optimum
   */
  Solution solve(ProgramData program, double @Nullable [] guide);

  /** Whether the problem may go on with its own work between solves. */
  default boolean mayGoOn() {
    return !Thread.currentThread().isInterrupted();
  }
}
