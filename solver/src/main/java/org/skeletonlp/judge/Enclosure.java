package org.skeletonlp.judge;

import org.skeletonlp.numerics.Tolerance;

/**
 * Rigorous bounds for sums of products in doubles, which spare the exact check most of its work.
 */
final class Enclosure {
  private Enclosure() {}

  /**
   * Bounds the error of a sum of products of data and factors, all of which were rounded.
   *
   * @param terms the sum of the products' sizes, with each factor taken as at least the least
   *     normal
   * @param mass one more than the sum of the factors' sizes, for data and products that underflow
   */
  static double error(int count, double terms, double mass) {
    return (count + 8.0) * (2 * Tolerance.EPSILON * terms + Double.MIN_NORMAL * mass);
  }

  /** Whether a sum surely lies on the side of a rounded bound on which its estimate lies. */
  static boolean isClear(double estimate, double error, double bound) {
    return Double.isFinite(estimate)
        && Double.isFinite(error)
        && (Double.isInfinite(bound)
            || Math.abs(estimate - bound) > error + 2 * Tolerance.EPSILON * Math.abs(bound));
  }
}
