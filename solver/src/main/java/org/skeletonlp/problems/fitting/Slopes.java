package org.skeletonlp.problems.fitting;

import org.jspecify.annotations.Nullable;

/**
 * A loss, as the cost of one unit of positive and of negative residual. Both are 0 for the minimax
 * loss.
 */
public record Slopes(double above, double below) {
  /** The check loss of a quantile. */
  public static Slopes quantile(double tau) {
    return new Slopes(tau, 1 - tau);
  }

  public boolean isMinimax() {
    return above == 0;
  }

  /** The quantile that this loss estimates. */
  public double tau() {
    return above == below ? 0.5 : above;
  }

  /** The loss of the first count residuals, each times its weight if there are weights. */
  public double loss(double[] residuals, int count, double @Nullable [] weights) {
    double positive = 0;
    double negative = 0;
    for (int k = 0; k < count; k++) {
      double residual = weights == null ? residuals[k] : weights[k] * residuals[k];
      positive += Math.abs(residual) + residual;
      negative += Math.abs(residual) - residual;
    }
    double sum = (above * positive + below * negative) / 2;
    return isMinimax() && !Double.isNaN(sum) ? largest(residuals, count, weights) : sum;
  }

  static double largest(double[] residuals, int count, double @Nullable [] weights) {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double size = Math.abs(weights == null ? residuals[k] : weights[k] * residuals[k]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }
}
