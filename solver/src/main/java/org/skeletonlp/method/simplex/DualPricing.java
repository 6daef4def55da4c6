package org.skeletonlp.method.simplex;

import java.util.Arrays;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * Chooses the dual simplex's leaving row by Forrest and Goldfarb's steepest edge, whose weights are
 * the squared rows of the inverse. They start at 1, and each is corrected when its row is chosen.
 */
final class DualPricing {

  private final Tableau t;
  private final IndexedVector tau = new IndexedVector(0);
  private double[] weight = new double[0];

  /** For each position, minus its squared violation over its weight; zero if it is feasible. */
  private double[] score = new double[0];

  private double[] ones = new double[0];
  private boolean steepest;
  private long version = -1;

  DualPricing(Tableau tableau) {
    t = tableau;
  }

  /** Without steepest edges every weight stays 1, which is Dantzig's rule. */
  void begin(boolean steepestEdge) {
    steepest = steepestEdge;
    int padded = Tiles.padded(t.rows);
    if (weight.length < padded) {
      weight = new double[padded];
      score = new double[padded];
      ones = new double[padded];
      Arrays.fill(ones, 1);
    }
    if (version != t.version) {
      Arrays.fill(weight, 0, t.rows, 1);
      version = t.version;
    }
    Arrays.fill(score, t.rows, padded, 0);
    tau.reset(t.rows);
  }

  void rescoreAll() {
    for (int p = 0; p < t.rows; p++) {
      rescore(p);
    }
  }

  void rescore(IndexedVector changed) {
    for (int k = 0; k < changed.count; k++) {
      rescore(changed.index[k]);
    }
  }

  private void rescore(int p) {
    double violation = t.violation(p);
    score[p] = Math.abs(violation) > t.thresholds.primal ? -violation * violation / weight[p] : 0;
  }

  /** Returns an infeasible position with its row of the inverse in rho, or -1. */
  int choose(IndexedVector rho) {
    while (true) {
      int p = t.kernel.leastSigned(score, ones, 0, Tiles.padded(t.rows));
      if (p < 0) {
        return p;
      }
      t.leavingRow(p, rho);
      double believed = weight[p];
      weight[p] = steepest ? rho.squaredNorm() : 1;
      if (!(believed < 0.25 * weight[p])) {
        return p;
      }
      rescore(p);
    }
  }

  /** Follows a pivot that is about to be made. */
  void update(int position, IndexedVector column, IndexedVector rho) {
    version++;
    if (!steepest) {
      return;
    }
    tau.copyOf(rho);
    t.factor.solve(tau);
    double reciprocal = 1 / column.values[position];
    double leaving = weight[position];
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      double share = column.values[p] * reciprocal;
      double updated = weight[p] + share * (share * leaving - 2 * tau.values[p]);
      weight[p] = updated > Tolerance.LEAST_EDGE_WEIGHT ? updated : Tolerance.LEAST_EDGE_WEIGHT;
    }
    weight[position] = Math.max(Tolerance.LEAST_EDGE_WEIGHT, leaving * reciprocal * reciprocal);
  }
}
