package org.skeletonlp.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The SIMD kernel for vectors of two doubles. On x86 C2 cannot compile a mask of two lanes, so a
 * pass that compares or blends must stay plain: only the others are overridden.
 */
final class TwoLaneKernel extends PlainKernel {
  private final Kernel simd;

  TwoLaneKernel(Kernel simd) {
    this.simd = simd;
  }

  @Override
  public String name() {
    return simd.name();
  }

  @Override
  public int price(
      Tiles a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out,
      int start) {
    return simd.price(a, from, to, w, cost, y, out, start);
  }

  @Override
  public void addSquares(
      Tiles a, int rows, int from, int to, double[] y, double[] z, double[] sums) {
    simd.addSquares(a, rows, from, to, y, z, sums);
  }

  @Override
  public int descend(double[] cost, double step, double[] g, double[] out, int count) {
    return simd.descend(cost, step, g, out, count);
  }

  @Override
  public int leastSigned(double[] values, double[] sign, double limit, int count) {
    return simd.leastSigned(values, sign, limit, count);
  }

  @Override
  public void multiply(double[] matrix, int stride, int count, double[] x, double[] out) {
    simd.multiply(matrix, stride, count, x, out);
  }

  @Override
  public void subtractOuter(double[] matrix, int stride, int count, double[] u, double[] v) {
    simd.subtractOuter(matrix, stride, count, u, v);
  }

  @Override
  public boolean pack(double[][] rows, int from, Tiles into) {
    return simd.pack(rows, from, into);
  }

  @Override
  public int exchange(
      Tiles a,
      int row,
      double factor,
      double[] column,
      double step,
      double sharpness,
      double[] estimate) {
    return simd.exchange(a, row, factor, column, step, sharpness, estimate);
  }

  @Override
  public void rowExponents(Tiles a, int[] out) {
    simd.rowExponents(a, out);
  }

  @Override
  public void scale(Tiles a, double[] rowScale, Tiles into, double[] unit) {
    simd.scale(a, rowScale, into, unit);
  }

  @Override
  public int priceRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    return simd.priceRows(a, from, to, w, cost, y, out);
  }
}
