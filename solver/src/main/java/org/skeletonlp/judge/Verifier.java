package org.skeletonlp.judge;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Pass;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.model.Status;

/**
 * Checks an answer's certificate against the caller's own data.
 *
 * <p>Each violation is measured against the sizes of the terms that were summed to find it, so the
 * check does not depend on units. A floor in scaled units covers sums whose terms should all be
 * zero, and are rounding errors instead.
 */
public final class Verifier {
  static final double FLOOR = 0.1;

  /** A margin below this share of its terms may be nothing but their rounding. */
  private static final double LEAST_MARGIN = 2e-15;

  /** A margin below this share proves its point, but a cleaner verdict is worth looking for. */
  private static final double CLEAR_MARGIN = 1e-13;

  /** How much of the objective the residuals and their rounding may leave in doubt. */
  private static final double MAX_DOUBT = 1e-6;

  /** A scaled dual this many times the objective's terms swamps them. */
  private static final double SWAMPING = 1e3;

  /** A direction is frail if a sum misses by more than this share of its own terms. */
  private static final double STRICT = 1e-10;

  /** A miss that the floor shrinks by more than this is in a sum of rounding errors. */
  private static final double MAX_FLATTERY = 1e7;

  /** Entries of a direction below these shares of its largest may be rounding errors. */
  private static final double[] DUST = {1e-20, 1e-16, 1e-13, 1e-10};

  /** In scaled units. Dust moves a point of zeros by far less. */
  private static final double LEAST_SIZE = 1e-3;

  private static final double EPSILON = 0x1p-53;
  private static final double UNPROVED = Double.POSITIVE_INFINITY;

  private final RowCheck rows = new RowCheck();
  private final ColumnCheck columns = new ColumnCheck();
  private final Entries origin = new Entries();
  private double[] y = new double[0];
  private double[] lastRowUnit = new double[0];
  private double lastObjectiveUnit;

  /** The size, in scaled units, below which a sum is measured against this instead. */
  static double floor(double size) {
    return FLOOR * Math.min(size, 1) + 1e-6 * Math.min(size, 1e8);
  }

  /**
   * Checks an answer. Duals whose sign no bound supports are set to zero first.
   *
   * @param rowUnit for each row, the activity that is 1 when scaled
   * @param objectiveUnit the objective that is 1 when scaled
   */
  public void check(
      Kernel kernel,
      ProgramData program,
      Answer answer,
      double[] rowUnit,
      double objectiveUnit,
      Findings into) {
    lastRowUnit = rowUnit;
    lastObjectiveUnit = objectiveUnit;
    y = y.length < program.rows() ? new double[program.rows()] : y;
    rows.run(program, answer.point, false, rowUnit);
    into.clear();
    into.primalResidual = rows.largestViolation;
    if (rows.error <= Findings.ACCEPTABLE) {
      into.objective = rows.cost + program.objectiveConstant();
    }
    switch (answer.status) {
      case INFEASIBLE -> checkFarkas(kernel, program, answer, rowUnit, into);
      case UNBOUNDED -> checkRay(program, answer, rowUnit, objectiveUnit, into);
      default -> checkOptimum(kernel, program, answer, rowUnit, objectiveUnit, into);
    }
    if (Double.isNaN(into.error)) {
      into.error = UNPROVED;
    }
  }

  /** Checks an answer in the units of the last check, whose program had the same rows. */
  public void checkAgain(Kernel kernel, ProgramData program, Answer answer, Findings into) {
    rows.leastSize = LEAST_SIZE;
    check(kernel, program, answer, lastRowUnit, lastObjectiveUnit, into);
    rows.leastSize = 0;
  }

  private void checkOptimum(
      Kernel kernel,
      ProgramData program,
      Answer answer,
      double[] rowUnit,
      double objectiveUnit,
      Findings into) {
    double sign = program.objective().sign();
    double size = takeDuals(program, answer, sign, rowUnit) / objectiveUnit;
    double floor = floor(size) * objectiveUnit;
    double[] weight = weigh(program, floor, rowUnit);
    double scale =
        rows.costTerms + floor * Math.min(1, rows.size + rows.leastSize) + Double.MIN_NORMAL;
    columns.run(kernel, program, sign, y, answer.point, scale);
    double error = Math.max(rows.error, columns.error);
    double gap = columns.gap;
    double doubt = 0;
    for (int i = 0; i < program.rows(); i++) {
      if (y[i] != 0) {
        double slack = rows.activity[i] - supportingBound(program, i);
        double term = y[i] * slack;
        double rowFault = Math.abs(slack) / (rows.scale(i, rowUnit) + Double.MIN_NORMAL);
        double fault = Math.min(rowFault, Math.abs(y[i]) / weight[i]);
        error = Math.max(error, Math.min(fault, Math.abs(term) / scale));
        gap += Math.abs(y[i]) > LEAST_MARGIN * weight[i] ? term : 0;
        doubt += Math.abs(y[i]) * (rows.violation[i] + EPSILON * rows.terms[i]);
      }
    }
    into.dualResidual = columns.largestViolation;
    into.gap = Math.abs(gap);
    into.swamped = size * objectiveUnit > SWAMPING * rows.costTerms;
    if (answer.status == Status.OPTIMAL && into.gap + doubt <= MAX_DOUBT * scale) {
      // A large gap from small residuals is worth polishing away.
      into.error = Math.max(error, 1e-3 * into.gap / scale);
    }
  }

  private void checkFarkas(
      Kernel kernel, ProgramData program, Answer answer, double[] rowUnit, Findings into) {
    double size = takeDuals(program, answer, 1, rowUnit);
    double strictError = strictError(kernel, program, rowUnit);
    for (int k = 0; strictError > STRICT && k < DUST.length; k++) {
      for (int i = 0; i < program.rows(); i++) {
        y[i] = Math.abs(y[i]) * rowUnit[i] < DUST[k] * size ? 0 : y[i];
      }
      strictError = strictError(kernel, program, rowUnit);
    }
    boolean frail = strictError > STRICT;
    System.arraycopy(frail ? answer.dual : y, 0, frail ? y : answer.dual, 0, program.rows());
    double floor = FLOOR * size;
    // In standard form the floor changes only the error, which is small enough already.
    if (strictError > CLEAR_MARGIN / 100 || !program.bounds().isNonNegative()) {
      weigh(program, floor, rowUnit);
      columns.run(kernel, program, 0, y, origin, Double.POSITIVE_INFINITY);
    }
    double margin = -columns.gap;
    double terms = columns.gapTerms + 1e-3 * floor;
    for (int i = 0; i < program.rows(); i++) {
      double term = y[i] == 0 ? 0 : y[i] * supportingBound(program, i);
      margin += term;
      terms += Math.abs(term);
    }
    into.dualResidual = columns.largestViolation;
    // The floor flatters a small column, whose miss alone could supply the margin.
    double miss = Math.min(strictError, MAX_FLATTERY * columns.error);
    judge(margin / terms - 2 * miss, columns.error, frail, into);
  }

  /**
   * The error of y as a Farkas vector, when each column is measured against its own terms alone.
   */
  private double strictError(Kernel kernel, ProgramData program, double[] rowUnit) {
    weigh(program, 0, rowUnit);
    columns.run(kernel, program, 0, y, origin, Double.POSITIVE_INFINITY);
    return columns.error;
  }

  private void checkRay(
      ProgramData program, Answer answer, double[] rowUnit, double objectiveUnit, Findings into) {
    double pointError = rows.error;
    rows.run(program, answer.ray, true, rowUnit);
    double gain = -program.objective().sign() * rows.cost;
    double terms = rows.costTerms + 1e-3 * FLOOR * rows.size * objectiveUnit;
    judge(gain / terms, rows.error, rows.strictError > STRICT && rows.error > DUST[0], into);
    into.error = Math.max(into.error, pointError);
  }

  /** A proof by a margin holds only if that stands well clear of the proof's own errors. */
  private static void judge(double margin, double error, boolean frail, Findings into) {
    into.slight = !(margin > CLEAR_MARGIN) && error < CLEAR_MARGIN;
    if (margin > Math.max(LEAST_MARGIN, 10 * error)) {
      boolean clear = !frail && margin > Math.max(CLEAR_MARGIN, 1e3 * error);
      into.frail = frail;
      into.error = clear ? error : Math.max(error, Findings.ACCEPTABLE / 10);
    }
  }

  /** Copies the duals as those of a minimisation, and returns the largest in scaled rows. */
  private double takeDuals(ProgramData program, Answer answer, double sign, double[] rowUnit) {
    double largest = 0;
    for (int i = 0; i < program.rows(); i++) {
      y[i] = sign * answer.dual[i];
      if (y[i] == 0 || Double.isInfinite(supportingBound(program, i))) {
        y[i] = answer.dual[i] = 0;
      }
      largest = Math.max(largest, Math.abs(y[i]) * rowUnit[i]);
    }
    return largest;
  }

  private double[] weigh(ProgramData program, double floor, double[] rowUnit) {
    double[] weight = columns.weights(program.rows());
    for (int i = 0; i < program.rows(); i++) {
      weight[i] = Math.abs(y[i]) + floor / rowUnit[i];
    }
    return weight;
  }

  private double supportingBound(ProgramData program, int row) {
    return y[row] > 0 ? program.rowBounds().lower(row) : program.rowBounds().upper(row);
  }

  /** Lets the next check use a pass over its program's columns, if that had the same duals. */
  public void offer(@Nullable Pass pass) {
    columns.offered = pass;
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return columns.isLight() && y.length < 1 << 14;
  }
}
