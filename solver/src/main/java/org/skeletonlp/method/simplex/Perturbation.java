package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.numerics.Tolerance;

/** Every change that the simplex makes to the problem to get on, and the way back from it. */
final class Perturbation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Perturbations are this many thresholds in size, so that ratio tests can tell them apart. */
  private static final double SIZE = 500;

  /** The box of a free variable in the dual's phase 1: wide, so that it enters early. */
  private static final double FREE_BOX = 1000;

  private final Tableau t;
  private double[] trueLower = new double[0];
  private double[] trueUpper = new double[0];
  private double[] trueCost = new double[0];
  private double[] trueRhs = new double[0];
  private boolean boundsChanged;
  private boolean costsChanged;
  private boolean offBounds;
  private long random;

  Perturbation(Tableau tableau) {
    t = tableau;
  }

  /** Starts the same sequence for every solve, so that results repeat. */
  void reset() {
    random = 0;
    boundsChanged = costsChanged = offBounds = false;
  }

  /** Widens the bounds of the basic variables, so that no primal step is zero. */
  void widenBasicBounds() {
    saveBounds();
    for (int p = 0; p < t.rows; p++) {
      int j = t.basic[p];
      if (t.lower[j] < t.upper[j]) {
        t.lower[j] -= SIZE * t.thresholds.primal * nextRandom();
        t.upper[j] += SIZE * t.thresholds.primal * nextRandom();
      }
    }
  }

  /** Lets a leaving variable keep a value just outside its bound, so no step goes backwards. */
  void restOffBound(int j, double value) {
    t.rest(j, value);
    offBounds = true;
  }

  /** Returns every variable to its true bounds, and says whether that moved anything. */
  boolean restoreBounds() {
    if (!boundsChanged && !offBounds) {
      return false;
    }
    if (boundsChanged) {
      System.arraycopy(trueLower, 0, t.lower, 0, t.count);
      System.arraycopy(trueUpper, 0, t.upper, 0, t.count);
    }
    for (int j = 0; j < t.count; j++) {
      if (!t.isBasic(j)) {
        t.restAt(j, t.move[j] < 0);
      }
    }
    boundsChanged = offBounds = false;
    return true;
  }

  /** Sets up the problem whose optimum has the least sum of dual infeasibilities. */
  void boxForDualPhaseOne() {
    saveBounds();
    trueRhs = saved(t.rhs, trueRhs, t.rows);
    Arrays.fill(t.rhs, 0, t.rows, 0);
    for (int j = 0; j < t.count; j++) {
      double size = t.isFree(j) ? FREE_BOX : 1;
      t.lower[j] = t.lower[j] == -INFINITY ? -size : 0;
      t.upper[j] = t.upper[j] == INFINITY ? size : 0;
    }
    restByReducedCosts();
  }

  void leaveDualPhaseOne() {
    System.arraycopy(trueRhs, 0, t.rhs, 0, t.rows);
    restoreBounds();
    restByReducedCosts();
  }

  private void restByReducedCosts() {
    for (int j = 0; j < t.count; j++) {
      if (!t.isBasic(j)) {
        t.restAt(j, t.d[j] < 0);
      }
    }
  }

  /** Moves the nonbasic costs away from their breakpoints, so that no dual step is zero. */
  void spreadCosts() {
    for (int j = 0; j < t.count; j++) {
      if (t.move[j] != 0 && !t.isFree(j)) {
        double size = j < t.first ? 0.01 : 1 + Math.min(Math.abs(t.cost[j]), 1e3);
        shiftCost(j, t.move[j] * SIZE * t.thresholds.dual * size * nextRandom());
      }
    }
  }

  /** Makes a wrong-signed reduced cost slightly right. */
  void repairCost(int j) {
    double margin = t.isFree(j) ? 0 : t.move[j] * t.thresholds.dual * nextRandom();
    shiftCost(j, margin - t.d[j]);
  }

  void shiftCost(int j, double shift) {
    if (!costsChanged) {
      trueCost = saved(t.cost, trueCost, t.count);
      costsChanged = true;
    }
    t.cost[j] += shift;
    t.d[j] += shift;
  }

  /** Returns to the true costs, and says whether they had changed. */
  boolean restoreCosts() {
    boolean changed = costsChanged;
    if (changed) {
      System.arraycopy(trueCost, 0, t.cost, 0, t.count);
    }
    costsChanged = false;
    return changed;
  }

  private void saveBounds() {
    if (!boundsChanged) {
      trueLower = saved(t.lower, trueLower, t.count);
      trueUpper = saved(t.upper, trueUpper, t.count);
      boundsChanged = true;
    }
  }

  private static double[] saved(double[] values, double[] store, int count) {
    double[] copy = store.length < count ? new double[values.length] : store;
    System.arraycopy(values, 0, copy, 0, count);
    return copy;
  }

  /** Uniform in [1, 2). */
  private double nextRandom() {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return 1 + (random >>> 11) * Tolerance.UNIT_ROUNDOFF;
  }
}
