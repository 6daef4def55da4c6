package org.skeletonlp.pool;

import java.util.Arrays;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.simplex.DenseColumns;
import org.skeletonlp.method.simplex.SparseColumns;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.transform.scaling.Scaling;

/**
 * The columns of a program that the tableau holds. It translates both ways: columns and starts into
 * scaled variables, and the tableau's state into an answer.
 */
public final class WorkingSet {
  /** In doubles: 4 MB. */
  private static final int LIGHT = 1 << 19;

  private final DenseColumns dense = new DenseColumns();
  private final Checkpoint checkpoint;
  private final Tableau t;
  private final Scaling scaling = new Scaling();
  private double[] column = new double[0];
  private double sign;
  private double costFactor;
  private double outerFactor = 1;

  /** Whether variable first + k is column k; if not, origin says which it is. */
  private boolean inOrder;

  private boolean unscaled;
  private int[] origin = new int[0];
  private double[] scale = new double[0];

  public WorkingSet(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    t = new Tableau(dense, checkpoint);
  }

  /** Sets the factor from the objective of the programs loaded next to the caller's. */
  public void reportIn(double factor) {
    outerFactor = factor;
  }

  public Tableau tableau() {
    return t;
  }

  public Scaling scaling() {
    return scaling;
  }

  /** Starts a dense tableau with a program's rows and no columns, under the present scaling. */
  public void beginDense(Kernel kernel, ProgramData program) {
    int rows = program.rows();
    dense.reset(kernel, rows);
    t.reset(kernel, dense, rows, Tiles.padded(rows));
    reportAs(program);
    column = column.length < rows ? new double[rows] : column;
    inOrder = false;

    unscaled = scaling.isIdentity();
    for (int i = 0; i < rows; i++) {
      double rowScale = scaling.rowScale(i);
      column[i] = program.rowBounds().lower(i);
      t.defineRow(i, column[i] * rowScale, program.rowBounds().upper(i) * rowScale);
    }
    if (scaling.isMixed()) {
      scaling.scaleRows(column);
      System.arraycopy(column, 0, t.rhs, 0, rows);
    }
  }

  /** Loads every column into an empty dense tableau. */
  public void addAll(ProgramData program) {
    if (unscaled && program.bounds().isNonNegative() && program.matrix() instanceof DenseMatrix a) {
      dense.tiles().appendAll(a.tiles(), 0, program.columns());
      t.addNonNegative(program.objective().costs(), 0, program.columns(), sign);
      inOrder = true;
      return;
    }
    for (int j = 0; j < program.columns(); j++) {
      if (j % Tiles.WIDTH == 0) {
        checkpoint.check();
      }
      add(program, j);
    }
  }

  /** Loads one column into a dense tableau, and returns its variable. */
  public int add(ProgramData program, int j) {
    program.matrix().column(j, column);
    double cost = program.objective().costs()[j];
    return add(j, column, cost, program.bounds().lower(j), program.bounds().upper(j));
  }

  /** Loads a column that answers will call by this index. The entries are overwritten. */
  public int add(int index, double[] entries, double cost, double lower, double upper) {
    dense.tiles().append();
    return put(t.add(), index, entries, cost, lower, upper);
  }

  /** Loads one column in the place of a nonbasic variable that rests at zero. */
  public void replace(int variable, ProgramData program, int j) {
    program.matrix().column(j, column);
    double cost = program.objective().costs()[j];
    t.recycle(variable);
    put(variable, j, column, cost, program.bounds().lower(j), program.bounds().upper(j));
  }

  private int put(
      int variable, int index, double[] entries, double cost, double lower, double upper) {
    double unit = scaling.scaleColumn(entries, cost);
    dense.tiles().setColumn(variable, entries);
    if (unit == 1) {
      t.define(variable, cost * costFactor, lower, upper);
    } else {
      t.define(variable, cost * unit * costFactor, lower / unit, upper / unit);
    }
    int k = variable - t.first;
    if (k >= origin.length) {
      origin = Arrays.copyOf(origin, 2 * k + 64);
    }
    if (k >= scale.length) {
      scale = Arrays.copyOf(scale, 2 * k + 64);
    }
    origin[k] = index;
    scale[k] = unit;
    return variable;
  }

  /** Loads a program that is scaled already into a sparse tableau. */
  public void loadSparse(Kernel kernel, ProgramData scaled) {
    int rows = scaled.rows();
    scaling.choose(scaled, Scaling.Effort.NONE, false, checkpoint);
    checkpoint.check();
    t.reset(kernel, new SparseColumns(scaled.matrix().sparse()), rows, rows);
    checkpoint.check();
    t.reserve(rows + scaled.columns());
    reportAs(scaled);
    inOrder = unscaled = true;
    for (int i = 0; i < rows; i++) {
      t.defineRow(i, scaled.rowBounds().lower(i), scaled.rowBounds().upper(i));
    }
    for (int j = 0; j < scaled.columns(); j++) {
      checkpoint.spend(1);
      t.define(t.add(), scaled.cost(j), scaled.bounds().lower(j), scaled.bounds().upper(j));
    }
  }

  private void reportAs(ProgramData program) {
    sign = program.objective().sign();
    costFactor = 1 / dualFactor();
    t.objectiveFactor = outerFactor * dualFactor();
    t.objectiveOffset = outerFactor * program.objectiveConstant();
  }

  /** The loaded program's objective is this times the tableau's. */
  double dualFactor() {
    return sign * scaling.objectiveUnit();
  }

  /** Takes note that columns outside the tableau add this to the loaded program's objective. */
  void addToObjective(double cost) {
    t.objectiveOffset += outerFactor * cost;
  }

  /** The cost with which a variable was loaded. */
  double cost(ProgramData program, int variable) {
    return program.objective().costs()[origin(variable)] * unit(variable) * costFactor;
  }

  /** The program's index of a structural variable. */
  public int origin(int variable) {
    return inOrder ? variable - t.first : origin[variable - t.first];
  }

  /** The columns nearest to the basis, by their reduced costs: those that a like solve needs. */
  public int[] nearestColumns() {
    return Nearest.columns(
        t.rows,
        t.first,
        t.count,
        j -> t.isBasic(j) ? 0 : Float.MIN_VALUE + Math.abs(t.d[j]),
        this::origin);
  }

  /** The value of a structural variable that is 1 in the tableau. */
  public double unit(int variable) {
    return unscaled ? 1 : scale[variable - t.first];
  }

  /**
   * Sets the tableau to a start whose columns are loaded, and computes its basic values.
   *
   * @return whether the start is a feasible point; one that is not is dropped
   */
  public boolean apply(Start start) {
    double[] point = start.point();
    for (int j = t.first; point != null && j < t.count; j++) {
      t.rest(j, Math.max(t.lower[j], Math.min(t.upper[j], point[origin(j)] / unit(j))));
    }
    if (start.basis() != null) {
      applyBasis(start);
    }
    t.computePrimal();
    if (point == null || isNearlyFeasible()) {
      return point != null;
    }
    for (int j = t.first; j < t.count; j++) {
      t.restNear(j, 0);
    }
    t.computePrimal();
    return false;
  }

  private boolean isNearlyFeasible() {
    double size = 0;
    for (int j = t.first; j < t.count; j++) {
      size += Math.abs(t.x[j]);
    }
    for (int p = 0; p < t.rows; p++) {
      if (!(Math.abs(t.violation(p)) <= Tolerance.START + Tolerance.START_BY_SIZE * size)) {
        return false;
      }
    }
    return true;
  }

  private void applyBasis(Start start) {
    for (int j = t.first, position = 0; j < t.count; j++) {
      BasisStatus status = start.column(origin(j));
      while (position < t.rows && start.row(position) == BasisStatus.BASIC) {
        position++;
      }
      if (status == BasisStatus.BASIC && position < t.rows) {
        t.install(position, j);
        // A logical is the right-hand side minus the activity.
        t.restAt(position, start.row(position) == BasisStatus.AT_LOWER);
        position++;
      } else if (status == BasisStatus.AT_LOWER || status == BasisStatus.AT_UPPER) {
        t.restAt(j, status == BasisStatus.AT_UPPER);
      }
    }
  }

  /**
   * Writes the duals of the caller's rows for the objective as a minimisation, or a Farkas vector.
   */
  public void duals(double[] into) {
    scaling.unscaleDuals(t.y, scaling.objectiveUnit(), into);
  }

  /** Writes the tableau's state in the loaded program's terms. */
  public void read(Verdict verdict, boolean hasBasis, Answer into) {
    into.reset(t.rows);
    into.verdict = verdict;
    scaling.unscaleDuals(t.y, verdict == Verdict.INFEASIBLE ? 1 : dualFactor(), into.dual);
    t.listPoint(into.point);
    translate(into.point);
    for (int k = 0; verdict == Verdict.UNBOUNDED && k < t.ray.count; k++) {
      int j = t.ray.index[k];
      if (j >= t.first && Double.isInfinite(t.ray.value[k] > 0 ? t.upper[j] : t.lower[j])) {
        into.ray.add(j, t.ray.value[k]);
      }
    }
    translate(into.ray);
    into.hasBasis = hasBasis;
    for (int p = 0; p < t.rows; p++) {
      into.basic[p] = t.basic[p] < t.first ? ~t.basic[p] : origin(t.basic[p]);
    }
  }

  void translate(Entries byVariable) {
    for (int k = 0; k < byVariable.count; k++) {
      byVariable.value[k] *= unit(byVariable.index[k]);
      byVariable.index[k] = origin(byVariable.index[k]);
    }
  }

  /** Whether it holds so little memory, and none of the caller's, that it is worth keeping. */
  public boolean isLight() {
    return t.columns == dense && dense.tiles().data().length + 8L * t.x.length < LIGHT;
  }
}
