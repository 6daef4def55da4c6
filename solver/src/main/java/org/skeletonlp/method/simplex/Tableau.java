package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.basis.BasisFactor;
import org.skeletonlp.method.basis.DenseInverse;

/**
 * The state that all stages share: minimise {@code cost'x} subject to {@code Ax + s = rhs} and
 * bounds on x and on the logicals s, with a basis and its primal and dual values.
 */
public final class Tableau extends Variables {
  /** A refinement that moves the values by more than this share shows that the factors drifted. */
  private static final double DRIFT = 1e-9;

  private static final int FEW_ROWS = 32;

  public final Tolerances tolerances = new Tolerances();

  /** The last unbounded direction, by variable. */
  public final Entries ray = new Entries();

  public Kernel kernel = Kernels.plain();
  public Columns columns;
  public double[] rhs = new double[0];

  /** The value of the variable at each position. */
  public double[] basicValue = new double[0];

  /** The duals, or after a verdict of infeasible the Farkas vector. */
  public double[] y = new double[0];

  /** The caller's objective is this times the tableau's, plus the offset. */
  public double objectiveFactor;

  public double objectiveOffset;

  /** Whether the data looked so well scaled that the first answer is likely to pass its check. */
  public boolean tame;

  BasisFactor factor;

  /** Changes whenever the basis does, so that pricing weights know when they are out of date. */
  long version;

  /** The variable with the most negative reduced cost when they were last computed, or -1. */
  int leader;

  private final IndexedVector residual = new IndexedVector(0);
  private int[] previous = new int[0];
  private int updates;
  private int renewals;
  private boolean factored;

  public Tableau(Columns columns) {
    this.columns = columns;
    factor = columns.factor();
  }

  /** Starts a problem with the logical basis, a zero right-hand side and no structurals. */
  public void reset(Kernel kernel, Columns columns, int rows, int first) {
    this.kernel = kernel;
    this.columns = columns;
    factor = columns.factor();
    resetVariables(rows, first);
    if (rhs.length < rows) {
      rhs = new double[rows];
      basicValue = new double[rows];
      y = new double[rows];
      previous = new int[rows];
    }
    for (int i = 0; i < rows; i++) {
      rhs[i] = basicValue[i] = y[i] = 0;
    }
    residual.reset(rows);
    tolerances.reset(columns instanceof DenseColumns);
    ray.clear();
    objectiveFactor = 1;
    objectiveOffset = 0;
    factored = false;
    tame = false;
    renewals = 0;
    version++;
  }

  /** Bounds a row's activity. */
  public void defineRow(int i, double least, double most) {
    double anchor = Math.abs(least) < Math.abs(most) ? least : most;
    rhs[i] = Double.isFinite(anchor) ? anchor : 0;
    define(i, 0, rhs[i] - most, rhs[i] - least);
  }

  /** Puts a variable at a position without solving for anything. The other one goes to rest. */
  public void install(int position, int variable) {
    int leaving = basic[position];
    place[leaving] = 0;
    restNear(leaving, 0);
    enter(position, variable);
    factored = false;
  }

  private void enter(int position, int variable) {
    basic[position] = variable;
    place[variable] = position + 1;
    x[variable] = 0;
    move[variable] = 0;
    version++;
  }

  /** Computes the basic values afresh, as is needed after any change from outside a method. */
  public void computePrimal() {
    if (!factored) {
      refactor();
      return;
    }
    Arrays.fill(basicValue, 0, rows, 0);
    refinePrimal();
  }

  /** Renews the factors, repairing the basis if it is singular, and then the basic values. */
  void refactor() {
    System.arraycopy(basic, 0, previous, 0, rows);
    if (factor.factor(basic) > 0 && factored) {
      tolerances.distrustSmallPivots();
    }
    boolean repaired = !Arrays.equals(basic, 0, rows, previous, 0, rows);
    if (repaired) {
      for (int p = 0; p < rows; p++) {
        place[previous[p]] = 0;
        restNear(previous[p], basicValue[p]);
      }
      for (int p = 0; p < rows; p++) {
        enter(p, basic[p]);
      }
    }
    // One product with an explicit inverse is less accurate than the values it would replace.
    if (repaired || !factored || columns instanceof SparseColumns) {
      Arrays.fill(basicValue, 0, rows, 0);
    }
    factored = true;
    updates = 0;
    renewals++;
    refinePrimal();
  }

  /** Makes the factors and the basic values as accurate as they can be. */
  public void renew() {
    tame = false;
    refactor();
    refresh();
  }

  /** Clears the basic values of the errors that updates left in them. */
  public void refresh() {
    if (refinePrimal() > DRIFT && updates > 0) {
      refactor();
      refinePrimal();
    }
  }

  /** One step of iterative refinement. Returns its size, relative to the values. */
  private double refinePrimal() {
    double[] r = residual.values;
    System.arraycopy(rhs, 0, r, 0, rows);
    for (int j = 0; !restAtZero && j < count; j++) {
      if (x[j] != 0) {
        columns.addTo(j, -x[j], r);
      }
    }
    for (int p = 0; p < rows; p++) {
      if (basicValue[p] != 0) {
        columns.addTo(basic[p], -basicValue[p], r);
      }
    }
    residual.reindex(rows);
    double miss = residual.squaredNorm();
    factor.solve(residual);
    double correction = residual.squaredNorm();
    if (tolerances.isMagnifiedRounding(miss, correction)) {
      return 0;
    }
    double largest = addResidualTo(basicValue);
    tolerances.followPrimal(largest);
    return Math.sqrt(correction) / (1 + largest);
  }

  /**
   * Solves for the duals and the reduced costs.
   *
   * @param w the weight of the costs
   * @param basicCost the objective's entry at each position
   * @param refine whether y is already near the answer, and should be made accurate
   */
  void computeDuals(double w, double[] basicCost, boolean refine) {
    for (int p = 0; p < rows; p++) {
      residual.values[p] = refine ? basicCost[p] - columns.dot(basic[p], y) : basicCost[p];
    }
    if (!refine) {
      Arrays.fill(y, 0, rows, 0);
    }
    residual.reindex(rows);
    factor.solveTransposed(residual);
    tolerances.followDual(addResidualTo(y));
    price(w);
  }

  /** Computes the reduced costs from y. In standard form the logicals, being fixed, need none. */
  void price(double w) {
    leader = columns.price(isStandard() ? first : 0, w, cost, y, d);
  }

  private double addResidualTo(double[] values) {
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      values[i] += residual.values[i];
      double size = Math.abs(values[i]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  /** Overwrites a vector with a variable's column in terms of the basis, ready for a pivot. */
  public void enteringColumn(int variable, IndexedVector into) {
    columns.load(variable, into);
    factor.solveEntering(into);
  }

  /** Overwrites a vector with a row of the inverse, ready for a pivot. */
  public void leavingRow(int position, IndexedVector into) {
    factor.leavingRow(position, into);
  }

  /** A variable's reduced cost, from its column in terms of the basis instead of the duals. */
  public double reducedCost(int variable, IndexedVector column) {
    double sum = cost[variable];
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      sum -= cost[basic[p]] * column.values[p];
    }
    return sum;
  }

  /** Moves the basic values as a nonbasic variable with this column rises by step. */
  public void advance(IndexedVector column, double step) {
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      basicValue[p] -= step * column.values[p];
    }
  }

  /**
   * Changes the basis, after {@link #enteringColumn} and {@link #leavingRow}. The caller puts the
   * leaving variable to rest first.
   *
   * @return false if the factors were renewed, so that the duals are out of date
   */
  public boolean exchange(int position, int entering, double value, IndexedVector column) {
    place[basic[position]] = 0;
    enter(position, entering);
    basicValue[position] = value;
    updates++;
    if (factor.update(position, column) && !factor.isStale()) {
      return true;
    }
    refactor();
    return false;
  }

  /**
   * Whether the values are so unlikely to have drifted that the final check can be left to tell.
   */
  public boolean isTrusted() {
    return tame && factor instanceof DenseInverse inverse && inverse.isAccurate();
  }

  /**
   * The work of the dense renewals since the last call, in pivots. A large basis that is nearly
   * singular is renewed at every pivot, and such a run must end soon.
   */
  long takeRenewalWork() {
    long work = rows > FEW_ROWS && columns instanceof DenseColumns ? Math.min(rows, 100) : 0;
    work *= renewals;
    renewals = 0;
    return work;
  }

  /** Whether the factors have followed a pivot since they were renewed. */
  boolean isUpdated() {
    return updates > 0;
  }

  public double value(int j) {
    return isBasic(j) ? basicValue[place[j] - 1] : x[j];
  }

  /** Lists the non-zero structurals, each brought within its bounds. */
  public void listPoint(Entries into) {
    into.clear();
    for (int p = 0; p < rows; p++) {
      list(basic[p], basicValue[p], into);
    }
    for (int j = first; !restAtZero && j < count; j++) {
      if (x[j] != 0) {
        list(j, x[j], into);
      }
    }
  }

  private void list(int j, double value, Entries into) {
    double within = value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
    if (j >= first && within != 0) {
      into.add(j, within);
    }
  }

  /** By how much a basic value is above its upper bound, or (negative) below its lower one. */
  public double violation(int position) {
    int j = basic[position];
    double value = basicValue[position];
    return value < lower[j] ? value - lower[j] : value > upper[j] ? value - upper[j] : 0;
  }

  public boolean isFeasible() {
    for (int p = 0; p < rows; p++) {
      if (Math.abs(violation(p)) > tolerances.primal) {
        return false;
      }
    }
    return true;
  }

  /** The objective of the present point, in the caller's terms. */
  public double objective() {
    double sum = 0;
    for (int p = 0; p < rows; p++) {
      sum += cost[basic[p]] * basicValue[p];
    }
    for (int j = 0; !restAtZero && j < count; j++) {
      sum += cost[j] * x[j];
    }
    return objectiveFactor * sum + objectiveOffset;
  }

  /** As {@link #objective}, but NaN if the point is not feasible. */
  public double feasibleObjective() {
    return isFeasible() ? objective() : Double.NaN;
  }
}
