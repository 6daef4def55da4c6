package org.skeletonlp.bench.peer;

import java.util.Arrays;

/** Multiplies each weight by its price, or for A by the square root of that. */
final class Multiplicative extends DesignPeer {
  /** A lighter weight is dropped, which saves work and keeps clear of slow subnormal numbers. */
  private static final double NEGLIGIBLE = 1e-40;

  Multiplicative(double[][] rows, boolean determinant) {
    super(rows, determinant);
  }

  @Override
  void start() {
    Arrays.fill(weights, 0, rows.length, 1.0 / rows.length);
  }

  @Override
  void improve(double meanPrice) {
    double total = 0;
    for (int k = 0; k < rows.length; k++) {
      double ratio = prices[k] / meanPrice;
      weights[k] *= weights[k] < NEGLIGIBLE ? 0 : determinant ? ratio : Math.sqrt(ratio);
      total += weights[k];
    }
    for (int k = 0; k < rows.length; k++) {
      weights[k] /= total;
    }
  }
}
