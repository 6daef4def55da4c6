package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.kernel.Tiles;

/**
 * The bounds, costs and standing of a tableau's variables. The logicals come first, and the
 * structurals start at {@link #first}. Arrays are padded to whole tiles with variables fixed at 0.
 */
public class Variables {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  public int rows;
  public int first;
  public int count;
  public double[] lower = new double[0];
  public double[] upper = new double[0];
  public double[] cost = new double[0];

  /** The value of each nonbasic variable, and zero for a basic one. Set it by {@link #rest}. */
  public double[] x = new double[0];

  /** The reduced costs. */
  public double[] d = new double[0];

  /** Which way each variable may move: 1 up, -1 down, and 0 if it is basic or fixed. */
  public double[] move = new double[0];

  /** The variable at each position of the basis. */
  public int[] basic = new int[0];

  /** For each variable, its position plus one; zero if it is nonbasic. */
  int[] place = new int[0];

  /** Whether every x is zero, as in standard form, so that sums over them can be skipped. */
  boolean restAtZero;

  /** The variables whose columns were replaced since pricing last looked. */
  final Entries recycled = new Entries();

  private boolean standard;
  private int[] free = new int[0];
  private int freeCount;

  /** Keeps only the logicals, which are basic and fixed at zero. */
  void resetVariables(int rows, int first) {
    this.rows = rows;
    this.first = first;
    count = 0;
    extendTo(first);
    if (basic.length < rows) {
      basic = new int[rows];
    }
    for (int i = 0; i < rows; i++) {
      basic[i] = i;
      place[i] = i + 1;
    }
    freeCount = 0;
    recycled.clear();
    restAtZero = true;
    standard = true;
  }

  /** Adds a variable that is fixed at zero until it is {@linkplain #define defined}. */
  public final int add() {
    extendTo(count + 1);
    return count - 1;
  }

  /** Adds variables in [0, infinity) whose costs are factor times those given. */
  public final void addNonNegative(double[] costs, int start, int added, double factor) {
    int from = count;
    extendTo(count + added);
    Arrays.fill(upper, from, count, INFINITY);
    Arrays.fill(move, from, count, 1);
    System.arraycopy(costs, start, cost, from, added);
    for (int j = from; factor != 1 && j < count; j++) {
      cost[j] *= factor;
    }
  }

  /** Makes room for this many variables at once. */
  public final void reserve(int capacity) {
    if (Tiles.padded(capacity) > x.length) {
      grow(Tiles.padded(capacity));
    }
  }

  private void extendTo(int newCount) {
    int from = Tiles.padded(count);
    int to = Tiles.padded(newCount);
    count = newCount;
    if (to > x.length) {
      grow(from == 0 ? to : Tiles.padded(Math.max(to, from + from / 2)));
    }
    if (to > from) {
      Arrays.fill(lower, from, to, 0);
      Arrays.fill(upper, from, to, 0);
      Arrays.fill(cost, from, to, 0);
      Arrays.fill(x, from, to, 0);
      Arrays.fill(d, from, to, 0);
      Arrays.fill(move, from, to, 0);
      Arrays.fill(place, from, to, 0);
    }
  }

  private void grow(int capacity) {
    lower = Arrays.copyOf(lower, capacity);
    upper = Arrays.copyOf(upper, capacity);
    cost = Arrays.copyOf(cost, capacity);
    x = Arrays.copyOf(x, capacity);
    d = Arrays.copyOf(d, capacity);
    move = Arrays.copyOf(move, capacity);
    place = Arrays.copyOf(place, capacity);
  }

  /** Sets a variable's data. If nonbasic, it comes to rest at its bound nearest to zero. */
  public final void define(int j, double newCost, double newLower, double newUpper) {
    cost[j] = newCost;
    lower[j] = newLower;
    upper[j] = newUpper;
    standard &= newLower == 0 && newUpper == (j < first ? 0 : INFINITY);
    if (isFree(j)) {
      if (freeCount == free.length) {
        free = Arrays.copyOf(free, 2 * freeCount + 8);
      }
      free[freeCount++] = j;
    }
    if (!isBasic(j)) {
      restNear(j, 0);
    }
  }

  /** Gives the place of a nonbasic variable to another column. */
  public final void recycle(int j) {
    recycled.add(j, 0);
  }

  /** Whether all rows are equations and all structurals lie in [0, infinity). */
  public final boolean isStandard() {
    return standard;
  }

  public final boolean isBasic(int j) {
    return place[j] != 0;
  }

  /** The position of a basic variable. */
  public final int position(int j) {
    return place[j] - 1;
  }

  public final boolean isFree(int j) {
    return lower[j] == -INFINITY && upper[j] == INFINITY;
  }

  final boolean isBoxed(int j) {
    return upper[j] - lower[j] < INFINITY;
  }

  /** Puts a nonbasic variable at the bound nearest to a value, or at zero if it is free. */
  public final void restNear(int j, double value) {
    restAt(j, upper[j] - value < value - lower[j]);
  }

  /** Puts a nonbasic variable at one bound, or at the other if that one is infinite. */
  public final void restAt(int j, boolean atUpper) {
    boolean high = upper[j] < INFINITY && (atUpper || lower[j] == -INFINITY);
    rest(j, high ? upper[j] : lower[j] > -INFINITY ? lower[j] : 0);
    move[j] = lower[j] == upper[j] ? 0 : high ? -1 : 1;
  }

  /** Gives a nonbasic variable a value, which need not be a bound. */
  public final void rest(int j, double value) {
    x[j] = value;
    restAtZero &= value == 0;
  }

  /** Takes note that no nonbasic variable is between its bounds any more. */
  public final void allAtBounds() {
    restAtZero |= standard;
  }

  /** Points each nonbasic free variable the way that lowers the objective. */
  final void orientFree() {
    for (int k = 0; k < freeCount; k++) {
      int j = free[k];
      if (!isBasic(j) && isFree(j)) {
        move[j] = d[j] > 0 ? -1 : 1;
      }
    }
  }

  final boolean hasFree() {
    return freeCount > 0;
  }
}
