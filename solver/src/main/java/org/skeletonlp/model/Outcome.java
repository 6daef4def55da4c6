package org.skeletonlp.model;

/** What every answer has, whatever kind of problem it answers. Only the library implements this. */
public interface Outcome {
  /** Returns how the solve ended. */
  Status status();

  /**
   * Returns the objective in the problem's own terms: NaN if it is infeasible or no point is known,
   * and infinite if it is unbounded.
   */
  double objective();

  /** Returns the residuals of the answer. */
  Residuals residuals();

  /** Returns where the work went. */
  Profile profile();
}
