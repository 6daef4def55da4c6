package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Tiles;

/** Harris's Devex weights: edge lengths within a reference set, updated from the pivot row. */
final class DevexPricing implements PrimalPricing {
  /** The reference set is renewed when a weight is this many times its true value. */
  private static final double MAX_ERROR = 9;

  private final Tableau t;
  private final IndexedVector row = new IndexedVector(0);
  private double[] weight = new double[0];
  private double[] scratch = new double[0];
  private boolean[] reference = new boolean[0];

  DevexPricing(Tableau tableau) {
    t = tableau;
  }

  @Override
  public void begin() {
    if (weight.length < t.x.length) {
      weight = new double[t.x.length];
      scratch = new double[t.x.length];
      reference = new boolean[t.x.length];
    }
    row.reset(t.x.length);
    Arrays.fill(weight, 0, Tiles.padded(t.count), 1);
    for (int j = 0; j < t.count; j++) {
      reference[j] = !t.isBasic(j);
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
    double edge = reference[entering] ? 1 : 0;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      edge += reference[t.basic[p]] ? column.values[p] * column.values[p] : 0;
    }
    if (weight[entering] > MAX_ERROR * Math.max(1, edge)) {
      begin();
      edge = 1;
    }
    double pivot = column.values[position];
    double step = t.d[entering] / pivot;
    double scale = edge / (pivot * pivot);
    t.columns.row(rho, t, row);
    for (int k = 0; k < row.count; k++) {
      int j = row.index[k];
      double entry = row.values[j];
      t.d[j] -= step * entry;
      double through = entry * entry * scale;
      weight[j] = through > weight[j] ? through : weight[j];
    }
    t.d[t.basic[position]] = -step;
    weight[t.basic[position]] = Math.max(1, scale);
  }
}
