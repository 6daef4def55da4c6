package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Tiles;

/** The largest reduced cost. With few rows its cheap pivots outweigh their number. */
final class DantzigPricing implements PrimalPricing {
  private final Tableau t;

  DantzigPricing(Tableau tableau) {
    t = tableau;
  }

  @Override
  public void begin() {}

  @Override
  public int choose() {
    // In standard form every variable may only rise, so pricing has already found the answer.
    if (t.isStandard()) {
      int j = t.leader;
      if (j < 0 || (t.d[j] < 0 && t.d[j] >= -t.thresholds.dual)) {
        return -1;
      }
      if (t.move[j] * t.d[j] < 0) {
        return j;
      }
    }
    return t.kernel.leastSigned(t.d, t.move, -t.thresholds.dual, Tiles.padded(t.count));
  }

  @Override
  public void update(
      int entering, int position, IndexedVector column, IndexedVector rho, boolean needed) {
    if (needed) {
      t.price(1);
    }
  }
}
