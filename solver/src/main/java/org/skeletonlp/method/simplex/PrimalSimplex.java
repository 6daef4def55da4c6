package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Tolerance;

/**
 * The bounded primal simplex. While the basis is infeasible it minimises the sum of violations
 * (phase 1), whose duals are a Farkas vector if that sum cannot reach zero.
 */
final class PrimalSimplex {

  private final Tableau t;
  private final Control control;
  private final Perturbation perturbation;
  private final PrimalRatio ratio = new PrimalRatio();
  private final IndexedVector column = new IndexedVector(0);
  private final IndexedVector rho = new IndexedVector(0);
  private double[] basicCost = new double[0];
  private boolean phaseOne;
  private int stalled;

  PrimalSimplex(Tableau tableau, Control control, Perturbation perturbation) {
    t = tableau;
    this.control = control;
    this.perturbation = perturbation;
  }

  Verdict run(PrimalPricing pricing, long patience) {
    column.reset(t.rows);
    rho.reset(t.rows);
    basicCost = basicCost.length < t.rows ? new double[t.rows] : basicCost;
    stalled = 0;
    pricing.begin();
    price(false);
    // Values that were only updated are refined before a verdict.
    boolean refined = false;
    for (long left = patience; left > 0; left -= 1 + t.takeRenewalWork()) {
      t.orientFree();
      int entering = pricing.choose();
      if (entering < 0) {
        if (refined) {
          return phaseOne ? Verdict.INFEASIBLE : Verdict.OPTIMAL;
        }
        t.refresh();
        price(true);
        refined = true;
        continue;
      }
      if (!control.mayIterate()) {
        break;
      }
      double direction = t.move[entering];
      double range = direction * ((direction > 0 ? t.upper : t.lower)[entering] - t.x[entering]);
      t.enteringColumn(entering, column);
      ratio.run(t, column, direction, range);
      if (isSuspect() && t.isUpdated()) {
        t.refactor();
        price(false);
      } else if (ratio.step < Double.POSITIVE_INFINITY) {
        move(pricing, entering, direction);
        refined = false;
      } else if (phaseOne || direction * t.reducedCost(entering, column) >= -t.thresholds.dual) {
        // The gain came from entries too small to believe.
        t.d[entering] = 0;
      } else {
        t.refresh();
        recordRay(entering, direction);
        return Verdict.UNBOUNDED;
      }
    }
    return Verdict.UNDECIDED;
  }

  private void price(boolean refine) {
    phaseOne = false;
    for (int p = 0; p < t.rows; p++) {
      double violation = t.violation(p);
      basicCost[p] =
          violation > t.thresholds.primal ? 1 : violation < -t.thresholds.primal ? -1 : 0;
      phaseOne |= basicCost[p] != 0;
    }

    for (int p = 0; !phaseOne && p < t.rows; p++) {
      basicCost[p] = t.cost[t.basic[p]];
    }
    t.computeDuals(phaseOne ? 0 : 1, basicCost, refine);
  }

  private boolean isSuspect() {
    return ratio.position < 0
        ? ratio.step == Double.POSITIVE_INFINITY
        : Math.abs(column.values[ratio.position]) < Tolerance.SUSPECT_PIVOT * ratio.columnSize;
  }

  private void move(PrimalPricing pricing, int entering, double direction) {
    t.advance(column, direction * ratio.step);
    boolean current = !phaseOne;
    if (ratio.position < 0) {
      t.restAt(entering, direction > 0);
    } else {
      current &= pivot(pricing, entering, t.x[entering] + direction * ratio.step);
    }
    stalled = ratio.step > t.thresholds.primal ? 0 : stalled + 1;
    if (stalled > 10 + Math.min(t.rows, 100)) {
      perturbation.widenBasicBounds();

      stalled = 0;
    }
    if (!current) {
      price(false);
    }
    control.pivoted(ratio.position >= 0, control.isObserved() ? t.feasibleObjective() : 0);
  }

  private boolean pivot(PrimalPricing pricing, int entering, double value) {
    int position = ratio.position;
    int leaving = t.basic[position];
    double pivot = column.values[position];
    t.leavingRow(position, rho);
    double dualStep = t.d[entering] / pivot;
    for (int k = 0; k < rho.count; k++) {
      t.y[rho.index[k]] += dualStep * rho.values[rho.index[k]];
    }
    pricing.update(entering, position, column, rho, !phaseOne);
    t.restAt(leaving, ratio.atUpper);
    double miss = Math.abs(t.basicValue[position] - t.x[leaving]);
    if (ratio.step == 0 && miss > t.thresholds.primal / 1000 * Math.min(1, Math.abs(pivot))) {
      perturbation.restOffBound(leaving, t.basicValue[position]);
    }
    return t.exchange(position, entering, value, column);
  }

  private void recordRay(int entering, double direction) {
    t.columns.load(entering, rho);
    for (int k = 0; k < column.count; k++) {
      t.columns.addTo(t.basic[column.index[k]], -column.values[column.index[k]], rho.values);
    }
    rho.reindex(t.rows);
    t.factor.solve(rho);
    t.ray.clear();
    t.ray.add(entering, direction);
    for (int p = 0; p < t.rows; p++) {
      double refined = column.values[p] + rho.values[p];
      if (refined != 0) {
        t.ray.add(t.basic[p], -direction * refined);
      }
    }
  }
}
