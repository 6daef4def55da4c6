package org.skeletonlp.problems.fitting;

import java.util.Arrays;

/** The estimated covariance C of a fit's coefficients, which need not be stored. */
public interface Covariance {
  /** Where the data allow no estimate. */
  Covariance UNKNOWN = terms -> Arrays.stream(terms).map(term -> Double.NaN).toArray();

  /** {@code Cx}. */
  double[] times(double[] terms);

  /** {@code x'Cx}. */
  default double variance(double[] terms) {
    return dot(terms, times(terms));
  }

  /** The observations at which the density of the response could not be estimated. */
  default int withoutDensity() {
    return 0;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
