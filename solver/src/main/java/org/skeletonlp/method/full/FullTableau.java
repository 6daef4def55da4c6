package org.skeletonlp.method.full;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * Equations in non-negative variables, with every column held in terms of the basis. With few rows
 * one pass of the kernel then makes a whole pivot, and finds the steepest edge on the way.
 *
 * <p>A basic column is held as zeros, so that rounding can never make it look like a gain. A row
 * without one has an <i>artificial</i> variable, which must reach zero and never comes back.
 * Nothing is ever factored afresh: where errors pile up, the judge asks for the revised simplex.
 */
public final class FullTableau {
  /** The artificial variable whose column is the right-hand side, as the skeleton has it. */
  static final int TARGET = Integer.MIN_VALUE;

  public final Tiles tiles = new Tiles(0, 0);
  public Kernel kernel = Kernels.plain();
  public int rows;

  /** By column: its cost, and its reduced cost if {@link #priced}. */
  public double[] cost = new double[0];

  public double[] d = new double[0];
  public boolean priced;

  /** By row: the right-hand side, the column that is its slack or -1, and its dual. */
  public double[] target = new double[0];

  public int[] slack = new int[0];
  public double[] y = new double[0];

  /** By position: a column, or ~i for the artificial of row i; its value; and its price. */
  public int[] basic = new int[0];

  public double[] x = new double[0];
  public double[] prices = new double[0];

  /** The skeleton's point, or the columns that it offers. */
  public final Entries point = new Entries();

  /** A ray, starting with the column that entered. */
  public final Entries ray = new Entries();

  /** The caller's objective is this times the cost, plus that. */
  public double objectiveFactor;

  public double objectiveOffset;

  /** The entering column, by position. */
  double[] column = new double[0];

  /** Whether the basis is still the first one. */
  boolean untouched;

  private final Inverse inverse = new Inverse();

  /** Starts again with this many rows. The columns are the caller's to write. */
  public void reset(Kernel newKernel, int newRows) {
    kernel = newKernel;
    rows = newRows;
    int stride = Inverse.stride(rows);
    if (column.length < stride) {
      target = new double[stride];
      slack = new int[stride];
      y = new double[stride];
      basic = new int[stride];
      x = new double[stride];
      prices = new double[stride];
      column = new double[stride];
    }
    for (int i = 0; i < stride; i++) {
      column[i] = y[i] = 0;
    }
    point.clear();
    restart();
  }

  /** Goes back to the basis of artificials. The columns are the caller's to write again. */
  public void restart() {
    for (int i = 0; i < rows; i++) {
      basic[i] = ~i;
    }
    inverse.reset(kernel, rows);
    untouched = true;
    priced = false;
  }

  /** Makes room for the costs of all columns, padding included. */
  public void reserveColumns() {
    int padded = Tiles.padded(tiles.columns());
    if (cost.length < padded) {
      cost = Arrays.copyOf(cost, padded + padded / 2);
      d = Arrays.copyOf(d, cost.length);
    }
  }

  /** Writes a column that is given by rows. */
  public void define(int j, double[] entries, double itsCost) {
    if (untouched) {
      tiles.setColumn(j, entries);
    } else {
      inverse.multiply(entries, column);
      tiles.setColumn(j, column);
    }
    cost[j] = itsCost;
    d[j] = 0;
  }

  /** Solves {@code B out = vector}. Out must be as long as {@link #x}. */
  public void solve(double[] vector, double[] out) {
    inverse.multiply(vector, out);
  }

  /** Solves {@code B' out = vector}. */
  public void solveTransposed(double[] vector, double[] out) {
    inverse.multiplyTransposed(vector, out);
  }

  public void computeValues() {
    inverse.multiply(target, x);
  }

  public boolean isBasic(int j) {
    for (int p = 0; d[j] == 0 && p < rows; p++) {
      if (basic[p] == j) {
        return true;
      }
    }
    return false;
  }

  /** Whether a basic value is zero but for rounding. The right-hand side is near 1 in size. */
  boolean isZero(int position) {
    double size = Math.abs(x[position]) / Tolerance.FULL_PRIMAL;
    return size <= 1 || size <= 1 + inverse.terms(position, target);
  }

  /** Whether a basic variable is out of its bounds. */
  boolean isWrong(int position) {
    return (basic[position] < 0 || !(x[position] >= 0)) && !isZero(position);
  }

  /** The caller's objective at the basis, or NaN if that is not feasible. */
  public double feasibleObjective() {
    computeValues();
    for (int p = 0; p < rows; p++) {
      if (isWrong(p)) {
        return Double.NaN;
      }
    }
    return objectiveFactor * basicCost() + objectiveOffset;
  }

  /** The cost of the present basic values. */
  public double basicCost() {
    double sum = 0;
    for (int p = 0; p < rows; p++) {
      sum += basic[p] < 0 ? 0 : cost[basic[p]] * x[p];
    }
    return sum;
  }

  /** The caller's objective at the skeleton's point. */
  public double pointObjective() {
    return objectiveFactor * point.dot(cost) + objectiveOffset;
  }

  /**
   * Brings in a variable whose entries are in {@link #column}.
   *
   * @param sharpness the inverse of the least gain that counts
   * @return the next column to enter, or -1
   */
  int exchange(int position, int entering, double sharpness) {
    double factor = 1 / column[position];
    double step = entering < 0 ? 0 : d[entering];
    int leaving = basic[position];
    if (leaving >= 0) {
      tiles.set(position, leaving, 1);
    }
    makeBasic(position, entering);
    column[position] = 0;
    int next = kernel.exchange(tiles, position, factor, column, step, sharpness, d);
    inverse.pivot(position, factor, column, position);
    return next;
  }

  /** Follows a pivot that the skeleton has made in the tiles, and its swap of two positions. */
  void follow(int entering, double[] entries, int position, int swappedWith) {
    for (int p = 0; p < rows; p++) {
      column[p] = p == position ? 0 : entries[p];
    }
    basic[position] = basic[swappedWith];
    makeBasic(swappedWith, entering);
    inverse.pivot(position, 1 / entries[position], column, swappedWith);
  }

  private void makeBasic(int position, int j) {
    basic[position] = j;
    untouched = false;
    if (j >= 0) {
      double[] data = tiles.data();
      for (int p = 0, at = tiles.offset(j); p < rows; p++, at += Tiles.WIDTH) {
        data[at] = 0;
      }
      d[j] = 0;
    }
  }

  /** Gives the target's place to the artificial of a row, and an artificial's to its slack. */
  void tidyBasis() {
    for (int p = 0; p < rows; p++) {
      if (basic[p] == TARGET) {
        int row = inverse.largestIn(p);
        inverse.column(row, column);
        exchange(p, ~row, 0);
      }
      if (basic[p] < 0 && slack[~basic[p]] >= 0) {
        makeBasic(p, slack[~basic[p]]);
      }
    }
  }
}
