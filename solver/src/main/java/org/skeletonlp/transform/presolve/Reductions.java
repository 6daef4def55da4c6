package org.skeletonlp.transform.presolve;

import static org.skeletonlp.transform.presolve.Lines.END;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Tolerance;

/** Carries out reductions on a draft, and keeps the steps that undo them. */
final class Reductions {

  final List<Step> steps = new ArrayList<>();

  private final Draft draft;
  private final Lines rows;
  private final Lines columns;

  Reductions(Draft draft) {
    this.draft = draft;
    rows = draft.rows;
    columns = draft.columns;
  }

  /** Sets a variable to a finite bound, or to zero if it is free. */
  void fix(int column, BasisStatus status) {
    double value =
        status == BasisStatus.FREE ? 0 : columns.bound(column, status == BasisStatus.AT_UPPER);
    steps.add(
        new Step.Fixing(
            column,
            draft.cost[column],
            draft.column(column),
            columns.isFixed(column) ? null : status));
    draft.constant += draft.cost[column] * value;
    for (int e = columns.first[column]; e != END; e = columns.next[e]) {
      draft.shiftRow(rows.owner[e], -draft.value[e] * value);
    }
    draft.removeColumn(column);
  }

  void pin(int row, boolean upper) {
    if (!rows.isFixed(row)) {
      steps.add(new Step.Pinning(row, upper));
      draft.setRowBounds(row, rows.bound(row, upper), rows.bound(row, upper));
    }
  }

  /** The row's least activity is its upper bound, or its greatest is its lower bound. */
  void force(int row, boolean upper) {
    for (int e = rows.first[row]; e != END; e = rows.next[e]) {
      if (columns.isFixed(columns.owner[e])) {
        fix(columns.owner[e], BasisStatus.AT_LOWER);
      }
    }
    Line entries = draft.row(row);
    steps.add(new Step.Forcing(row, entries, upper));
    draft.removeRow(row);
    for (int k = 0; k < entries.index.length; k++) {
      fix(entries.index[k], DualState.side(upper == (entries.value[k] < 0)));
    }
  }

  void singletonRow(int row) {
    int column = columns.owner[rows.first[row]];
    double a = draft.value[rows.first[row]];
    Step.Tightened sides = tighten(column, rows.bound(row, a < 0) / a, rows.bound(row, a > 0) / a);
    if (sides != null) {
      steps.add(new Step.SingletonRow(row, column, a, sides));
      draft.removeRow(row);
    }
  }

  /** Removes an equation of these two entries, and the first one's variable. */
  void doubleton(int goneEntry, int keptEntry) {
    int row = rows.owner[goneEntry];
    int gone = columns.owner[goneEntry];
    int kept = columns.owner[keptEntry];
    double a = draft.value[goneEntry];
    double b = draft.value[keptEntry];
    double lower = Draft.sum(rows.lower[row], -a * columns.bound(gone, a * b > 0)) / b;
    double upper = Draft.sum(rows.lower[row], -a * columns.bound(gone, a * b < 0)) / b;
    Step.Tightened sides = tighten(kept, lower, upper);
    if (sides != null) {
      steps.add(new Step.BoundTransfer(row, gone, a, kept, b, sides));
      substitute(goneEntry);
    }
  }

  /** Solves the entry's equation for its variable, whose bounds cannot bind. */
  void substitute(int entry) {
    int row = rows.owner[entry];
    int column = columns.owner[entry];
    double pivot = draft.value[entry];
    Line others = draft.column(column);
    steps.add(new Step.Substitution(row, column, pivot, draft.cost[column], others));
    draft.priceOut(row, draft.cost[column] / pivot);
    draft.removeColumn(column);
    for (int k = 0; k < others.index.length; k++) {
      int target = others.index[k];
      if (target != row) {
        double factor = -others.value[k] / pivot;
        draft.shiftRow(target, factor * rows.lower[row]);
        for (int e = rows.first[row]; e != END; e = rows.next[e]) {
          draft.add(target, columns.owner[e], factor * draft.value[e]);
        }
      }
    }
    draft.removeRow(row);
  }

  /** Makes a variable that only one equation holds into that row's slack. */
  void slack(int column) {
    int row = rows.owner[columns.first[column]];
    double a = draft.value[columns.first[column]];
    double side = rows.lower[row];
    steps.add(new Step.Slack(row, column, a, draft.cost[column]));
    draft.priceOut(row, draft.cost[column] / a);
    draft.removeColumn(column);
    draft.setRowBounds(
        row,
        Draft.sum(side, -a * columns.bound(column, a > 0)),
        Draft.sum(side, -a * columns.bound(column, a < 0)));
  }

  /**
   * Returns null, and changes nothing, if no value would be left: that is the simplex's to prove.
   */
  private Step.@Nullable Tightened tighten(int column, double lower, double upper) {
    Step.Tightened sides =
        new Step.Tightened(lower > columns.lower[column], upper < columns.upper[column]);
    double newLower = Math.max(lower, columns.lower[column]);
    double newUpper = Math.min(upper, columns.upper[column]);
    if (Math.abs(newUpper - newLower) < Tolerance.COINCIDENT_BOUNDS * Math.abs(newLower)) {
      newLower = sides.lower() ? newUpper : newLower;
      newUpper = newLower;
    }
    if (newLower > newUpper) {
      return null;
    }
    if (sides.lower() || sides.upper()) {
      draft.setColumnBounds(column, newLower, newUpper);
    }
    return sides;
  }
}
