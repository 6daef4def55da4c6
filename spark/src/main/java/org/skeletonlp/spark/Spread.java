package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How far each row's fitted value may still move, which is the unit of its distance from the fit.
 * Under even noise that is the root of its leverage. Otherwise it grows with the noise about the
 * row, or the quiet rows would all seem nearest, and leave the noisy ones no place in the core.
 *
 * @param byDensity the leverage when each row also weighs as the density of residuals at the fit
 */
record Spread(@Nullable Leverage byDensity) implements Serializable {
  static final Spread EVEN = new Spread(null);

  /** Each estimate of the densities takes its widths from the one before. */
  private static final int REFINEMENTS = 4;

  /** Estimates it from a sample, whose rows stand for these shares of the table's weight. */
  static Spread of(Block sample, double[] shares, double[] residuals, double[] leverages) {
    Spread spread = EVEN;
    for (int k = 0; k < REFINEMENTS; k++) {
      double[] units = spread.units(sample, leverages);
      double[] distances = spread.distances(sample, residuals, leverages);
      double width = Arrays.stream(distances).sorted().toArray()[distances.length / 2];
      double[] weights = new double[shares.length];
      for (int j = 0; j < weights.length; j++) {
        // Cauchy's kernel, whose tails see even a part of the table that has no near row.
        double out = distances[j] / width;
        double density = 1 / (width * units[j] * (1 + out * out));
        weights[j] = Double.isFinite(density) && leverages[j] > 0 ? shares[j] * density : 0;
      }
      spread = new Spread(Leverage.of(sample, weights));
    }
    return spread;
  }

  double[] distances(Block block, double[] residuals, double[] leverages) {
    double[] distances = units(block, leverages);
    Arrays.setAll(distances, j -> Math.abs(residuals[j]) / distances[j]);
    return distances;
  }

  private double[] units(Block block, double[] leverages) {
    double[] dense = byDensity == null ? leverages : byDensity.of(block);
    double[] units = new double[leverages.length];
    for (int j = 0; j < units.length; j++) {
      double root = Math.sqrt(leverages[j] + Double.MIN_NORMAL);
      double ratio = dense[j] / leverages[j];
      units[j] = ratio > 0 ? ratio * root : root;
    }
    return units;
  }
}
