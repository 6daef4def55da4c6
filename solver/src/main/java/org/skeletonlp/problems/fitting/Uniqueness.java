package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.problems.host.Series;

/**
 * Finds out whether other coefficients are as good, which is whether the program has other optimal
 * duals. Only the columns with no reduced cost pin the duals down. They do so if they span the rows
 * and some optimum has all of them strictly between their bounds.
 */
final class Uniqueness {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** So many tight columns for each row nearly always pin the duals down, if all of them do. */
  private static final int PER_ROW = 8;

  private final ProgramData program;
  private final Solution solution;
  private final double[] point;
  private final double[] duals;
  private final double[] coefficients;

  /** Stands for the range of a value that has only one bound. */
  private final double scale;

  /** For each row, the way that it must leave a bound; NaN if it is between them already. */
  private final double[] rowWays;

  private Uniqueness(Attained fit) {
    program = fit.program();
    solution = fit.dual();
    point = solution.primal();
    duals = solution.dual();
    Bounds bounds = program.bounds();
    boolean boxed = bounds.isUniform() && bounds.upper(0) < INFINITY;
    scale = boxed ? 0 : Slopes.largest(point, point.length, null);
    coefficients = fit.coefficients();
    rowWays = new double[program.rows()];
  }

  /** Whether an optimal fit is shown to be one of many. It may take the solver a small program. */
  static boolean hasOthers(Attained fit, Series solver) {
    return fit.status() == Status.OPTIMAL && new Uniqueness(fit).hasOthers(solver);
  }

  private boolean hasOthers(Series solver) {
    int binding = classifyRows();
    if (countInside() >= binding && Arrays.stream(rowWays).noneMatch(way -> Math.abs(way) == 1)) {
      return false;
    }
    Entries tight = tightColumns();
    if (tight.count < binding - Arrays.stream(rowWays).filter(way -> Math.abs(way) == 1).count()) {
      return true;
    }
    // If some columns pin the duals down then all do, and a mass of ties has far more than enough.
    Entries few = thin(tight);
    return leaveFree(few, solver) && (few.count == tight.count || leaveFree(tight, solver));
  }

  private boolean leaveFree(Entries tight, Series solver) {
    ProgramData inward = inward(tight);
    return !spans(inward, solver) || solver.solve(inward, null).status() == Status.INFEASIBLE;
  }

  /** An even sample, with further columns for any row that it would seldom meet in some way. */
  private Entries thin(Entries tight) {
    int stride = Math.max(1, tight.count / (PER_ROW * rowWays.length));
    int[][] met = new int[3][rowWays.length];
    Entries few = new Entries();
    for (int k = 0; k < tight.count; k++) {
      int[] counts = met[1 + (int) tight.value[k]];
      boolean[] kept = {k % stride == 0 || tight.value[k] == 0};
      program.forEachInColumn(tight.index[k], (i, entry) -> kept[0] |= ++counts[i] <= PER_ROW);
      if (kept[0]) {
        few.add(tight.index[k], tight.value[k]);
      }
    }
    return few;
  }

  /** Returns the number of rows that are on a bound. */
  private int classifyRows() {
    Bounds bounds = program.rowBounds();
    double[] activities = null;
    int binding = 0;
    for (int i = 0; i < rowWays.length; i++) {
      if (bounds.lower(i) < bounds.upper(i) && coefficients[i] == 0) {
        activities = activities == null ? solution.rowActivities() : activities;
        double way = way(bounds, i, activities[i]);
        rowWays[i] = way == 0 ? Double.NaN : way;
      }
      binding += Double.isNaN(rowWays[i]) ? 0 : 1;
    }
    return binding;
  }

  private int countInside() {
    Bounds bounds = program.bounds();
    int inside = 0;
    for (int j = 0; j < point.length; j++) {
      // One product tells nearly all columns apart, and with no branch to mispredict.
      if ((point[j] - bounds.lower(j)) * (bounds.upper(j) - point[j]) > 0) {
        inside += way(bounds, j, point[j]) == 0 ? 1 : 0;
      }
    }
    return inside;
  }

  /** 1 on the lower bound, -1 on the upper one, and 0 between them. */
  private double way(Bounds bounds, int k, double value) {
    double range = bounds.upper(k) - bounds.lower(k);
    double near = range < INFINITY ? Tolerance.ON_BOUND * range : Tolerance.ON_BOUND * scale;
    return value <= bounds.lower(k) + near ? 1 : value >= bounds.upper(k) - near ? -1 : 0;
  }

  /** The columns that could move at no cost, each with its way. */
  private Entries tightColumns() {
    Matrix matrix = program.matrix();
    Bounds bounds = program.bounds();
    double[] costs = program.objective().costs();
    double[] reduced = new double[Tiles.padded(point.length)];
    matrix.price(Kernels.forModels(), 0, reduced.length, 1, costs, duals, reduced);
    // A dual that should be zero is rounded as the largest is, in the units of its row.
    double[] sizes = Gram.largestOfRows(matrix);
    double terms = Observations.geometricMean(costs);
    for (int i = 0; i < sizes.length; i++) {
      terms = Math.max(terms, Math.abs(duals[i]) * sizes[i]);
    }
    Entries tight = new Entries();
    for (int j = 0; j < point.length; j++) {
      double way = way(bounds, j, point[j]);
      if (bounds.lower(j) < bounds.upper(j)
          && (way == 0 || Math.abs(reduced[j]) <= Tolerance.FIT_TIE * terms)) {
        tight.add(j, way);
      }
    }
    return tight;
  }

  /** Asks for a direction that takes every tight column and row off its bound. */
  private ProgramData inward(Entries tight) {
    SparseBuilder columns = new SparseBuilder();
    double[] lower = new double[tight.count];
    double[] upper = new double[tight.count];
    for (int k = 0; k < tight.count; k++) {
      columns.add(program.matrix(), tight.index[k], 1);
      columns.endColumn();
      lower[k] = tight.value[k] > 0 ? 1 : -INFINITY;
      upper[k] = tight.value[k] < 0 ? -1 : INFINITY;
    }
    return new ProgramData(
        columns.build(rowWays.length),
        new Objective(Sense.MINIMIZE, new double[Tiles.padded(tight.count)], 0),
        Bounds.wrap(
            Arrays.stream(rowWays).map(way -> way >= 0 ? way : -INFINITY).toArray(),
            Arrays.stream(rowWays).map(way -> way <= 0 ? way : INFINITY).toArray()),
        Bounds.wrap(lower, upper),
        Names.NONE);
  }

  /** Whether the tight columns span the rows that cannot move. */
  private boolean spans(ProgramData inward, Series solver) {
    SparseMatrix all = inward.matrix().sparse();
    double[] entries = new double[all.index.length];
    Arrays.setAll(entries, at -> rowWays[all.index[at]] == 0 ? all.value[at] : 0);
    SparseMatrix fixed = new SparseMatrix(all.rows(), all.start, all.index, entries);
    return new Gram(fixed, j -> 1, solver::mayGoOn)
            .factor(solver::mayGoOn).stream().noneMatch(i -> rowWays[i] == 0)
        || !solver.mayGoOn();
  }
}
