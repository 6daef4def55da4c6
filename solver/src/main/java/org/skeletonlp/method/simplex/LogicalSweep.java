package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Tolerance;

/**
 * Pivots the logicals of equations out of a degenerate optimal basis, without moving its point.
 * Where rows were mixed, such a logical is no row of the caller's, so the basis would mean
 * something else to them. Those of dependent rows stay, and do mean the same.
 */
public final class LogicalSweep {

  private final Tableau t;
  private final Control control;
  private final IndexedVector rho = new IndexedVector(0);
  private final IndexedVector row = new IndexedVector(0);
  private final IndexedVector column = new IndexedVector(0);

  public LogicalSweep(Tableau tableau, Control control) {
    t = tableau;
    this.control = control;
  }

  /** Returns whether the basis changed, after which the simplex must confirm it. */
  public boolean run() {
    boolean changed = false;
    for (int p = 0; p < t.rows; p++) {
      if (t.basic[p] < t.first && control.mayIterate()) {
        changed |= replace(p);
      }
    }
    return changed;
  }

  private boolean replace(int position) {
    rho.reset(t.rows);
    column.reset(t.rows);
    row.reset(t.x.length);
    t.leavingRow(position, rho);
    t.columns.row(rho, t, row);
    int entering = nearestBreakpoint();
    if (entering < 0) {
      return false;
    }
    double step = t.d[entering] / row.values[entering];
    for (int k = 0; k < row.count; k++) {
      t.d[row.index[k]] -= step * row.values[row.index[k]];
    }
    t.enteringColumn(entering, column);
    t.restAt(t.basic[position], false);
    t.exchange(position, entering, t.x[entering], column);
    control.pivoted(true, Double.NaN);
    return true;
  }

  /** An equation's dual may move either way. The tolerance favours large pivots among ties. */
  private int nearestBreakpoint() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < row.count; k++) {
      int j = row.index[k];
      double size = Math.abs(row.values[j]);
      double slack = t.move[j] == 0 ? 1e100 : Math.abs(t.d[j]) + t.thresholds.dual;
      if (j >= t.first && !t.isBasic(j) && size > Tolerance.SUSPECT_PIVOT && slack < least * size) {
        least = slack / size;
        best = j;
      }
    }
    return best;
  }
}
