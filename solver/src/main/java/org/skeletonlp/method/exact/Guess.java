package org.skeletonlp.method.exact;

import java.util.BitSet;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Tolerance;

/** What a floating-point answer suggests for a first vertex. Nothing in it has to be right. */
final class Guess {

  private final ExactProgram program;
  private final int columnCount;
  private final double[] point;
  private final Activities activities;
  private final BitSet columns = new BitSet();
  private final BitSet rows = new BitSet();

  Guess(ExactProgram program, Answer start, Effort effort) {
    this.program = program;
    int rowCount = program.program().rows();
    columnCount = program.program().columns();
    point = new double[columnCount];
    activities = new Activities(program.program().matrix(), effort);
    for (int k = 0; k < start.point.count; k++) {
      if (Double.isFinite(start.point.value[k])) {
        point[start.point.index[k]] = start.point.value[k];
        activities.add(start.point.index[k], start.point.value[k]);
      }
    }
    effort.spend(5L * program.variables());
    if (start.hasBasis) {
      takeBasis(start.basic, rowCount);
    } else {
      crash(start.dual, rowCount);
    }
  }

  private void takeBasis(int[] basic, int rowCount) {
    rows.set(0, rowCount);
    for (int k = 0; k < rowCount; k++) {
      if (basic[k] < 0) {
        rows.clear(~basic[k]);
      } else if (basic[k] < columnCount) {
        columns.set(basic[k]);
      }
    }
  }

  /** Takes columns between their bounds, and rows with a dual or at a bound, a few to spare. */
  private void crash(double[] dual, int rowCount) {
    int room = 2 * Math.min(rowCount, columnCount);
    for (int j = 0, taken = 0; j < columnCount && taken < room; j++) {
      if (program.lower(j) < point[j] && point[j] < program.upper(j) && point[j] != 0) {
        columns.set(j);
        taken++;
      }
    }
    int wanted = columns.cardinality();
    int taken = 0;
    for (int i = 0; i < Math.min(rowCount, dual.length) && taken < 2 * wanted; i++) {
      if (Math.abs(dual[i]) > 0) {
        rows.set(i);
        taken++;
      }
    }
    boolean enough = taken >= wanted;
    for (int i = 0; !enough && i < rowCount && taken < 4 * wanted; i++) {
      BasisStatus bound = nearestBound(columnCount + i);
      double slack = activities.sum[i] - program.nearestAt(columnCount + i, bound);
      if (bound != BasisStatus.FREE
          && Math.abs(slack) <= Tolerance.LOOKS_ACTIVE * activities.magnitude[i]) {
        rows.set(i);
        taken++;
      }
    }
  }

  /** The columns that should be basic. */
  int[] columns() {
    return columns.stream().toArray();
  }

  /** The rows that should be active. */
  int[] rows() {
    return rows.stream().toArray();
  }

  /** Where a variable stands if it is nonbasic. A column at zero stays there, if it may. */
  BasisStatus nearestBound(int variable) {
    double lower = program.lower(variable);
    double upper = program.upper(variable);
    boolean isColumn = variable < columnCount;
    double value = isColumn ? point[variable] : activities.sum[variable - columnCount];
    boolean unbounded = Double.isInfinite(lower) && Double.isInfinite(upper);
    if (unbounded || (isColumn && value == 0 && lower < 0 && upper > 0)) {
      return BasisStatus.FREE;
    }
    return Double.isInfinite(lower) || (Double.isFinite(upper) && upper - value < value - lower)
        ? BasisStatus.AT_UPPER
        : BasisStatus.AT_LOWER;
  }
}
