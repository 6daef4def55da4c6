package org.skeletonlp.kernel;

import static org.skeletonlp.kernel.Hardware.multiplyAdd;

import org.jspecify.annotations.Nullable;

/** The passes of {@link PlainKernel} over plain rows. */
final class PlainRows {
  private PlainRows() {}

  static int priceRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    long mask = Leader.mask(to - from);
    double bar = Leader.bar(-0.0, mask);
    int best = -1;
    for (int j = from; j < to; j += 4) {
      double s0 = w * cost[j];
      double s1 = w * cost[j + 1];
      double s2 = w * cost[j + 2];
      double s3 = w * cost[j + 3];
      for (int i = 0; i < a.length; i++) {
        double[] row = a[i];
        s0 = multiplyAdd(row[j], -y[i], s0);
        s1 = multiplyAdd(row[j + 1], -y[i], s1);
        s2 = multiplyAdd(row[j + 2], -y[i], s2);
        s3 = multiplyAdd(row[j + 3], -y[i], s3);
      }
      if (out != null) {
        PlainKernel.store(s0, s1, s2, s3, out, j - from);
      }
      if (s0 < bar || s1 < bar || s2 < bar || s3 < bar) {
        bar = Leader.bar(PlainKernel.least(s0, s1, s2, s3), mask);
        best = j - from + Leader.among(s0, s1, s2, bar, mask);
      }
    }
    return best;
  }

  static void screenRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out) {
    for (int j = from; j < to; j += 2) {
      double s0 = cost[j] * w;
      double s1 = cost[j + 1] * w;
      double t0 = Math.abs(s0) + Double.MIN_NORMAL;
      double t1 = Math.abs(s1) + Double.MIN_NORMAL;
      for (int i = 0; i < a.length; i++) {
        double[] row = a[i];
        s0 = multiplyAdd(row[j], -y[i], s0);
        s1 = multiplyAdd(row[j + 1], -y[i], s1);
        t0 = multiplyAdd(Math.abs(row[j]), Math.abs(y[i]), t0);
        t1 = multiplyAdd(Math.abs(row[j + 1]), Math.abs(y[i]), t1);
      }
      out[j - from] = t0 * share < Math.abs(s0) ? s0 : 0;
      out[j - from + 1] = t1 * share < Math.abs(s1) ? s1 : 0;
    }
  }
}
