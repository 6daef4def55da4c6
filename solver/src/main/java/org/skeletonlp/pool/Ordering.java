package org.skeletonlp.pool;

import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;

/** A glance at whether neighbouring columns are alike, as they are on a grid. */
final class Ordering {
  private static final int NEIGHBOURS = 4;
  private static final double ALIKE = 0.9;

  private Ordering() {}

  /** Only speed depends on the answer. The matrix must have a few tiles. */
  static boolean isSmooth(Matrix matrix) {
    if (matrix instanceof SparseMatrix) {
      return false;
    }
    int alike = 0;
    // Not at an end, where polynomials change fastest.
    for (int from = matrix.columns() / 3, j = from; j < from + NEIGHBOURS; j++) {
      // Two apart, since a grid often lists each column with both signs.
      alike += areAlike(matrix, j, j + 2) ? 1 : 0;
    }
    return alike >= NEIGHBOURS - 1;
  }

  private static boolean areAlike(Matrix matrix, int j, int k) {
    double both = 0;
    double one = 0;
    double other = 0;
    for (int i = 0, end = matrix.rows(); i < end; i++) {
      double a = matrix.entry(i, j);
      double b = matrix.entry(i, k);
      // A row in large units would make all columns look alike.
      double size = Math.abs(a) + Math.abs(b) + Math.abs(matrix.entry(i, 2 * j));
      double weight = size > 0 ? 1 / size : 0;
      a *= weight;
      b *= weight;
      both += a * b;
      one += a * a;
      other += b * b;
    }
    return both * both >= ALIKE * one * other;
  }
}
