package org.skeletonlp.method.crossover;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.simplex.PrimalRatio;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.numerics.Tolerance;

/**
 * Turns a point into a basis that is no worse. Each variable between its bounds takes the place of
 * a basic variable that stands at a bound. If there is none, it depends on the support so far, and
 * moves along that null vector, never raising the cost, until something reaches a bound. Unit
 * columns complete a support that is too small.
 */
public final class Crossover {

  private final Tableau t;
  private final Control control;
  private final PrimalRatio ratio = new PrimalRatio();
  private final IndexedVector column = new IndexedVector(0);
  private final IndexedVector rho = new IndexedVector(0);

  public Crossover(Tableau tableau, Control control) {
    t = tableau;
    this.control = control;
  }

  /**
   * Returns false if the solve was stopped, which leaves a point that is not yet a vertex.
   *
   * @param support the structurals that are not at zero, if they are known and the form is standard
   */
  public boolean run(@Nullable Entries support) {
    boolean finished = support == null ? settleAll() : settleEach(support);
    t.refresh();
    return finished;
  }

  /** As {@link #run}, where the values only mark the columns that are wanted in the basis. */
  public boolean crash() {
    boolean finished = settleAll();
    t.computePrimal();
    return finished;
  }

  private boolean settleAll() {
    column.reset(t.rows);
    rho.reset(t.rows);
    boolean standard = t.isStandard();
    for (int j = t.first; j < t.count; j++) {
      if ((standard && t.x[j] == 0) || t.isBasic(j)) {
        continue;
      }
      if (t.x[j] == t.lower[j] || t.x[j] == t.upper[j] || (t.x[j] == 0 && t.isFree(j))) {
        t.restNear(j, t.x[j]);
      } else if (control.mayIterate()) {
        settle(j);
      } else {
        return false;
      }
    }
    t.allAtBounds();
    return true;
  }

  private boolean settleEach(Entries support) {
    column.reset(t.rows);
    rho.reset(t.rows);
    for (int k = 0; k < support.count; k++) {
      if (!control.mayIterate()) {
        return false;
      }
      settle(t.first + support.index[k]);
    }
    t.allAtBounds();
    return true;
  }

  private void settle(int j) {
    t.enteringColumn(j, column);
    int position = vacancy();
    double value = t.x[j];
    if (position < 0) {
      double direction = push(j);
      t.advance(column, direction * ratio.step);
      value += direction * ratio.step;
      position = ratio.position;
    }
    if (position < 0) {
      t.restNear(j, value);
    } else {
      t.leavingRow(position, rho);
      t.restNear(t.basic[position], t.basicValue[position]);
      t.exchange(position, j, value, column);
    }
    control.pivoted(position >= 0, control.isObserved() ? t.objective() : 0);
  }

  /** The position with the largest pivot among those whose variable is at a bound, or -1. */
  private int vacancy() {
    double tolerance = t.thresholds.primal();
    int best = -1;
    double largest = 0;
    double bestSize = 0;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      int j = t.basic[p];
      double size = Math.abs(column.values[p]);
      largest = size > largest ? size : largest;
      if (size > bestSize
          && (t.basicValue[p] <= t.lower[j] + tolerance
              || t.basicValue[p] >= t.upper[j] - tolerance)) {
        bestSize = size;
        best = p;
      }
    }
    return bestSize > Tolerance.INDEPENDENT_COLUMN * largest ? best : -1;
  }

  /** Runs the ratio test in the direction that does not raise the cost, and returns that. */
  private double push(int j) {
    double reducedCost = t.reducedCost(j, column);
    if (Math.abs(reducedCost) > t.thresholds.dual()) {
      double direction = -Math.signum(reducedCost);
      ratio.run(t, column, direction, direction > 0 ? t.upper[j] - t.x[j] : t.x[j] - t.lower[j]);
      if (ratio.step < Double.POSITIVE_INFINITY) {
        return direction;
      }
    }
    // Either way costs the same, or there is a ray, which the simplex will find again.
    double nearest = t.upper[j] - t.x[j] < t.x[j] - t.lower[j] ? t.upper[j] : t.lower[j];
    double distance = (t.isFree(j) ? 0 : nearest) - t.x[j];
    ratio.run(t, column, Math.signum(distance), Math.abs(distance));
    return Math.signum(distance);
  }
}
