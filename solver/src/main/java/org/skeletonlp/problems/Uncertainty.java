package org.skeletonlp.problems;

import java.util.Arrays;
import org.skeletonlp.data.Checks;
import org.skeletonlp.problems.fitting.Covariance;
import org.skeletonlp.problems.fitting.Distributions;

/**
 * How far the coefficients of a {@link Fit} may be from those of the population. Intervals and
 * p-values come from Student's t. Every figure is NaN where the data allow no estimate, and for a
 * redundant term.
 */
public final class Uncertainty {
  private final double[] coefficients;
  private final int[] redundantTerms;
  private final Covariance covariance;
  private final int degreesOfFreedom;

  Uncertainty(
      double[] coefficients, int[] redundantTerms, Covariance covariance, int degreesOfFreedom) {
    this.coefficients = coefficients;
    this.redundantTerms = redundantTerms;
    this.covariance = degreesOfFreedom > 0 ? covariance : Covariance.UNKNOWN;
    this.degreesOfFreedom = degreesOfFreedom;
  }

  /** Returns the standard error of each coefficient. */
  public double[] standardErrors() {
    double[] errors = new double[coefficients.length];
    for (int i = 0; i < errors.length; i++) {
      boolean known = degreesOfFreedom > 0 && Arrays.binarySearch(redundantTerms, i) < 0;
      errors[i] = known ? standardError(unit(i)) : Double.NaN;
    }
    return errors;
  }

  /** Returns the standard error of the fitted value at these terms, or of any such contrast. */
  public double standardError(double... terms) {
    Checks.length("the terms", terms, coefficients.length);
    return Math.sqrt(Math.max(0, covariance.variance(terms)));
  }

  /** Returns the covariance matrix of the coefficients, in which a redundant term has zeros. */
  public double[][] covariance() {
    double[][] matrix = new double[coefficients.length][];
    Arrays.setAll(matrix, i -> covariance.times(unit(i)));
    return matrix;
  }

  /** Returns the lower and upper end of each coefficient's interval, at a level such as 0.95. */
  public double[][] intervals(double confidence) {
    double reach = criticalValue(confidence);
    double[] errors = standardErrors();
    double[][] intervals = new double[errors.length][];
    for (int i = 0; i < errors.length; i++) {
      double half = reach * errors[i];
      intervals[i] = new double[] {coefficients[i] - half, coefficients[i] + half};
    }
    return intervals;
  }

  /** Returns how many standard errors an interval of this level reaches to each side. */
  public double criticalValue(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException(
          "the confidence must be between 0 and 1, as 0.95 is, but is " + confidence);
    }
    return Distributions.studentWithin(confidence, degreesOfFreedom);
  }

  /** Returns the two-sided p-value of each coefficient against zero. */
  public double[] pValues() {
    double[] values = standardErrors();
    Arrays.setAll(
        values, i -> Distributions.studentTails(coefficients[i] / values[i], degreesOfFreedom));
    return values;
  }

  /**
   * Returns the number of observations at which the sandwich's two further fits meet or cross, so
   * that they tell nothing of the density. Many of them make it unreliable. For a bootstrap it is
   * 0.
   */
  public int withoutDensity() {
    return covariance.withoutDensity();
  }

  private double[] unit(int term) {
    double[] unit = new double[coefficients.length];
    unit[term] = 1;
    return unit;
  }
}
