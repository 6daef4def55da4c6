package org.skeletonlp.method.full;

import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Tolerance;

/**
 * The primal simplex on a full tableau, from any basis. While some basic variables are out of their
 * bounds it minimises their distance, and each leaves when it reaches zero.
 *
 * <p>It pivots on values that are nudged away from zero, each by its own amount, so no step is
 * degenerate and no value changes its sign. Only the true values can end the solve.
 */
public final class FullSimplex {
  /** The ratio test writes a position over this many bits. */
  public static final int MAX_ROWS = 128;

  private static final long POSITION_BITS = MAX_ROWS - 1;

  /** More rounds or pivots than these mean that rounding has taken over. */
  private static final int MAX_ROUNDS = 8;

  private static final int MAX_PIVOTS_EACH_ROW = 60;

  /** Reduced costs are computed afresh if the basic costs have fallen by more than this factor. */
  private static final double FALLEN = 16;

  private static final double[] NUDGES = new double[MAX_ROWS];

  static {
    for (int p = 0; p < MAX_ROWS; p++) {
      NUDGES[p] = Tolerance.FULL_NUDGE * (1 + Math.sqrt(7919.0 * (p + 1)) % 1);
    }
  }

  private final FullTableau t;
  private final Control control;
  private final double[] value = new double[MAX_ROWS];
  private int wrong;
  private int pivotsLeft;

  /** The largest price since the reduced costs were computed, which their errors follow. */
  private double peak;

  public FullSimplex(FullTableau tableau, Control control) {
    t = tableau;
    this.control = control;
  }

  /** Leaves the basic values, and the duals, the Farkas vector or the ray of its verdict. */
  public Verdict solve() {
    t.tidyBasis();
    t.priced = false;
    pivotsLeft = MAX_PIVOTS_EACH_ROW * (t.rows + 2);
    takeValues();
    for (int round = 0; round < MAX_ROUNDS && control.proceed(); round++) {
      boolean feasible = wrong == 0;
      int entering = price(feasible);
      if (entering < 0) {
        return conclude(feasible ? Verdict.OPTIMAL : Verdict.INFEASIBLE);
      }
      Verdict end = pivotFrom(entering, feasible);
      if (end == Verdict.UNDECIDED) {
        break;
      }
      if (takeValues() && feasible && wrong == 0 && peak <= FALLEN * setPrices(true)) {
        return conclude(end);
      }
    }
    return Verdict.UNDECIDED;
  }

  /**
   * Starts from the true values. An artificial at zero gives way to a column, unless its row is a
   * combination of the others.
   *
   * @return whether the basis is still the same
   */
  private boolean takeValues() {
    t.computeValues();
    boolean same = true;
    wrong = 0;
    for (int p = 0; p < t.rows; p++) {
      if (t.isWrong(p)) {
        wrong++;
        value[p] = t.x[p] + Math.copySign(NUDGES[p], t.x[p]);
      } else if (t.basic[p] >= 0) {
        value[p] = (t.x[p] > 0 ? t.x[p] : 0) + NUDGES[p];
      } else if (expel(p)) {
        same = false;
        t.x[p] = 0;
        value[p] = NUDGES[p];
      } else {
        value[p] = Double.POSITIVE_INFINITY;
      }
    }
    return same;
  }

  private boolean expel(int position) {
    int best = -1;
    double largest = Tolerance.VANISHED_IMAGE;
    for (int j = 0; j < t.tiles.columns(); j++) {
      double size = Math.abs(t.tiles.get(position, j));
      if (size > largest) {
        largest = size;
        best = j;
      }
    }
    if (best < 0 || !control.mayIterate()) {
      return false;
    }
    t.tiles.getColumn(best, t.column);
    t.exchange(position, best, 0);
    control.pivoted(true, control.isObserved() ? t.feasibleObjective() : 0);
    return true;
  }

  private boolean isWrong(int position) {
    return value[position] < 0
        || (t.basic[position] < 0 && value[position] < Double.POSITIVE_INFINITY);
  }

  /** Returns the largest in size. */
  private double setPrices(boolean feasible) {
    double largest = 0;
    for (int p = 0; p < t.rows; p++) {
      if (feasible) {
        t.prices[p] = t.basic[p] < 0 ? 0 : t.cost[t.basic[p]];
      } else {
        t.prices[p] = isWrong(p) ? Math.copySign(1, value[p]) : 0;
      }
      largest = Math.max(largest, Math.abs(t.prices[p]));
    }
    return largest;
  }

  /** Computes the reduced costs, and returns the column with the least if that gains, or -1. */
  private int price(boolean feasible) {
    peak = setPrices(feasible);
    int padded = Tiles.padded(t.tiles.columns());
    if (feasible) {
      weighBasicCosts(0);
    }
    int best = t.kernel.price(t.tiles, 0, padded, feasible ? 1 : 0, t.cost, t.prices, t.d);
    if (feasible) {
      weighBasicCosts(1);
    }
    return best >= 0 && t.d[best] < -leastGain() ? best : -1;
  }

  /** A column that is held as zeros must seem to cost nothing. */
  private void weighBasicCosts(double weight) {
    for (int p = 0; p < t.rows; p++) {
      if (t.basic[p] >= 0) {
        t.cost[t.basic[p]] = weight * t.prices[p];
      }
    }
  }

  private double leastGain() {
    return Tolerance.FULL_DUAL * t.rows * peak;
  }

  /** Pivots to the end of a phase, which is called {@code OPTIMAL} for either. */
  private Verdict pivotFrom(int first, boolean feasible) {
    for (int entering = first; entering >= 0 && (feasible || wrong > 0); ) {
      if (!(t.d[entering] < 0) || pivotsLeft-- == 0 || !control.mayIterate()) {
        return Verdict.UNDECIDED;
      }
      t.tiles.getColumn(entering, t.column);
      int position = leaving();
      if (position < 0) {
        return feasible ? writeRay(entering) : Verdict.UNDECIDED;
      }
      if (feasible) {
        peak = Math.max(peak, Math.abs(t.cost[entering]));
      } else if (isWrong(position)) {
        release(position);
      }
      advance(position);
      entering = t.exchange(position, entering, 1 / leastGain());
      control.pivoted(true, control.isObserved() ? t.feasibleObjective() : 0);
    }
    return Verdict.OPTIMAL;
  }

  /** A column that has come up to zero loses its price of -1. */
  private void release(int position) {
    wrong--;
    if (t.basic[position] >= 0) {
      t.d[t.basic[position]] = 1;
    }
  }

  /** The position whose value reaches zero first, of those with a sound pivot; or -1. */
  private int leaving() {
    double[] column = t.column;
    for (long passed = Long.MAX_VALUE; ; ) {
      long best = POSITION_BITS;
      double size = 0;
      for (int p = 0; p < t.rows; p++) {
        long key = (Double.doubleToRawLongBits(column[p] / value[p]) & ~POSITION_BITS) | p;
        best = key < passed ? Math.max(best, key) : best;
        size += Math.abs(column[p]);
      }
      int position = (int) (best & POSITION_BITS);
      if (best == POSITION_BITS) {
        return -1;
      }
      double least = Tolerance.INDEPENDENT_COLUMN * size + Tolerance.VANISHED_IMAGE;
      if (Math.abs(column[position]) > least) {
        return position;
      }
      passed = best;
    }
  }

  private void advance(int position) {
    double step = value[position] / t.column[position];
    t.column[position] = -t.column[position];
    for (int p = 0; p < t.rows; p++) {
      double next = value[p] - step * t.column[p];
      value[p] = next * value[p] > 0 ? next : Math.copySign(NUDGES[p], value[p]);
    }
    t.column[position] = -t.column[position];
    value[position] = step;
  }

  private Verdict writeRay(int entering) {
    t.ray.clear();
    t.ray.add(entering, 1);
    for (int p = 0; p < t.rows; p++) {
      if (t.basic[p] >= 0 && t.column[p] < 0) {
        t.ray.add(t.basic[p], -t.column[p]);
      }
    }
    return Verdict.UNBOUNDED;
  }

  private Verdict conclude(Verdict verdict) {
    t.solveTransposed(t.prices, t.y);
    t.priced = true;
    return verdict;
  }
}
