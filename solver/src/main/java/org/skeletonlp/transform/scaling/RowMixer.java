package org.skeletonlp.transform.scaling;

import java.util.Arrays;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.kernel.Hardware;
import org.skeletonlp.numerics.Tolerance;

/**
 * Replaces nearly parallel equations, such as plain powers of t, by orthogonal combinations of
 * them. The triangular map comes from Gram-Schmidt on a sample, and is applied with compensated
 * sums, so the new columns are accurate although their terms cancel.
 */
final class RowMixer {
  /** Rows are left alone if each keeps this share of its length beside those before it. */
  private static final double WELL_APART = 0.02;

  private int rows;
  private double[] map = new double[0];
  private double[] vectors = new double[0];
  private boolean[] dependent = new boolean[0];

  /** Finds the map, and returns whether the rows need it. */
  boolean compute(Sample sample, double[] rowScale, Checkpoint checkpoint) {
    rows = sample.rows;
    int length = sample.count;
    gather(sample, rowScale);
    double leastKept = 1;
    for (int i = 0; i < rows; i++) {
      checkpoint.check();
      double before = Math.sqrt(dot(i, i, length));
      map[i * rows + i] = 1;
      for (int k = 0; k < i; k++) {
        if (!dependent[k]) {
          subtract(i, k, dot(i, k, length) / length, length);
        }
      }
      double terms = 0;
      for (int k = 0; k <= i; k++) {
        terms += Math.abs(map[i * rows + k]);
      }
      double after = Math.sqrt(dot(i, i, length));
      dependent[i] = after <= Tolerance.DEPENDENT_ROW * terms * before;

      if (!dependent[i]) {
        leastKept = Math.min(leastKept, after / before);
        stretch(i, Math.sqrt(length) / after, length);
      }
    }
    return leastKept < WELL_APART;
  }

  private void gather(Sample sample, double[] rowScale) {
    int length = sample.count;
    if (dependent.length < rows) {
      dependent = new boolean[rows];
      map = new double[rows * rows];
    }
    vectors = vectors.length < rows * length ? new double[rows * length] : vectors;
    Arrays.fill(map, 0, rows * rows, 0);
    Arrays.fill(vectors, 0, rows * length, 0);
    for (int k = 0; k < length; k++) {
      double columnScale = 1 / sample.largest(k, rowScale);
      for (int at = sample.start[k]; at < sample.start[k + 1]; at++) {
        int i = sample.index[at];
        vectors[i * length + k] = sample.value[at] * rowScale[i] * columnScale;
      }
    }
  }

  private double dot(int one, int other, int length) {
    double even = 0;
    double odd = 0;
    int a = one * length;
    int b = other * length;
    for (int k = 0; k + 1 < length; k += 2) {
      even += vectors[a + k] * vectors[b + k];
      odd += vectors[a + k + 1] * vectors[b + k + 1];
    }
    return even + odd + (length % 2 == 0 ? 0 : vectors[a + length - 1] * vectors[b + length - 1]);
  }

  private void subtract(int row, int other, double factor, int length) {
    for (int k = 0; k < length; k++) {
      vectors[row * length + k] -= factor * vectors[other * length + k];
    }
    for (int k = 0; k <= other; k++) {
      map[row * rows + k] -= factor * map[other * rows + k];
    }
  }

  private void stretch(int row, double factor, int length) {
    for (int k = 0; k < length; k++) {
      vectors[row * length + k] *= factor;
    }
    for (int k = 0; k <= row; k++) {
      map[row * rows + k] *= factor;
    }
  }

  /** Maps a column in place. */
  void apply(double[] column) {
    for (int i = rows - 1; i >= 0; i--) {
      column[i] = compensatedDot(i * rows, 1, column, 0, i + 1);
    }
  }

  /** Maps duals of the mixed rows to those of the rows as they were, in place. */
  void applyTransposed(double[] y) {
    for (int k = 0; k < rows; k++) {
      y[k] = compensatedDot(k * rows + k, rows, y, k, rows);
    }
  }

  private double compensatedDot(int mapStart, int mapStride, double[] v, int from, int to) {
    double sum = 0;
    double error = 0;
    for (int k = from, at = mapStart; k < to; k++, at += mapStride) {
      double term = map[at] * v[k];
      double next = sum + term;
      double taken = next - sum;
      error += (sum - (next - taken)) + (term - taken) + Hardware.productError(map[at], v[k], term);
      sum = next;
    }
    return sum + error;
  }
}
