package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/** A matrix in tiles, ready for the kernel. */
public record DenseMatrix(Tiles tiles) implements Matrix {
  @Override
  public int rows() {
    return tiles.rows();
  }

  @Override
  public int columns() {
    return tiles.columns();
  }

  @Override
  public long entries() {
    return (long) rows() * columns();
  }

  @Override
  public double entry(int row, int column) {
    return tiles.get(row, column);
  }

  @Override
  public void column(int column, double[] into) {
    tiles.getColumn(column, into);
  }

  @Override
  public void accumulate(int column, double factor, double[] sum, double[] magnitude) {
    double[] data = tiles.data();
    for (int i = 0, at = tiles.offset(column); i < rows(); i++, at += Tiles.WIDTH) {
      double term = factor * data[at];
      sum[i] += term;
      magnitude[i] += Math.abs(term);
    }
  }

  @Override
  public double dot(int column, double[] y) {
    return tiles.dot(column, y);
  }

  @Override
  public double absoluteDot(int column, double[] y) {
    double[] data = tiles.data();
    double sum = 0;
    for (int i = 0, at = tiles.offset(column); i < rows(); i++, at += Tiles.WIDTH) {
      sum += y[i] * Math.abs(data[at]);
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
    return kernel.price(tiles, from, to, w, cost, y, out);
  }

  @Override
  public SparseMatrix sparse() {
    return SparseMatrix.gather(rows(), columns(), tiles::get);
  }

  @Override
  public void accumulate(int column, double factor, Sums sums) {
    double[] data = tiles.data();
    for (int i = 0, at = tiles.offset(column); i < rows(); i++, at += Tiles.WIDTH) {
      sums.add(i, data[at], factor);
    }
  }

  @Override
  public void addProducts(int column, double[] y, Sum sum) {
    double[] data = tiles.data();
    for (int i = 0, at = tiles.offset(column); i < rows(); i++, at += Tiles.WIDTH) {
      sum.add(data[at], y[i]);
    }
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
    kernel.screen(tiles, from, to, w, cost, y, share, out);
  }
}
