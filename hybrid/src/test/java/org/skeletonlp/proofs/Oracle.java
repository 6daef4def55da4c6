package org.skeletonlp.proofs;

import java.math.BigInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Status;
import org.skeletonlp.proofs.Model.Bounded;

/**
 * The exact answer for a model's doubles, by a textbook simplex on integers. It uses none of the
 * product's arithmetic, and has no tolerance.
 */
final class Oracle {
  /** The optimum is rounded only at the end. {@code terms} is the sum of |cost * value| there. */
  record Exact(Status status, double optimum, double terms) {}

  private enum Climb {
    TOP,
    ENDLESS,
    WITHIN_BOUNDS
  }

  private final Model model;
  private final int rows;
  private final int columns;
  private final IntegerTableau tableau;

  /** Line i was multiplied by 2^lineShift[i], and every value by 2^valueShift, to be whole. */
  private final int[] lineShift;

  private int valueShift;

  /** By variable: columns, then rows, then the objective. A missing bound is null. */
  private final BigInteger[] lower;

  private final BigInteger[] upper;

  /** Where each variable rests while it is not basic. */
  private final BigInteger[] rest;

  private Oracle(Model model) {
    this.model = model;
    rows = model.rows.size();
    columns = model.columns.size();
    lineShift = new int[rows + 1];
    BigInteger[][] lines = new BigInteger[rows + 1][];
    for (int i = 0; i < rows; i++) {
      int row = i;
      lines[i] = wholeLine(i, j -> model.columns.get(j).get(row));
    }
    lines[rows] = wholeLine(rows, j -> model.columns.get(j).cost);
    tableau = new IntegerTableau(lines);
    for (int k = 0; k < columns + rows; k++) {
      int needed = Math.max(shiftToWhole(bounds(k).lower), shiftToWhole(bounds(k).upper));
      valueShift = Math.max(valueShift, needed - ownShift(k));
    }
    lower = new BigInteger[columns + rows + 1];
    upper = new BigInteger[lower.length];
    rest = new BigInteger[lower.length];
    for (int k = 0; k < columns + rows; k++) {
      lower[k] = whole(bounds(k).lower, valueShift + ownShift(k));
      upper[k] = whole(bounds(k).upper, valueShift + ownShift(k));
      rest[k] = lower[k] != null ? lower[k] : upper[k] != null ? upper[k] : BigInteger.ZERO;
    }
  }

  static Exact solve(Model model) {
    return new Oracle(model).run();
  }

  /** Any start gives the same status and optimum. A good one saves pivots. */
  static Exact solve(Model model, Basis start) {
    Oracle oracle = new Oracle(model);
    oracle.moveTo(start);
    return oracle.run();
  }

  private void moveTo(Basis start) {
    for (int k = 0; k < columns + rows; k++) {
      BasisStatus status = k < columns ? start.column(k) : start.row(k - columns);
      if (status == BasisStatus.AT_UPPER && upper[k] != null) {
        rest[k] = upper[k];
      }
    }
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows && start.column(j) == BasisStatus.BASIC; i++) {
        if (tableau.basic[i] >= columns
            && start.row(i) != BasisStatus.BASIC
            && tableau.entry[i][j].signum() != 0) {
          tableau.pivot(i, j);
          break;
        }
      }
    }
  }

  /** Brings the lines within their bounds one by one, and no line leaves them again. */
  private Exact run() {
    Exact infeasible = new Exact(Status.INFEASIBLE, Double.NaN, 0);
    if (IntStream.range(0, columns + rows).anyMatch(k -> bounds(k).lower > bounds(k).upper)) {
      return infeasible;
    }
    for (int i = 0; i < rows; i++) {
      int excess = excess(i, value(i));
      if (excess != 0 && climb(i, -excess) == Climb.TOP) {
        return infeasible;
      }
    }
    if (climb(rows, -1) == Climb.ENDLESS) {
      return new Exact(Status.UNBOUNDED, Double.NEGATIVE_INFINITY, 0);
    }
    double optimum = rounded(value(rows), tableau.divisor[rows], valueShift + lineShift[rows]);
    return new Exact(Status.OPTIMAL, optimum, terms());
  }

  /** Moves a line's variable up or down, until it is within its bounds or can move no more. */
  private Climb climb(int goal, int direction) {
    boolean stalled = false;
    while (goal == rows || excess(goal, value(goal)) != 0) {
      int place = entering(goal, direction, stalled);
      if (place < 0) {
        return Climb.TOP;
      }
      Stop stop = firstStop(goal, place, direction * tableau.entry[goal][place].signum());
      if (stop == null) {
        return Climb.ENDLESS;
      }
      rest[stop.variable] = stop.bound;
      if (stop.line >= 0) {
        tableau.pivot(stop.line, place);
      }
      stalled = stop.distance.signum() == 0;
    }
    return Climb.WITHIN_BOUNDS;
  }

  /** The steepest place, or after a step of zero the first variable: Bland's rule cannot cycle. */
  private int entering(int goal, int direction, boolean stalled) {
    BigInteger[] rates = tableau.entry[goal];
    int best = -1;
    for (int j = 0; j < columns; j++) {
      int variable = tableau.nonbasic[j];
      int way = direction * rates[j].signum();
      if (way != 0
          && !rest[variable].equals(way > 0 ? upper[variable] : lower[variable])
          && (best < 0
              || (stalled
                  ? variable < tableau.nonbasic[best]
                  : rates[j].abs().compareTo(rates[best].abs()) > 0))) {
        best = j;
      }
    }
    return best;
  }

  /** A variable meets a bound after a step of distance / rate. The entering one has no line. */
  private record Stop(
      int line, int variable, BigInteger bound, BigInteger distance, BigInteger rate) {
    boolean precedes(Stop other) {
      int order = distance.multiply(other.rate).compareTo(other.distance.multiply(rate));
      return order < 0 || (order == 0 && variable < other.variable);
    }
  }

  private Stop firstStop(int goal, int place, int way) {
    int entering = tableau.nonbasic[place];
    BigInteger far = way > 0 ? upper[entering] : lower[entering];
    Stop first =
        far == null
            ? null
            : new Stop(-1, entering, far, far.subtract(rest[entering]).abs(), BigInteger.ONE);
    for (int i = 0; i < rows; i++) {
      BigInteger rate = tableau.entry[i][place];
      int variable = tableau.basic[i];
      boolean rises = way * rate.signum() > 0;
      // The goal comes from outside its bounds, and stops at the nearer one.
      BigInteger bound = rises != (i == goal) ? upper[variable] : lower[variable];
      if (rate.signum() == 0 || bound == null) {
        continue;
      }
      BigInteger value = value(i);
      if (i == goal || excess(i, value) == 0) {
        BigInteger distance = bound.multiply(tableau.divisor[i]).subtract(value).abs();
        Stop stop = new Stop(i, variable, bound, distance, rate.abs());
        first = first == null || stop.precedes(first) ? stop : first;
      }
    }
    return first;
  }

  /** The value of a line's variable, times the line's divisor. */
  private BigInteger value(int line) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < columns; j++) {
      sum = sum.add(tableau.entry[line][j].multiply(rest[tableau.nonbasic[j]]));
    }
    return sum;
  }

  /** 1 above the upper bound, -1 below the lower, and otherwise 0. */
  private int excess(int line, BigInteger value) {
    BigInteger low = lower[tableau.basic[line]];
    BigInteger high = upper[tableau.basic[line]];
    if (low != null && value.compareTo(low.multiply(tableau.divisor[line])) < 0) {
      return -1;
    }
    return high != null && value.compareTo(high.multiply(tableau.divisor[line])) > 0 ? 1 : 0;
  }

  private double terms() {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += term(tableau.basic[i], value(i), tableau.divisor[i]);
    }
    for (int variable : tableau.nonbasic) {
      sum += term(variable, rest[variable], BigInteger.ONE);
    }
    return sum;
  }

  private double term(int variable, BigInteger value, BigInteger divisor) {
    double cost = variable < columns ? model.columns.get(variable).cost : 0;
    return cost == 0 ? 0 : Math.abs(cost * rounded(value, divisor, valueShift));
  }

  private Bounded bounds(int variable) {
    return variable < columns ? model.columns.get(variable) : model.rows.get(variable - columns);
  }

  private int ownShift(int variable) {
    return variable < columns ? 0 : lineShift[variable - columns];
  }

  private BigInteger[] wholeLine(int line, IntToDoubleFunction entry) {
    int shift = shiftToWhole(0);
    for (int j = 0; j < columns; j++) {
      shift = Math.max(shift, shiftToWhole(entry.applyAsDouble(j)));
    }
    lineShift[line] = shift == shiftToWhole(0) ? 0 : shift;
    BigInteger[] whole = new BigInteger[columns];
    for (int j = 0; j < columns; j++) {
      whole[j] = whole(entry.applyAsDouble(j), lineShift[line]);
    }
    return whole;
  }

  /** The least k that makes value * 2^k whole. Zero and infinity ask for less than any other. */
  private static int shiftToWhole(double value) {
    return value == 0 || Double.isInfinite(value)
        ? -100_000
        : -unitExponent(value) - Long.numberOfTrailingZeros(units(value));
  }

  private static BigInteger whole(double value, int shift) {
    return Double.isInfinite(value)
        ? null
        : BigInteger.valueOf(units(value)).shiftLeft(shift + unitExponent(value));
  }

  private static int unitExponent(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
  }

  private static long units(double value) {
    return (long) Math.scalb(value, -unitExponent(value));
  }

  /** Returns value / divisor / 2^shift, to within a rounding or two. */
  private static double rounded(BigInteger value, BigInteger divisor, int shift) {
    int extra = 64 + divisor.bitLength() - value.bitLength();
    return Math.scalb(value.shiftLeft(extra).divide(divisor).doubleValue(), -extra - shift);
  }
}
