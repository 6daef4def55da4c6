package org.skeletonlp.model;

/**
 * How a solve ended. The first three are given only when their certificate has passed a check
 * against the caller's own data. The others come with the best point found and its residuals.
 */
public enum Status {
  /** The primal and dual solutions prove each other optimal. */
  OPTIMAL,
  /** A Farkas vector proves that no point is feasible. */
  INFEASIBLE,
  /** A feasible point and a ray prove that the objective has no bound. */
  UNBOUNDED,
  /**
   * No certificate passed its check: the problem is beyond doubles, and too large for exact work or
   * has column sources.
   */
  IMPRECISE,
  /** The time limit or the iteration limit ended the solve. */
  LIMIT_REACHED,
  /** The solving thread was interrupted. Its interrupt flag stays set. */
  CANCELLED
}
