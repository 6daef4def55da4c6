package org.skeletonlp.method.simplex;

import org.skeletonlp.numerics.Tolerance;

/**
 * What counts as zero on scaled data, where entries, right-hand sides and costs are near 1. The
 * primal and dual thresholds rise with the solution, since rounding errors do.
 */
public final class Thresholds {
  double primal;
  double dual;

  /** Smaller entries of a pivot row or column are taken for rounding errors. */
  double pivot;

  private double floor;
  private double noise;
  private double largestValue;
  private boolean dense;

  void reset(boolean dense) {
    primal = dual = pivot = floor = dense ? Tolerance.DENSE_SIMPLEX : Tolerance.SPARSE_SIMPLEX;
    noise = Tolerance.SIMPLEX_NOISE;
    largestValue = 0;
    this.dense = dense;
  }

  /** For values that are refined in extended precision. */
  void tighten() {
    floor = Tolerance.REFINED_SIMPLEX;
    noise = Tolerance.REFINED_NOISE;
    pivot = Math.max(Tolerance.REFINED_PIVOT, pivot / 100);
  }

  void followPrimal(double largestValue) {
    this.largestValue = largestValue;
    primal = Math.max(floor, noise * largestValue);
  }

  void followDual(double largestDual) {
    dual = Math.max(floor, noise * largestDual);
  }

  /**
   * Whether a correction of the basic values is only rounding in their residual, magnified by
   * nearly parallel columns. The values are then as good as any, and to move them causes cycling.
   */
  boolean isMagnifiedRounding(double squaredResidual, double squaredCorrection) {
    double rounding = noise * largestValue;
    return dense
        && squaredCorrection > 0.01 * primal * primal
        && squaredResidual < rounding * rounding;
  }

  public double primal() {
    return primal;
  }

  public double dual() {
    return dual;
  }

  /** For when a small pivot has led to a singular basis. */
  void distrustSmallPivots() {
    pivot = Math.min(Tolerance.DISTRUSTED_PIVOT, 10 * pivot);
  }
}
