package org.skeletonlp.pool;

import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.kernel.Tiles;

/** A glance at whether neighbouring columns are alike, as they are on a grid. */
final class Ordering {
  private static final int NEIGHBOURS = 4;
  private static final double ALIKE = 0.9;

  private Ordering() {}

  /** Only speed depends on the answer. The matrix must have a few tiles. */
  static boolean isSmooth(Matrix matrix) {
    if (!(matrix instanceof DenseMatrix dense)) {
      return false;
    }
    Tiles tiles = dense.tiles();
    int alike = 0;
    // Not at an end, where polynomials change fastest.
    for (int from = tiles.columns() / 3, j = from; j < from + NEIGHBOURS; j++) {
      // Two apart, since a grid often lists each column with both signs.
      alike += areAlike(tiles, j, j + 2) ? 1 : 0;
    }
    return alike >= NEIGHBOURS - 1;
  }

  private static boolean areAlike(Tiles tiles, int j, int k) {
    double both = 0;
    double one = 0;
    double other = 0;
    for (int i = 0; i < tiles.rows(); i++) {
      double a = tiles.get(i, j);
      double b = tiles.get(i, k);
      both += a * b;
      one += a * a;
      other += b * b;
    }
    return both * both >= ALIKE * one * other;
  }
}
