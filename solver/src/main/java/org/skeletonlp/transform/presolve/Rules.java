package org.skeletonlp.transform.presolve;

import static org.skeletonlp.model.BasisStatus.AT_LOWER;
import static org.skeletonlp.model.BasisStatus.AT_UPPER;
import static org.skeletonlp.model.BasisStatus.FREE;
import static org.skeletonlp.transform.presolve.Lines.END;

import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.numerics.Tolerance;

/**
 * Finds reductions, after Andersen and Andersen's "Presolving in linear programming". Whatever
 * looks infeasible or unbounded is left as it is, for the simplex to prove.
 */
final class Rules {
  /** A pivot's least share of the largest entry in its row and its column. */
  private static final double PIVOT_SHARE = 0.01;

  /** How many more entries a substitution may make than it removes. */
  private static final int FILL_ALLOWANCE = 4;

  private static final int MAX_ROUNDS = 50;

  private final Draft draft;
  private final Lines rows;
  private final Lines columns;
  private final Implications implied;
  private final Reductions reduce;
  private final long workLimit;
  private final Checkpoint checkpoint;

  Rules(Draft draft, Reductions reduce, long workLimit, Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    this.draft = draft;
    this.reduce = reduce;
    this.workLimit = workLimit;
    rows = draft.rows;
    columns = draft.columns;
    implied = new Implications(draft);
  }

  /** Slacks come last, since an equation that takes one can no longer remove a variable. */
  void apply() {
    sweepUntilStill();
    for (int j = 0; j < columns.count() && draft.work() < workLimit; j++) {
      if (columns.size[j] == 1 && isSlack(columns.first[j])) {
        reduce.slack(j);
      }
    }
    sweepUntilStill();
  }

  private void sweepUntilStill() {
    int before = Integer.MAX_VALUE;
    for (int round = 0;
        round < MAX_ROUNDS && rows.remaining + columns.remaining < before;
        round++) {
      before = rows.remaining + columns.remaining;
      for (int i = 0; i < rows.count(); i++) {
        if (isDue(rows, i)) {
          examineRow(i);
        }
      }
      for (int j = 0; j < columns.count(); j++) {
        if (isDue(columns, j)) {
          examineColumn(j);
        }
      }
    }
  }

  private boolean isDue(Lines lines, int line) {
    checkpoint.spend(lines.changed[line] ? lines.size[line] : 0);
    boolean due = lines.changed[line] && !lines.removed[line] && draft.work() < workLimit;
    lines.changed[line] = false;
    return due;
  }

  private void examineRow(int row) {
    if (rows.size[row] == 1) {
      reduce.singletonRow(row);
      return;
    }
    double least = implied.activity(row, false);
    double greatest = implied.activity(row, true);
    double leastDoubt = implied.doubt(row, false);
    double greatestDoubt = implied.doubt(row, true);
    if (least + leastDoubt >= rows.lower[row] && greatest - greatestDoubt <= rows.upper[row]) {
      draft.removeRow(row);
    } else if (Math.abs(least - rows.upper[row]) <= leastDoubt) {
      reduce.force(row, true);
    } else if (Math.abs(greatest - rows.lower[row]) <= greatestDoubt) {
      reduce.force(row, false);
    } else {
      pinIfDualIsSigned(row);
      if (rows.size[row] == 2 && rows.isFixed(row)) {
        examineDoubleton(rows.first[row], rows.next[rows.first[row]]);
      }
    }
    for (int e = rows.first[row]; e != END; e = rows.next[e]) {
      columns.changed[columns.owner[e]] = true;
    }
  }

  private void pinIfDualIsSigned(int row) {
    if (implied.dual(row, false) > Tolerance.DECIDED_SIGN && Double.isFinite(rows.lower[row])) {
      reduce.pin(row, false);
    } else if (implied.dual(row, true) < -Tolerance.DECIDED_SIGN
        && Double.isFinite(rows.upper[row])) {
      reduce.pin(row, true);
    }
  }

  /** The shorter column goes, unless its entry is too small to divide by. */
  private void examineDoubleton(int first, int second) {
    if (columns.isFixed(columns.owner[first]) || columns.isFixed(columns.owner[second])) {
      return;
    }
    double ratio = Math.abs(draft.value[first] / draft.value[second]);
    boolean shorter = columns.size[columns.owner[first]] <= columns.size[columns.owner[second]];
    boolean firstGoes = ratio > 1 / PIVOT_SHARE || (shorter && ratio >= PIVOT_SHARE);
    reduce.doubleton(firstGoes ? first : second, firstGoes ? second : first);
  }

  private void examineColumn(int column) {
    if (columns.isFixed(column)) {
      reduce.fix(column, AT_LOWER);
    } else if (Double.isFinite(columns.lower[column]) && isDominated(column, 1)) {
      reduce.fix(column, AT_LOWER);
    } else if (Double.isFinite(columns.upper[column]) && isDominated(column, -1)) {
      reduce.fix(column, AT_UPPER);
    } else if (columns.size[column] == 0) {
      if (draft.cost[column] == 0) {
        reduce.fix(column, FREE);
      }
    } else if (columns.size[column] == 1) {
      examineSingleton(column);
    } else {
      examineSubstitution(column);
    }
  }

  /** Whether the reduced cost has this sign, or is zero, at every dual that the rest allows. */
  private boolean isDominated(int column, int sign) {
    double least = sign * draft.cost[column];
    double leastBySigns = least;
    for (int e = columns.first[column]; e != END; e = columns.next[e]) {
      int row = rows.owner[e];
      double a = sign * draft.value[e];
      least -= a * implied.dual(row, a > 0);
      if (Double.isFinite(rows.bound(row, a < 0))) {
        leastBySigns = Double.NEGATIVE_INFINITY;
      }
      if (least == Double.NEGATIVE_INFINITY) {
        return false;
      }
    }
    // A singleton's own bound on the dual must not be what makes its reduced cost zero.
    return leastBySigns >= 0 || least >= (columns.size[column] == 1 ? Tolerance.DECIDED_SIGN : 0);
  }

  private void examineSingleton(int column) {
    int entry = columns.first[column];
    int row = rows.owner[entry];
    double dual = draft.cost[column] / draft.value[entry];
    boolean upper = dual == 0 ? Double.isFinite(rows.upper[row]) : dual < 0;
    if (Double.isFinite(rows.bound(row, upper)) && implied.isFree(column) && isStable(entry)) {
      reduce.pin(row, upper);
      reduce.substitute(entry);
    }
  }

  private void examineSubstitution(int column) {
    int size = columns.size[column];
    double largest = 0;
    for (int e = columns.first[column]; e != END; e = columns.next[e]) {
      largest = Math.max(largest, Math.abs(draft.value[e]));
    }
    draft.spend(size);
    int best = END;
    long leastFill = FILL_ALLOWANCE + 1;
    for (int e = columns.first[column]; e != END; e = columns.next[e]) {
      int length = rows.size[rows.owner[e]];
      long fill = (size - 1L) * (length - 1) - (size + length - 1);
      if (fill < leastFill
          && rows.isFixed(rows.owner[e])
          && Math.abs(draft.value[e]) >= PIVOT_SHARE * largest
          && (best != END || implied.isFree(column))
          && isStable(e)) {
        best = e;
        leastFill = fill;
      }
    }
    if (best != END) {
      reduce.substitute(best);
    }
  }

  private boolean isSlack(int entry) {
    return rows.isFixed(rows.owner[entry])
        && !columns.isFixed(columns.owner[entry])
        && isStable(entry);
  }

  private boolean isStable(int entry) {
    int row = rows.owner[entry];
    double limit = Math.abs(draft.value[entry]) / PIVOT_SHARE;
    draft.spend(rows.size[row]);
    for (int e = rows.first[row]; e != END; e = rows.next[e]) {
      if (Math.abs(draft.value[e]) > limit) {
        return false;
      }
    }
    return true;
  }
}
