package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.skeletonlp.numerics.Tolerance;

/** Limits on a sum of some coefficients, each times a factor. A bound has one term. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Constraint(int[] terms, double[] factors, double lower, double upper) {

  public Constraint {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the limits are [%s, %s]: each must be a number, or infinite on its own side"
              .formatted(lower, upper));
    }
  }

  /** Takes a factor for every term. */
  public static Constraint of(double[] factors, double lower, double upper) {
    int[] terms = IntStream.range(0, factors.length).filter(i -> factors[i] != 0).toArray();
    return new Constraint(
        terms, Arrays.stream(terms).mapToDouble(i -> factors[i]).toArray(), lower, upper);
  }

  /**
   * Whether the coefficients keep to the limits.
   *
   * @param noise for each coefficient, a change that rounding alone could make
   */
  boolean allows(double[] coefficients, double[] noise) {
    double sum = 0;
    double slack = 0;
    for (int k = 0; k < terms.length; k++) {
      double part = factors[k] * coefficients[terms[k]];
      sum += part;
      slack += Tolerance.FIT_CONSTRAINT * Math.abs(part) + Math.abs(factors[k]) * noise[terms[k]];
    }
    return sum >= lower - slack && sum <= upper + slack;
  }

  /** Puts a coefficient that rounding has left near a bound exactly on it. */
  void settle(double[] coefficients, double[] noise) {
    if (terms.length != 1) {
      return;
    }
    int i = terms[0];
    for (double limit : new double[] {lower, upper}) {
      double bound = limit / factors[0] + 0.0;
      if (Math.abs(coefficients[i] - bound) <= noise[i]) {
        coefficients[i] = bound;
      }
    }
  }
}
