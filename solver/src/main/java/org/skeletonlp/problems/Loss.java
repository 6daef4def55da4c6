package org.skeletonlp.problems;

import org.jspecify.annotations.Nullable;

/** What a {@link Fitting} minimises. A residual is the response minus the fitted value. */
public final class Loss {
  /** The sum of the residuals' sizes: a median fit. */
  public static final Loss L1 = new Loss("l1", 1, 1);

  /** The size of the largest residual: a Chebyshev fit. */
  public static final Loss MINIMAX = new Loss("minimax", 0, 0);

  private final String name;
  private final double above;
  private final double below;

  private Loss(String name, double above, double below) {
    this.name = name;
    this.above = above;
    this.below = below;
  }

  /**
   * Returns the sum of check losses: tau times each positive residual, and {@code 1 - tau} times
   * the size of each negative one.
   */
  public static Loss quantile(double tau) {
    if (!(tau > 0 && tau < 1)) {
      throw new IllegalArgumentException("the quantile must be between 0 and 1, but is " + tau);
    }
    return new Loss("quantile=" + tau, tau, 1 - tau);
  }

  /** Returns the loss of these residuals. */
  public double of(double... residuals) {
    double positive = 0;
    double negative = 0;
    double largest = 0;
    for (double residual : residuals) {
      double size = Math.abs(residual);
      positive += size + residual;
      negative += size - residual;
      largest = size > largest ? size : largest;
    }
    double sum = (above * positive + below * negative) / 2;
    return isMinimax() && !Double.isNaN(sum) ? largest : sum;
  }

  boolean isMinimax() {
    return above == 0;
  }

  /** The cost of one unit of positive residual. */
  double above() {
    return above;
  }

  double below() {
    return below;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Loss loss && name.equals(loss.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns {@code l1}, {@code minimax}, or text such as {@code quantile=0.9}. */
  @Override
  public String toString() {
    return name;
  }
}
