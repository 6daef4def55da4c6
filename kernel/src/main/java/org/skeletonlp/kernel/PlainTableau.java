package org.skeletonlp.kernel;

import static org.skeletonlp.kernel.Hardware.multiplyAdd;
import static org.skeletonlp.kernel.Tiles.WIDTH;

/** The passes of {@link PlainKernel} over a full tableau. */
final class PlainTableau {
  private PlainTableau() {}

  static int exchange(
      Tiles a,
      int row,
      double factor,
      double[] column,
      double step,
      double sharpness,
      double[] estimate) {
    double[] data = a.data();
    int rows = a.rows();
    int count = Tiles.padded(a.columns());
    long mask = Leader.mask(count);
    double bar = Leader.bar(-0.0, mask);
    int best = -1;
    for (int j = 0; j < count; j += 4) {
      int base = a.offset(j);
      int pivot = base + row * WIDTH;
      double r0 = data[pivot] *= factor;
      double r1 = data[pivot + 1] *= factor;
      double r2 = data[pivot + 2] *= factor;
      double r3 = data[pivot + 3] *= factor;
      double w0 = 1;
      double w1 = 1;
      double w2 = 1;
      double w3 = 1;
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        double along = -column[i];
        w0 = update(data, at, r0, along, w0);
        w1 = update(data, at + 1, r1, along, w1);
        w2 = update(data, at + 2, r2, along, w2);
        w3 = update(data, at + 3, r3, along, w3);
      }
      double s0 = score(estimate, j, r0, step, sharpness) / w0;
      double s1 = score(estimate, j + 1, r1, step, sharpness) / w1;
      double s2 = score(estimate, j + 2, r2, step, sharpness) / w2;
      double s3 = score(estimate, j + 3, r3, step, sharpness) / w3;
      if (s0 < bar || s1 < bar || s2 < bar || s3 < bar) {
        bar = Leader.bar(Math.min(Math.min(s0, s1), Math.min(s2, s3)), mask);
        best = j + Leader.among(s0, s1, s2, bar, mask);
      }
    }
    return best;
  }

  /** Updates one entry, and adds its square to a weight. */
  private static double update(double[] data, int at, double r, double along, double weight) {
    double entry = multiplyAdd(r, along, data[at]);
    data[at] = entry;
    return multiplyAdd(entry, entry, weight);
  }

  private static double score(double[] estimate, int j, double r, double step, double sharpness) {
    estimate[j] = multiplyAdd(r, -step, estimate[j]);
    double excess = multiplyAdd(estimate[j], sharpness, 1);
    return excess * Math.abs(excess);
  }

  static void rowExponents(Tiles a, int[] out) {
    double[] data = a.data();
    int rows = a.rows();
    int end = rows * Tiles.padded(a.columns());
    for (int i = 0; i < rows; i++) {
      int most = Double.MIN_EXPONENT - 1;
      for (int tile = i * WIDTH; tile < end; tile += rows * WIDTH) {
        for (int at = tile; at < tile + WIDTH; at++) {
          most = Math.max(most, Math.getExponent(data[at]));
        }
      }
      out[i] = most;
    }
  }

  static void scale(Tiles a, double[] rowScale, Tiles into, double[] unit) {
    double[] data = a.data();
    double[] out = into.data();
    int rows = a.rows();
    for (int j = 0, count = Tiles.padded(a.columns()); j < count; j += 2) {
      int base = a.offset(j);
      double s0 = 0;
      double s1 = 0;
      for (int i = 0, at = base; i < rows; i++, at += WIDTH) {
        s0 = multiplyAdd(Math.abs(data[at]), rowScale[i], s0);
        s1 = multiplyAdd(Math.abs(data[at + 1]), rowScale[i], s1);
      }
      double u0 = Tiles.enlargement(s0, rows);
      double u1 = Tiles.enlargement(s1, rows);
      unit[j] = u0;
      unit[j + 1] = u1;
      for (int i = 0, at = base; i < rows; i++, at += WIDTH) {
        out[at] = data[at] * rowScale[i] * u0;
        out[at + 1] = data[at + 1] * rowScale[i] * u1;
      }
    }
  }
}
