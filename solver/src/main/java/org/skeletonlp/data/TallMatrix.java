package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;

/** A matrix with many rows and few columns. Its transpose is in tiles, so lanes run across rows. */
public final class TallMatrix implements Matrix {
  private final Tiles byRows;
  private @Nullable SparseMatrix compressed;

  TallMatrix(int rows, int columns) {
    byRows = new Tiles(/* rows= */ columns, /* columns= */ rows);
  }

  /**
   * Takes other rows, of the same length as before. Returns whether all have it, and are finite.
   */
  boolean pack(double[][] a) {
    compressed = null;
    int columns = columns();
    byRows.reshape(columns, a.length);
    double[] data = byRows.data();
    long overflow = 0;
    for (int from = 0, at = 0; from < a.length; from += Tiles.WIDTH) {
      int size = Math.min(Tiles.WIDTH, a.length - from);
      for (int k = 0; k < size; k++) {
        if (a[from + k].length != columns) {
          return false;
        }
      }
      for (int j = 0; j < columns; j++, at += Tiles.WIDTH) {
        for (int k = 0; k < size; k++) {
          double entry = a[from + k][j];
          data[at + k] = entry;
          overflow |= Checks.overflow(entry);
        }
      }
    }
    return overflow >= 0;
  }

  /** Tiles whose columns are this matrix's rows. */
  public Tiles byRows() {
    return byRows;
  }

  @Override
  public int rows() {
    return byRows.columns();
  }

  @Override
  public int columns() {
    return byRows.rows();
  }

  @Override
  public long entries() {
    return (long) rows() * columns();
  }

  @Override
  public double entry(int row, int column) {
    return byRows.get(/* row= */ column, /* column= */ row);
  }

  @Override
  public int price(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    return sparse().price(kernel, from, to, w, cost, y, out);
  }

  @Override
  public void screen(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out) {
    sparse().screen(kernel, from, to, w, cost, y, share, out);
  }

  /** Threads that race here make equal copies, whose fields are final. */
  @Override
  public SparseMatrix sparse() {
    SparseMatrix known = compressed;
    if (known == null) {
      compressed = known = SparseMatrix.gather(rows(), columns(), this::entry);
    }
    return known;
  }
}
