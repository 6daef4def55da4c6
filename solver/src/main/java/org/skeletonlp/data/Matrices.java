package org.skeletonlp.data;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;

/** Validates the caller's matrices and copies them into the storage that suits their shape. */
public final class Matrices {
  /** With more columns than this, a tall program is not solved through its dual. */
  public static final int MAX_TALL_COLUMNS = 256;

  private static final int MAX_BORROWED_ROWS = 32;
  private static final int MIN_BORROWED_COLUMNS = 1024;

  private Matrices() {}

  public static Matrix of(double[][] a, int columns) {
    Matrix matrix = empty(a.length, columns);
    pack(Kernels.forModels(), a, matrix);
    return matrix;
  }

  /** Keeps the rows themselves where that pays: a solve must read few of them, and few times. */
  static Matrix borrow(double[][] a, int columns) {
    if (a.length > MAX_BORROWED_ROWS || columns < MIN_BORROWED_COLUMNS) {
      return of(a, columns);
    }
    checkRowLengths(a, columns);
    return new BorrowedMatrix(a, columns);
  }

  public static Matrix of(DMatrixRMaj a) {
    Matrix matrix = empty(a.numRows, a.numCols);
    for (int i = 0; i < a.numRows; i++) {
      for (int j = 0; j < a.numCols; j++) {
        Checks.entry(i, j, a.get(i, j));
        if (matrix instanceof TallMatrix tall) {
          tall.byRows().set(j, i, a.get(i, j));
        } else {
          ((DenseMatrix) matrix).tiles().set(i, j, a.get(i, j));
        }
      }
    }
    return matrix;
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

  private static Matrix empty(int rows, int columns) {
    boolean tall =
        columns < Tiles.WIDTH
            ? rows > columns
            : columns <= MAX_TALL_COLUMNS && rows >= 3L * columns;
    return tall ? new TallMatrix(rows, columns) : new DenseMatrix(new Tiles(rows, columns));
  }

  /** Overwrites a dense matrix of the same shape, or a tall one with any number of rows. */
  static void pack(Kernel kernel, double[][] a, Matrix into) {
    if (into instanceof TallMatrix tall && tall.pack(a)) {
      return;
    }
    checkRowLengths(a, into.columns());
    boolean finite = into instanceof DenseMatrix dense && kernel.pack(a, dense.tiles());
    if (!finite) {
      Checks.entries(a);
    }
  }

  private static void checkRowLengths(double[][] a, int columns) {
    for (int i = 0; i < a.length; i++) {
      if (a[i].length != columns) {
        Checks.count("row a[" + i + "]", a[i].length, columns);
      }
    }
  }
}
