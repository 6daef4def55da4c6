package org.skeletonlp.transform.presolve;

import static org.skeletonlp.transform.presolve.Lines.END;

import org.skeletonlp.numerics.Tolerance;

/**
 * What each row implies: the range of its activity over the variables' bounds, and the range of its
 * dual over the signs that it and its singleton columns allow. Computed again when a row changes.
 */
final class Implications {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Draft draft;
  private final Lines rows;
  private final Lines columns;

  /** At {@code 2 * row} for the least activity and next for the greatest: the finite terms' sum. */
  private final double[] finiteSum;

  private final double[] termSizes;
  private final int[] infiniteTerms;
  private final double[] dualBound;

  Implications(Draft draft) {
    this.draft = draft;
    rows = draft.rows;
    columns = draft.columns;
    finiteSum = new double[2 * rows.count()];
    termSizes = new double[finiteSum.length];
    infiniteTerms = new int[finiteSum.length];
    dualBound = new double[finiteSum.length];
  }

  /** The greatest or the least activity. */
  double activity(int row, boolean greatest) {
    int at = summary(row, greatest);
    return infiniteTerms[at] == 0 ? finiteSum[at] : greatest ? INFINITY : -INFINITY;
  }

  /** How far rounding may have moved {@link #activity}. */
  double doubt(int row, boolean greatest) {
    return Tolerance.IMPLIED_ROUNDING * termSizes[summary(row, greatest)];
  }

  /** The greatest or the least dual. */
  double dual(int row, boolean greatest) {
    return dualBound[summary(row, greatest)];
  }

  /** Whether the rows keep a variable within its bounds, so that those can be dropped. */
  boolean isFree(int column) {
    boolean lower = columns.lower[column] == -INFINITY;
    boolean upper = columns.upper[column] == INFINITY;
    for (int e = columns.first[column]; e != END && !(lower && upper); e = columns.next[e]) {
      lower = lower || impliesBound(e, false);
      upper = upper || impliesBound(e, true);
    }
    return lower && upper;
  }

  /** Whether the entry's row enforces one finite bound of the entry's variable. */
  private boolean impliesBound(int entry, boolean upper) {
    int row = rows.owner[entry];
    int column = columns.owner[entry];
    double a = draft.value[entry];
    boolean rowUpper = upper == (a > 0);
    if (Double.isInfinite(rows.bound(row, rowUpper))) {
      return false;
    }
    int at = summary(row, !rowUpper);
    double own = a * columns.bound(column, !upper);
    if (infiniteTerms[at] > (Double.isInfinite(own) ? 1 : 0)) {
      return false;
    }
    double others = finiteSum[at] - (Double.isInfinite(own) ? 0 : own);
    double excess = rows.bound(row, rowUpper) - others - a * columns.bound(column, upper);
    return (rowUpper ? excess : -excess) <= Tolerance.IMPLIED_ROUNDING * termSizes[at];
  }

  private int summary(int row, boolean greatest) {
    if (!draft.summarized[row]) {
      summarize(row);
    }
    return 2 * row + (greatest ? 1 : 0);
  }

  private void summarize(int row) {
    int least = 2 * row;
    for (int at = least; at <= least + 1; at++) {
      finiteSum[at] = 0;
      termSizes[at] = 0;
      infiniteTerms[at] = 0;
    }
    dualBound[least] = rows.upper[row] == INFINITY ? 0 : -INFINITY;
    dualBound[least + 1] = rows.lower[row] == -INFINITY ? 0 : INFINITY;
    for (int e = rows.first[row]; e != END; e = rows.next[e]) {
      int column = columns.owner[e];
      double a = draft.value[e];
      double low = a * columns.bound(column, a < 0);
      double high = a * columns.bound(column, a > 0);
      addTerm(least, low);
      addTerm(least + 1, high);
      if (columns.size[column] == 1) {
        double price = draft.cost[column] / a;
        if (low == -INFINITY) {
          dualBound[least] = Math.max(dualBound[least], price);
        }
        if (high == INFINITY) {
          dualBound[least + 1] = Math.min(dualBound[least + 1], price);
        }
      }
    }
    draft.spend(rows.size[row]);
    draft.summarized[row] = true;
  }

  private void addTerm(int at, double term) {
    if (Double.isInfinite(term)) {
      infiniteTerms[at]++;
    } else {
      finiteSum[at] += term;
      termSizes[at] += Math.abs(term);
    }
  }
}
