package org.skeletonlp.method.exact;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Terminating;

/**
 * What the nonbasic columns add to each row. It is estimated for all rows, and kept exactly for
 * those that were ever asked for.
 */
final class Rest {
  private final ExactProgram program;
  private final Coefficients matrix;
  private final BasisStatus[] status;
  private final Effort effort;
  private final @Nullable Terminating[] exact;
  private final BitSet knownRows = new BitSet();
  private final BitSet awayFromZero = new BitSet();
  private Activities estimates;
  private int @Nullable [] rowList;
  private int @Nullable [] columnList;
  private int moves;

  /** Follows the statuses, each change of which must be told to {@link #move}. */
  Rest(ExactProgram program, Coefficients matrix, BasisStatus[] status, Effort effort) {
    this.program = program;
    this.matrix = matrix;
    this.status = status;
    this.effort = effort;
    exact = new Terminating[program.program().rows()];
    for (int j = 0; j < program.program().columns(); j++) {
      effort.spend(3);
      if (program.nearestAt(j, status[j]) != 0) {
        awayFromZero.set(j);
      }
    }
    estimates = estimateAfresh();
  }

  private Activities estimateAfresh() {
    Activities fresh = new Activities(program.program().matrix(), effort);
    for (int j = awayFromZero.nextSetBit(0); j >= 0; j = awayFromZero.nextSetBit(j + 1)) {
      fresh.add(j, program.nearestAt(j, status[j]));
    }
    moves = 0;
    return fresh;
  }

  Activities estimates() {
    // A column that has left a far bound stays in the error bound until the sum is made afresh.
    if (8L * moves > awayFromZero.cardinality()) {
      estimates = estimateAfresh();
    }
    return estimates;
  }

  Terminating exact(int row) {
    if (awayFromZero.isEmpty()) {
      return Terminating.ZERO;
    }
    if (!knownRows.get(row)) {
      int[] columns = columnList == null ? awayFromZero.stream().toArray() : columnList;
      columnList = columns;
      matrix.inRow(row, columns, (k, entry) -> add(row, entry, valueOf(columns[k])));
      knownRows.set(row);
      rowList = null;
    }
    Terminating sum = exact[row];
    return sum == null ? Terminating.ZERO : sum;
  }

  /** Takes note that a column has come from another status to its present one. */
  void move(int column, BasisStatus from) {
    double before = program.nearestAt(column, from);
    double after = program.nearestAt(column, status[column]);
    if (before == 0 && after == 0) {
      return;
    }
    for (double change : new double[] {-before, after}) {
      if (change != 0) {
        estimates.add(column, change);
      }
    }
    moves++;
    awayFromZero.set(column, after != 0);
    columnList = null;
    int[] rows = rowList == null ? knownRows.stream().toArray() : rowList;
    rowList = rows;
    Terminating step = valueOf(column).minus(program.at(column, from));
    matrix.inColumn(column, rows, (k, entry) -> add(rows[k], entry, step));
  }

  private Terminating valueOf(int column) {
    return program.at(column, status[column]);
  }

  private void add(int row, Terminating entry, Terminating value) {
    effort.spend(120);
    Terminating sum = exact[row];
    exact[row] = sum == null ? entry.times(value) : sum.plus(entry.times(value));
  }
}
