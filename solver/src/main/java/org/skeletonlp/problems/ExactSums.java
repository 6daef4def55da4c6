package org.skeletonlp.problems;

/** Sums that are as accurate as if worked in twice the precision, for terms that cancel. */
final class ExactSums {
  private static final double SPLITTER = 0x1p27 + 1;

  private ExactSums() {}

  /** The inner product over the length of b. */
  static double dot(double[] a, double[] b) {
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < b.length; i++) {
      double product = a[i] * b[i];
      double next = sum + product;
      double taken = next - sum;
      lost += (sum - (next - taken)) + (product - taken) + productError(a[i], b[i], product);
      sum = next;
    }
    return Double.isFinite(lost) ? sum + lost : sum;
  }

  /** Dekker's splitting, since Math.fma is very slow on hardware that lacks it. */
  private static double productError(double a, double b, double product) {
    double aHigh = high(a);
    double bHigh = high(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aLow * bLow - (((product - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow);
  }

  private static double high(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
