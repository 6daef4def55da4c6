package org.skeletonlp.method.full;

import java.util.Arrays;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;

/** The inverse of a full tableau's basis, column after column. Its rows are the positions. */
final class Inverse {
  private Kernel kernel = Kernels.plain();
  private double[] entries = new double[0];
  private double[] pivotRow = new double[0];
  private int rows;
  private int stride;

  /** The length of a vector by position, as the kernel needs it. */
  static int stride(int rows) {
    return (rows + 7) & -8;
  }

  void reset(Kernel newKernel, int newRows) {
    kernel = newKernel;
    rows = newRows;
    stride = stride(rows);
    if (pivotRow.length < stride) {
      entries = new double[stride * stride];
      pivotRow = new double[stride];
    }
    Arrays.fill(entries, 0, stride * rows, 0);
    for (int i = 0; i < rows; i++) {
      entries[i + i * stride] = 1;
    }
  }

  void multiply(double[] vector, double[] out) {
    kernel.multiply(entries, stride, rows, vector, out);
  }

  void multiplyTransposed(double[] vector, double[] out) {
    for (int i = 0; i < rows; i++) {
      double sum = 0;
      for (int p = 0; p < rows; p++) {
        sum += vector[p] * entries[p + i * stride];
      }
      out[i] = sum;
    }
  }

  /** The sizes of the terms that {@link #multiply} adds up for one position. */
  double terms(int position, double[] vector) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += Math.abs(entries[position + i * stride] * vector[i]);
    }
    return sum;
  }

  int largestIn(int position) {
    int best = 0;
    for (int i = 1; i < rows; i++) {
      if (Math.abs(entries[position + i * stride]) > Math.abs(entries[position + best * stride])) {
        best = i;
      }
    }
    return best;
  }

  void column(int row, double[] out) {
    System.arraycopy(entries, row * stride, out, 0, stride);
  }

  /** Pivots as {@link Kernel#exchange} does, and then swaps the position with another. */
  void pivot(int position, double factor, double[] column, int swappedWith) {
    for (int i = 0; i < rows; i++) {
      pivotRow[i] = entries[position + i * stride] * factor;
    }
    kernel.subtractOuter(entries, stride, rows, column, pivotRow);
    for (int i = 0; i < rows; i++) {
      entries[position + i * stride] = entries[swappedWith + i * stride];
      entries[swappedWith + i * stride] = pivotRow[i];
    }
  }
}
