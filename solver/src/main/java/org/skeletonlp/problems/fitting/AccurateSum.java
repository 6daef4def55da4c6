package org.skeletonlp.problems.fitting;

import static org.skeletonlp.kernel.Hardware.productError;

import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;

/** A sum of products that is as accurate as if worked in twice the precision. */
final class AccurateSum {
  private double sum;
  private double lost;

  /** Returns {@code start + y'a_j}. Scratch has room for a column. */
  static double dot(double start, Matrix matrix, int j, double[] y, double[] scratch) {
    AccurateSum total = new AccurateSum();
    total.sum = start;
    if (matrix instanceof SparseMatrix sparse) {
      for (int at = sparse.start[j]; at < sparse.start[j + 1]; at++) {
        total.add(sparse.value[at], y[sparse.index[at]]);
      }
    } else {
      matrix.column(j, scratch);
      for (int i = 0; i < matrix.rows(); i++) {
        total.add(scratch[i], y[i]);
      }
    }
    return total.value();
  }

  void add(double a, double b) {
    double product = a * b;
    double next = sum + product;
    double taken = next - sum;
    lost += (sum - (next - taken)) + (product - taken) + productError(a, b, product);
    sum = next;
  }

  double value() {
    return Double.isFinite(lost) ? sum + lost : sum;
  }
}
