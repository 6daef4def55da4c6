package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Tolerance;

/**
 * The bounded dual simplex. It shifts any cost that stands in its way, so its optimum is a feasible
 * basis that the primal simplex may have to finish. Its Farkas vectors do not depend on the costs.
 */
final class DualSimplex {

  private final Tableau t;
  private final Control control;
  private final Perturbation perturbation;
  private final DualPricing pricing;
  private final DualRatio ratio = new DualRatio();
  private final IndexedVector rho = new IndexedVector(0);
  private final IndexedVector row = new IndexedVector(0);
  private final IndexedVector column = new IndexedVector(0);
  private final IndexedVector flipped = new IndexedVector(0);
  private double[] basicCost = new double[0];
  private boolean phaseOne;
  private int stalled;

  /** The objective less the best that it has been. */
  private double overRecord;

  DualSimplex(Tableau tableau, Control control, Perturbation perturbation) {
    t = tableau;
    this.control = control;
    this.perturbation = perturbation;
    pricing = new DualPricing(tableau);
  }

  /** Computes the reduced costs, and counts the wrong signs that no bound flip can mend. */
  int countInfeasibilities() {
    basicCost = basicCost.length < t.rows ? new double[t.rows] : basicCost;
    price(false);
    int count = 0;
    for (int j = 0; j < t.count; j++) {
      count += t.move[j] * t.d[j] < -t.thresholds.dual && !t.isBoxed(j) ? 1 : 0;
    }
    return count;
  }

  /**
   * Runs from the reduced costs that {@link #countInfeasibilities} left.
   *
   * @param withPhaseOne whether to seek a dual feasible basis first, instead of shifting costs
   * @param perturb whether to perturb the costs at once, instead of on a stall
   */
  Verdict run(boolean steepestEdge, boolean withPhaseOne, boolean perturb, long patience) {
    rho.reset(t.rows);
    column.reset(t.rows);
    flipped.reset(t.rows);
    row.reset(t.x.length);
    pricing.begin(steepestEdge);
    if (perturb) {
      flipWrongSigns(false);
      perturbation.spreadCosts();
    }
    if (withPhaseOne) {
      phaseOne = true;
      perturbation.boxForDualPhaseOne();
      t.computePrimal();
      iterate(patience);
      perturbation.leaveDualPhaseOne();
      t.orientFree();
    }
    phaseOne = false;
    t.computePrimal();
    return iterate(patience);
  }

  private Verdict iterate(long patience) {
    overRecord = stalled = 0;
    restoreDualFeasibility();
    // No verdict is drawn from values that were only updated.
    boolean refined = false;
    for (long left = patience; left > 0; left -= 1 + t.takeRenewalWork()) {
      int position = pricing.choose(rho);
      int entering = -1;
      if (position >= 0) {
        if (!control.mayIterate()) {
          break;
        }
        t.columns.row(rho, t, row);
        entering = ratio.run(t, row, t.violation(position));
      }
      if (entering >= 0) {
        refined = false;
        if (!pivot(position, entering)) {
          price(false);
          restoreDualFeasibility();
        }
      } else if (!refined) {
        t.refresh();
        price(false);
        price(true);
        restoreDualFeasibility();
        refined = true;
      } else if (position < 0) {
        return Verdict.OPTIMAL;
      } else {
        recordFarkas(position);
        return Verdict.INFEASIBLE;
      }
    }
    return Verdict.UNDECIDED;
  }

  private void price(boolean refine) {
    for (int p = 0; p < t.rows; p++) {
      basicCost[p] = t.cost[t.basic[p]];
    }
    t.computeDuals(1, basicCost, refine);
    t.orientFree();
  }

  private void restoreDualFeasibility() {
    flipWrongSigns(true);
    pricing.rescoreAll();
  }

  private void flipWrongSigns(boolean shiftOthers) {
    boolean moved = false;
    for (int j = 0; j < t.count; j++) {
      if (t.move[j] * t.d[j] < -t.thresholds.dual) {
        if (t.isBoxed(j)) {
          t.restAt(j, t.move[j] > 0);
          moved = true;
        } else if (shiftOthers) {
          perturbation.repairCost(j);
        }
      }
    }
    if (moved) {
      t.computePrimal();
      t.refresh();
    }
  }

  /** Returns false if the factors were renewed, with or without the pivot. */
  private boolean pivot(int position, int entering) {
    t.enteringColumn(entering, column);
    double pivot = column.values[position];
    boolean agrees =
        Math.abs(pivot - row.values[entering]) <= Tolerance.PIVOT_MISMATCH * Math.abs(pivot);
    if ((!agrees || Math.abs(pivot) < Tolerance.SUSPECT_PIVOT) && t.isUpdated()) {
      t.refactor();
      return false;
    }
    if (!(pivot * row.values[entering] > 0)) {
      t.thresholds.distrustSmallPivots();
      return false;
    }
    int leaving = t.basic[position];
    double violation = t.violation(position);
    moveDuals(entering, leaving);
    noteGain(Math.abs(t.d[leaving] * violation) + flipPassed(), violation);
    pricing.update(position, column, rho);
    t.restAt(leaving, violation > 0);
    double step = (t.basicValue[position] - t.x[leaving]) / pivot;
    t.advance(column, step);
    boolean current = t.exchange(position, entering, t.x[entering] + step, column);
    pricing.rescore(column);
    if (stalled > 10 + Math.min(t.rows, 100)) {
      perturbation.spreadCosts();
      overRecord = stalled = 0;
    }
    control.pivoted(true, control.isObserved() && !phaseOne ? t.objective() : Double.NaN);
    return current;
  }

  private void moveDuals(int entering, int leaving) {
    double slack = t.move[entering] * t.d[entering];
    if (slack < 0) {
      // Harris's rule may choose a slightly wrong sign; a step backwards would undo progress.
      perturbation.shiftCost(entering, -t.d[entering]);
    }
    double step = t.d[entering] / row.values[entering];
    if (step != 0) {
      row.subtractFrom(t.d, step, t.count);
    }
    t.d[entering] = 0;
    t.d[leaving] = -step;
  }

  /** Gains within the tolerance may be lost again, so only a new record counts as progress. */
  private void noteGain(double gain, double violation) {
    overRecord += gain;
    stalled++;
    if (overRecord > Tolerance.LEAST_GAIN * t.thresholds.dual * Math.abs(violation)) {
      overRecord = stalled = 0;
    }
  }

  /** Returns what the flips add to the objective. */
  private double flipPassed() {
    if (ratio.flips == 0) {
      return 0;
    }
    double gain = 0;
    flipped.clear();
    for (int k = 0; k < ratio.flips; k++) {
      int j = ratio.variable[k];
      double before = t.x[j];
      t.restAt(j, t.move[j] > 0);
      t.columns.addTo(j, t.x[j] - before, flipped.values);
      gain += t.d[j] * (t.x[j] - before);
    }
    flipped.reindex(t.rows);
    t.factor.solve(flipped);
    t.advance(flipped, 1);
    pricing.rescore(flipped);
    return gain;
  }

  private void recordFarkas(int position) {
    Arrays.fill(basicCost, 0, t.rows, 0);
    basicCost[position] = Math.signum(t.violation(position));
    if (!phaseOne) {
      t.computeDuals(0, basicCost, false);
      t.computeDuals(0, basicCost, true);
    }
  }
}
