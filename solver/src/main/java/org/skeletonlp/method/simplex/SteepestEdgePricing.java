package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Tiles;

/**
 * Goldfarb and Reid's exact steepest edge, for dense columns: one fused pass updates the reduced
 * costs and the squared lengths of all edges.
 */
final class SteepestEdgePricing implements PrimalPricing {
  private final Tableau t;
  private final IndexedVector tau = new IndexedVector(0);
  private double[] weight = new double[0];
  private double[] scratch = new double[0];
  private double[] scaledRho = new double[0];

  /** The weights of this many variables hold for the basis of this version. */
  private int known;

  private long version = -1;

  SteepestEdgePricing(Tableau tableau) {
    t = tableau;
  }

  @Override
  public void begin() {
    if (weight.length < t.x.length) {
      weight = Arrays.copyOf(weight, t.x.length);
      scratch = new double[t.x.length];
    }
    scaledRho = scaledRho.length < t.rows ? new double[t.rows] : scaledRho;
    tau.reset(t.rows);
    for (int j = version == t.version ? known : 0; j < Tiles.padded(t.count); j++) {
      measure(j);
    }
    for (int k = 0; k < t.recycled.count; k++) {
      measure(t.recycled.index[k]);
    }
    t.recycled.clear();
    known = t.count;
    version = t.version;
  }

  private void measure(int j) {
    weight[j] = 1;
    if (t.move[j] != 0) {
      t.checkpoint.spend((long) t.rows * t.rows);
      t.columns.load(j, tau);
      t.factor.solve(tau);
      weight[j] += tau.squaredNorm();
    }
  }

  @Override
  public int choose() {
    return t.kernel.steepest(
        t.d, t.move, weight, -t.thresholds.dual, scratch, Tiles.padded(t.count));
  }

  @Override
  public void update(
      int entering, int position, IndexedVector column, IndexedVector rho, boolean needed) {
    double pivot = column.values[position];
    double edge = 1 + column.squaredNorm();
    for (int i = 0; i < t.rows; i++) {
      scaledRho[i] = rho.values[i] / pivot;
      tau.values[i] = 2 * column.values[i];
    }
    tau.reindex(t.rows);
    t.factor.solveTransposed(tau);
    double step = t.d[entering];
    Tiles tiles = ((DenseColumns) t.columns).tiles();
    t.kernel.updateEdges(tiles, scaledRho, tau.values, step, edge, t.d, weight);
    t.d[t.basic[position]] = -step / pivot;
    weight[t.basic[position]] = edge / (pivot * pivot);
    version++;
  }
}
