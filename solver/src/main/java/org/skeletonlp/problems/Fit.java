package org.skeletonlp.problems;

import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * The answer to a {@link Fitting}. The objective is the loss of these coefficients on the caller's
 * data. The status is {@code IMPRECISE} if rounding them to doubles adds more than a millionth to
 * it; centring the terms then helps.
 */
public final class Fit extends Answered {
  private final double[] coefficients;
  private final double[] errors;
  private final int[] redundantTerms;

  Fit(
      Solution dual,
      Status status,
      double loss,
      double[] coefficients,
      double[] errors,
      int[] redundantTerms) {
    super(dual, status, loss, residuals(dual, status, loss));
    this.coefficients = coefficients;
    this.errors = errors;
    this.redundantTerms = redundantTerms;
  }

  /** Any coefficients are feasible, so an unfinished fit is as far off as its dual leaves open. */
  private static Residuals residuals(Solution dual, Status status, double loss) {
    return status == Status.OPTIMAL
        ? swapped(dual.residuals())
        : new Residuals(0, dual.residuals().primal(), Math.abs(loss - dual.objective()));
  }

  /** Returns the sum of absolute residuals, the sum of check losses, or the largest residual. */
  public double loss() {
    return objective();
  }

  /** Returns the coefficient of each term. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns the regression's residuals: each response minus its fitted value. */
  public double[] errors() {
    return errors.clone();
  }

  /** Returns the terms that are combinations of earlier ones. Their coefficients are 0. */
  public int[] redundantTerms() {
    return redundantTerms.clone();
  }
}
