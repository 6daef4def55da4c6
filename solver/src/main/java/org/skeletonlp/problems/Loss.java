package org.skeletonlp.problems;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.problems.fitting.Slopes;

/** What a {@link Fitting} minimises. A residual is the response minus the fitted value. */
public final class Loss {
  /** The sum of the residuals' sizes: a median fit. */
  public static final Loss L1 = new Loss("l1", 1, 1);

  /** The size of the largest residual: a Chebyshev fit. */
  public static final Loss MINIMAX = new Loss("minimax", 0, 0);

  private final String name;
  private final Slopes slopes;

  private Loss(String name, double above, double below) {
    this.name = name;
    slopes = new Slopes(above, below);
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
    return slopes.loss(residuals, residuals.length, null);
  }

  /** Returns the quantile that this loss estimates: a half for L1, and NaN for minimax. */
  public double tau() {
    return slopes.isMinimax() ? Double.NaN : slopes.tau();
  }

  Slopes slopes() {
    return slopes;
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
