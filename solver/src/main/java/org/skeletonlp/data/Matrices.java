package org.skeletonlp.data;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;

/** Validates the caller's matrices and copies them into the storage that suits their shape. */
public final class Matrices {
  private Matrices() {}

  public static Matrix of(double[][] a, int columns) {
    if (wastesTiles(a.length, columns)) {
      checkRowLengths(a, columns);
      return SparseMatrix.gather(a.length, columns, (i, j) -> a[i][j]);
    }
    Tiles tiles = new Tiles(a.length, columns);
    pack(Kernels.forModels(), a, tiles);
    return new DenseMatrix(tiles);
  }

  public static Matrix of(DMatrixRMaj a) {
    if (wastesTiles(a.numRows, a.numCols)) {
      return SparseMatrix.gather(a.numRows, a.numCols, a::get);
    }
    Tiles tiles = new Tiles(a.numRows, a.numCols);
    for (int j = 0; j < a.numCols; j++) {
      for (int i = 0; i < a.numRows; i++) {
        Checks.entry(i, j, a.get(i, j));
        tiles.set(i, j, a.get(i, j));
      }
    }
    return new DenseMatrix(tiles);
  }

  public static Matrix of(DMatrixSparseCSC a) {
    Triplets entries = new Triplets();
    for (int j = 0; j < a.numCols; j++) {
      for (int at = a.col_idx[j]; at < a.col_idx[j + 1]; at++) {
        entries.add(a.nz_rows[at], j, a.nz_values[at]);
      }
    }
    return entries.toMatrix(a.numRows, a.numCols);
  }

  /** Overwrites tiles of the same shape. */
  public static void pack(Kernel kernel, double[][] a, Tiles into) {
    checkRowLengths(a, into.columns());
    if (!kernel.pack(a, into)) {
      for (int i = 0; i < a.length; i++) {
        Checks.finite("a[" + i + "]", a[i]);
      }
    }
  }

  /** A tall matrix would be mostly padding. */
  private static boolean wastesTiles(int rows, int columns) {
    return columns < Tiles.WIDTH && rows > 2 * Tiles.WIDTH;
  }

  private static void checkRowLengths(double[][] a, int columns) {
    for (int i = 0; i < a.length; i++) {
      if (a[i].length != columns) {
        Checks.count("row a[" + i + "]", a[i].length, columns);
      }
    }
  }
}
