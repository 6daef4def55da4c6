package org.skeletonlp.problems;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Checks;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.fitting.Attained;
import org.skeletonlp.problems.fitting.Covariance;
import org.skeletonlp.problems.fitting.Ledger;

/**
 * The answer to a {@link Fitting}. The objective is the loss of these coefficients on the caller's
 * data, plus any penalty. The status is {@code IMPRECISE} if rounding them to doubles adds more
 * than a millionth to it; centring the terms then helps. It is {@code INFEASIBLE} if the
 * constraints contradict each other, and {@code OPTIMAL} only if the further fits that the
 * uncertainty needs were optimal too.
 */
public final class Fit extends Answered {
  private final double loss;
  private final double[] coefficients;
  private final double[] errors;
  private final int observations;
  private final int[] redundantTerms;
  private final boolean otherOptima;
  private final @Nullable Uncertainty uncertainty;

  Fit(
      Attained fit,
      Ledger ledger,
      int observations,
      int[] redundantTerms,
      boolean otherOptima,
      @Nullable Uncertainty uncertainty) {
    super(ledger.profile(), ledger.status(), fit.objective(), residuals(fit));
    loss = fit.loss();
    coefficients = fit.coefficients();
    errors = fit.errors();
    this.observations = observations;
    this.redundantTerms = redundantTerms;
    this.otherOptima = otherOptima;
    this.uncertainty = uncertainty;
  }

  /** Feasible coefficients that are not proved are as far off as the dual leaves open. */
  private static Residuals residuals(Attained fit) {
    Solution dual = fit.dual();
    if (fit.status() == Status.OPTIMAL) {
      return swapped(dual.residuals());
    }
    return Double.isNaN(fit.loss())
        ? new Residuals(Double.NaN, Double.NaN, Double.NaN)
        : new Residuals(0, dual.residuals().primal(), Math.abs(fit.objective() - dual.objective()));
  }

  /**
   * Returns the sum of absolute residuals, the sum of check losses, or the largest residual. Each
   * residual counts times its weight. A penalty is not included.
   */
  public double loss() {
    return loss;
  }

  /** Returns the coefficient of each term. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns the regression's residuals: each response minus its fitted value. */
  public double[] errors() {
    return Arrays.copyOf(errors, observations);
  }

  /** Returns the terms that are combinations of others. Their coefficients are 0. */
  public int[] redundantTerms() {
    return redundantTerms.clone();
  }

  /**
   * Returns whether other coefficients were found to be just as good, as any value between the two
   * middle ones is a median. Redundant terms do not count.
   */
  public boolean hasOtherOptima() {
    return otherOptima;
  }

  /** Returns the fitted value of an observation with these terms. */
  public double predict(double... terms) {
    return Covariance.dot(Checks.length("the terms", terms, coefficients.length), coefficients);
  }

  /** Returns the fitted value of each row of another table with the same terms. */
  public double[] predict(ModelMatrix table) {
    Checks.count("the terms", table.names().size(), coefficients.length);
    double[] fitted = new double[table.rows()];
    Arrays.setAll(fitted, row -> table.matrix().dot(row, coefficients));
    return fitted;
  }

  /**
   * Returns the standard errors and intervals.
   *
   * @throws IllegalStateException unless {@link Fitting#withSandwich} or {@link
   *     Fitting#withBootstrap} asked for them
   */
  public Uncertainty uncertainty() {
    if (uncertainty == null) {
      throw new IllegalStateException("ask for the uncertainty by withSandwich or withBootstrap");
    }
    return uncertainty;
  }
}
