package org.skeletonlp.method.dense;

import static org.skeletonlp.kernel.Hardware.productError;

/** Sums that are as accurate as if worked in twice the precision, for terms that cancel. */
public final class ExactSums {
  private ExactSums() {}

  /** The inner product over the length of b. */
  public static double dot(double[] a, double[] b) {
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
}
