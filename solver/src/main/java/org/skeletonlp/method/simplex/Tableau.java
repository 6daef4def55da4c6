package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.basis.BasisFactor;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;
import org.skeletonlp.numerics.Tolerance;

/**
 * The state that all stages share: minimise {@code cost'x} subject to {@code Ax + s = rhs} and
 * bounds on x and on the logicals s, with a basis and its primal and dual values.
 */
public final class Tableau extends Variables {

  private static final int FEW_ROWS = 32;

  public final Thresholds thresholds = new Thresholds();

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

  /** The objective's entry at each position when the duals were last solved for. */
  public double[] pricedCost = new double[0];

  final Checkpoint checkpoint;
  BasisFactor factor;

  /** Whether residuals are summed in extended precision, and thresholds are tight to match. */
  boolean extended;

  /** Changes whenever the basis does, so that pricing weights know when they are out of date. */
  long version;

  /** The variable with the most negative reduced cost when they were last computed, or -1. */
  int leader;

  private final IndexedVector residual = new IndexedVector(0);
  private final Sums sums = new Sums();
  private final Sum sum = new Sum();
  private int[] previous = new int[0];
  private int updates;
  private int renewals;
  private boolean factored;

  public Tableau(Columns columns, Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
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
      pricedCost = new double[rows];
    }
    for (int i = 0; i < rows; i++) {
      rhs[i] = basicValue[i] = y[i] = pricedCost[i] = 0;
    }
    residual.reset(rows);
    thresholds.reset(columns instanceof DenseColumns);
    ray.clear();
    objectiveFactor = 1;
    objectiveOffset = 0;
    factored = false;
    extended = false;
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
    boolean wasFactored = factored;
    factored = false;
    if (factor.factor(basic, checkpoint) > 0 && wasFactored) {
      thresholds.distrustSmallPivots();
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
    if (repaired || !wasFactored || columns instanceof SparseColumns) {
      Arrays.fill(basicValue, 0, rows, 0);
    }
    factored = true;
    updates = 0;
    renewals++;
    refinePrimal();
    if (extended) {
      refinePrimal();
    }
  }

  /**
   * Moves to extended precision, and makes the factors and the basic values as accurate as it can.
   */
  public void refine() {
    extended = true;
    thresholds.tighten();
    refactor();
  }

  /** Whether the factors are those of the present basis. */
  public boolean isFactored() {
    return factored;
  }

  public void solve(IndexedVector byRow) {
    factor.solve(byRow);
  }

  public void solveTransposed(IndexedVector byPosition) {
    factor.solveTransposed(byPosition);
  }

  /** The dual of a row whose logical is basic is known without rounding. */
  public void settleLogicalDuals() {
    for (int p = 0; p < rows; p++) {
      if (basic[p] < first) {
        y[basic[p]] = pricedCost[p];
      }
    }
  }

  /** Clears the basic values of the errors that updates left in them. */
  public void refresh() {
    if (refinePrimal() > Tolerance.DRIFT && updates > 0) {
      refactor();
      refinePrimal();
    }
  }

  /** One step of iterative refinement. Returns its size, relative to the values. */
  private double refinePrimal() {
    if (extended) {
      computeExtendedResidual(residual.values);
    } else {
      computeResidual(residual.values);
    }
    residual.reindex(rows);
    double miss = residual.squaredNorm();
    factor.solve(residual);
    double correction = residual.squaredNorm();
    if (thresholds.isMagnifiedRounding(miss, correction)) {
      return 0;
    }
    double largest = addResidualTo(basicValue);
    thresholds.followPrimal(largest);
    return Math.sqrt(correction) / (1 + largest);
  }

  private void computeResidual(double[] r) {
    System.arraycopy(rhs, 0, r, 0, rows);
    if (!restAtZero) {
      columns.subtractAll(x, r);
    }
    for (int p = 0; p < rows; p++) {
      if (basicValue[p] != 0) {
        columns.addTo(basic[p], -basicValue[p], r);
      }
    }
  }

  private void computeExtendedResidual(double[] r) {
    sums.reset(rows);
    for (int j = 0; j < count; j++) {
      if (value(j) != 0) {
        columns.addTo(j, value(j), sums);
      }
    }
    for (int i = 0; i < rows; i++) {
      r[i] = -sums.minus(i, rhs[i]);
    }
  }

  /**
   * Solves for the duals and the reduced costs.
   *
   * @param w the weight of the costs
   * @param basicCost the objective's entry at each position
   * @param refine whether y is already near the answer, and should be made accurate
   */
  void computeDuals(double w, double[] basicCost, boolean refine) {
    System.arraycopy(basicCost, 0, pricedCost, 0, rows);
    if (!refine) {
      Arrays.fill(y, 0, rows, 0);
      System.arraycopy(basicCost, 0, residual.values, 0, rows);
      correctDuals();
    }
    if (refine || extended) {
      for (int p = 0; p < rows; p++) {
        residual.values[p] =
            extended
                ? -columns.addProducts(basic[p], y, sum.clear().add(basicCost[p], -1)).value()
                : basicCost[p] - columns.dot(basic[p], y);
      }
      correctDuals();
    }
    price(w);
  }

  /**
   * Solves for the duals after a change of costs, and flips the boxed variables that they put at
   * the wrong bound. Returns whether any variable had the wrong sign.
   */
  public boolean followCosts() {
    for (int p = 0; p < rows; p++) {
      pricedCost[p] = cost[basic[p]];
    }
    computeDuals(1, pricedCost, false);
    computeDuals(1, pricedCost, true);
    orientFree();
    boolean wrong = false;
    for (int j = 0; j < count; j++) {
      if (move[j] * d[j] < -thresholds.dual) {
        wrong = true;
        restAt(j, isBoxed(j) ? move[j] > 0 : move[j] < 0);
      }
    }
    if (wrong) {
      computePrimal();
    }
    return wrong;
  }

  private void correctDuals() {
    residual.reindex(rows);
    factor.solveTransposed(residual);
    thresholds.followDual(addResidualTo(y));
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
    return isBasic(j) ? basicValue[position(j)] : x[j];
  }

  /** Lists the non-zero structurals, each brought within its bounds. */
  public void listPoint(Entries into) {
    listResting(into);
    for (int p = 0; p < rows; p++) {
      list(basic[p], basicValue[p], into);
    }
  }

  /** As {@link #listPoint}, for the nonbasic ones alone. */
  public void listResting(Entries into) {
    into.clear();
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
      if (Math.abs(violation(p)) > thresholds.primal) {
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
