package org.skeletonlp.problems.fitting;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.kernel.Tiles;

/** Derives a matrix from another's columns, in the same kind of storage. */
final class ColumnWriter {
  private final @Nullable Tiles tiles;
  private final SparseBuilder sparse = new SparseBuilder();
  private final double[] scratch;
  private int column;

  ColumnWriter(Matrix like, int rows, int columns) {
    tiles = like instanceof DenseMatrix ? new Tiles(rows, columns) : null;
    scratch = new double[rows];
  }

  /** Sets an entry of the present column, below those that it has. */
  void put(int row, double value) {
    if (tiles == null) {
      sparse.add(row, value);
    } else {
      tiles.set(row, column, value);
    }
  }

  /** Starts the present column with a multiple of another matrix's. */
  void copy(Matrix from, int j, double factor) {
    if (tiles == null) {
      sparse.add(from, j, factor);
      return;
    }
    from.column(j, scratch);
    for (int i = 0; i < from.rows(); i++) {
      tiles.set(i, column, factor * scratch[i]);
    }
  }

  void next() {
    column++;
    if (tiles == null) {
      sparse.endColumn();
    }
  }

  Matrix finish() {
    return tiles == null ? sparse.build(scratch.length) : new DenseMatrix(tiles);
  }
}
