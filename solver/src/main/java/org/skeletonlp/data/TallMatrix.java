package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/** A matrix with many rows and few columns. Its transpose is in tiles, so lanes run across rows. */
public final class TallMatrix implements Matrix {
  private final Tiles byRows;
  private @Nullable SparseMatrix compressed;

  TallMatrix(int rows, int columns) {
    byRows = new Tiles(/* rows= */ columns, /* columns= */ rows);
  }

  /** Takes other rows, of the same length as before. Returns whether every entry is finite. */
  boolean pack(double[][] a) {
    compressed = null;
    int columns = columns();
    byRows.reshape(columns, a.length);
    double[] data = byRows.data();
    long overflow = 0;
    for (int from = 0, at = 0; from < a.length; from += Tiles.WIDTH) {
      int size = Math.min(Tiles.WIDTH, a.length - from);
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
  public void column(int column, double[] into) {
    for (int i = 0; i < rows(); i++) {
      into[i] = entry(i, column);
    }
  }

  @Override
  public void accumulate(int column, double factor, double[] sum, double[] magnitude) {
    for (int i = 0; i < rows(); i++) {
      double term = factor * entry(i, column);
      sum[i] += term;
      magnitude[i] += Math.abs(term);
    }
  }

  @Override
  public void accumulate(int column, double factor, Sums sums) {
    for (int i = 0; i < rows(); i++) {
      sums.add(i, entry(i, column), factor);
    }
  }

  @Override
  public void addProducts(int column, double[] y, Sum sum) {
    for (int i = 0; i < rows(); i++) {
      sum.add(entry(i, column), y[i]);
    }
  }

  @Override
  public double dot(int column, double[] y) {
    double sum = 0;
    for (int i = 0; i < rows(); i++) {
      sum += y[i] * entry(i, column);
    }
    return sum;
  }

  @Override
  public double absoluteDot(int column, double[] y) {
    double sum = 0;
    for (int i = 0; i < rows(); i++) {
      sum += y[i] * Math.abs(entry(i, column));
    }
    return sum;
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
