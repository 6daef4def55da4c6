package org.skeletonlp.method.simplex;

/**
 * What counts as zero on scaled data, where entries, right-hand sides and costs are near 1. The
 * primal and dual tolerances rise with the solution, since rounding errors do.
 */
public final class Tolerances {
  private static final double NOISE = 1e-14;
  private static final double LEAST_PIVOT = 1e-14;

  double primal;
  double dual;

  /** Smaller entries of a pivot row or column are taken for rounding errors. */
  double pivot;

  private double primalFloor;
  private double dualFloor;
  private double noise;
  private double largestValue;
  private boolean dense;

  void reset(boolean dense) {
    primal = dual = pivot = primalFloor = dualFloor = dense ? 1e-11 : 1e-9;
    noise = NOISE;
    largestValue = 0;
    this.dense = dense;
  }

  void followPrimal(double largestValue) {
    this.largestValue = largestValue;
    primal = Math.max(primalFloor, noise * largestValue);
  }

  void followDual(double largestDual) {
    dual = Math.max(dualFloor, noise * largestDual);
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

  /** For when an answer was not accurate enough. */
  public void tighten() {
    primalFloor *= 1e-3;
    dualFloor *= 1e-3;
    noise *= 1e-2;
    pivot = Math.max(LEAST_PIVOT, pivot * 1e-2);
  }

  /** For when an infeasibility or a ray was too slight to prove. */
  public void loosen() {
    primalFloor = 30 * primal;
    dualFloor = 30 * dual;
  }

  /** For when a small pivot has led to a singular basis. */
  void distrustSmallPivots() {
    pivot = Math.min(1e-6, 10 * pivot);
  }
}
