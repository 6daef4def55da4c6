package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.basis.BasisFactor;
import org.skeletonlp.method.basis.DenseInverse;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/** Columns in tiles, priced by the kernel. The logicals fill whole tiles of their own. */
public final class DenseColumns implements Columns {
  private final Tiles tiles = new Tiles(0, 0);
  private final DenseMatrix matrix = new DenseMatrix(tiles);
  private final DenseInverse inverse = new DenseInverse(tiles);
  private Kernel kernel = Kernels.plain();
  private double[] negated = new double[0];
  private double[] lanes = new double[0];

  /** Keeps the logicals alone. */
  public void reset(Kernel kernel, int rows) {
    this.kernel = kernel;
    if (rows == tiles.rows() && tiles.columns() >= rows) {
      tiles.truncate(Tiles.padded(rows));
    } else {
      tiles.clear(rows);
      for (int j = 0; j < Tiles.padded(rows); j++) {
        tiles.append();
      }
      for (int i = 0; i < rows; i++) {
        tiles.set(i, i, 1);
      }
      negated = negated.length < rows ? new double[rows] : negated;
    }
    inverse.reset(kernel);
  }

  public Tiles tiles() {
    return tiles;
  }

  @Override
  public BasisFactor factor() {
    return inverse;
  }

  @Override
  public void load(int variable, IndexedVector into) {
    tiles.getColumn(variable, into.values);
    into.reindex(tiles.rows());
  }

  @Override
  public void addTo(int variable, double factor, double[] sum) {
    tiles.addColumn(variable, factor, sum);
  }

  @Override
  public void addTo(int variable, double factor, Sums sums) {
    matrix.accumulate(variable, factor, sums);
  }

  @Override
  public void subtractAll(double[] x, double[] from) {
    int size = tiles.rows() * Tiles.WIDTH;
    lanes = lanes.length < size ? new double[size] : lanes;
    Arrays.fill(lanes, 0, size, 0);
    kernel.addColumns(tiles, 0, Tiles.padded(tiles.columns()), x, lanes);
    for (int i = 0; i < tiles.rows(); i++) {
      double sum = 0;
      for (int k = 0; k < Tiles.WIDTH; k++) {
        sum += lanes[i * Tiles.WIDTH + k];
      }
      from[i] -= sum;
    }
  }

  @Override
  public Sum addProducts(int variable, double[] y, Sum sum) {
    matrix.addProducts(variable, y, sum);
    return sum;
  }

  @Override
  public double dot(int variable, double[] y) {
    return tiles.dot(variable, y);
  }

  @Override
  public int price(int from, double w, double[] cost, double[] y, double[] out) {
    return kernel.price(tiles, from, Tiles.padded(tiles.columns()), w, cost, y, out, from);
  }

  @Override
  public void row(IndexedVector rho, Variables variables, IndexedVector into) {
    for (int i = 0; i < tiles.rows(); i++) {
      negated[i] = -rho.values[i];
    }
    price(0, 0, variables.cost, negated, into.values);
    into.reindex(tiles.columns());
  }
}
