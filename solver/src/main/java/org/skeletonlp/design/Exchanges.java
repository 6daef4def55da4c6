package org.skeletonlp.design;

import java.util.Arrays;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * Fedorov's exchange: moves one run at a time to the best point of a pool. Update formulas say what
 * each move may gain, and a fresh factor checks the most hopeful.
 */
final class Exchanges {
  /** Moves of one run that are checked, where the formulas only bound the gain. */
  private static final int TRIES = 12;

  private final Frame pool;
  private final Control control;
  private final boolean determinant;
  private double[] runs = {};
  private double merit;
  private long work;

  /** The pool's responses, in the basis where M is the identity. */
  private double[][] white = {};

  /** Their covariances with the targets' estimates, or for E with the principal axes of those. */
  private double[][] seen = {};

  private double[] variances = {};
  private double[] leverages = {};

  Exchanges(Frame pool, Control control) {
    this.pool = pool;
    this.control = control;
    determinant = pool.criterion.kind() == Criterion.Kind.DETERMINANT;
  }

  /** The multiplications so far, roughly. */
  long work() {
    return work;
  }

  /** Changes the runs at each point until no move gains, and returns their merit. */
  double descend(double[] counts) {
    runs = counts;
    adopt(factor());
    for (int i = 0, idle = 0; idle < runs.length; i = (i + 1) % runs.length, idle++) {
      while (runs[i] > 0 && control.proceed() && moveFrom(i)) {
        idle = 0;
      }
    }
    return merit;
  }

  private double[][] factor() {
    work += (long) pool.rank * pool.rank * pool.rank * 8 + runs.length;
    return pool.factor(runs, DesignTolerance.RANK_RIDGE);
  }

  private void adopt(double[][] factor) {
    merit = Merit.of(pool, factor);
    white = Dense.solveTransposed(factor, pool.terms);
    leverages = pool.products(white, white);
    if (!determinant) {
      double[][] axes = Merit.axes(pool, factor);
      seen = Dense.product(axes, white);
      variances = Arrays.stream(axes).mapToDouble(axis -> Dense.dot(axis, axis)).toArray();
    }
    work += (long) white[0].length * pool.rank * (pool.rank / 2 + seen.length + 4);
  }

  private boolean moveFrom(int from) {
    double[] hopes = pool.hasGroups() ? tangents(from) : updates(from);
    double bar = merit * (1 - DesignTolerance.GAIN);
    work += (long) white[0].length * (pool.rank + 8 * seen.length + 16);
    for (int tried = 0; tried < TRIES; tried++) {
      int to = from;
      hopes[from] = bar;
      for (int j = 0; j < hopes.length; j++) {
        to = hopes[j] < hopes[to] ? j : to;
      }
      if (to == from) {
        break;
      }
      runs[from]--;
      runs[to]++;
      double[][] factor = factor();
      if (Merit.of(pool, factor) < bar) {
        adopt(factor);
        return true;
      }
      runs[from]++;
      runs[to]--;
      hopes[to] = bar;
    }
    return false;
  }

  /** The merit after each move, by the formula for a change of rank two. For E it is a bound. */
  private double[] updates(int from) {
    double[] cross = Dense.combine(Dense.column(white, from), white);
    double left = Math.max(0, 1 - leverages[from]);
    double[] ratios = new double[cross.length];
    for (int j = 0; j < ratios.length; j++) {
      ratios[j] = (1 + leverages[j]) * left + cross[j] * cross[j];
    }
    if (determinant) {
      Arrays.setAll(
          ratios, j -> ratios[j] > 1 ? merit * Math.pow(ratios[j], -1.0 / pool.rank) : merit);
      return ratios;
    }
    double[][] after = new double[seen.length][ratios.length];
    for (int k = 0; k < seen.length; k++) {
      double[] row = seen[k];
      double[] variance = after[k];
      double before = variances[k];
      double lost = row[from];
      for (int j = 0; j < ratios.length; j++) {
        double gained = row[j] * (left * row[j] + 2 * cross[j] * lost);
        variance[j] = before - (gained - (1 + leverages[j]) * lost * lost) / ratios[j];
      }
    }
    return Merit.ofVariances(pool, after);
  }

  /** With several responses, a bound on the merit after each move: the criterion is convex. */
  private double[] tangents(int from) {
    if (determinant) {
      return Arrays.stream(leverages)
          .map(leverage -> merit * Math.exp((leverages[from] - leverage) / pool.rank))
          .toArray();
    }
    double[][] after = new double[seen.length][];
    for (int k = 0; k < seen.length; k++) {
      double[][] row = {seen[k]};
      double[] squares = pool.products(row, row);
      double without = variances[k] + squares[from];
      after[k] = Arrays.stream(squares).map(square -> without - square).toArray();
    }
    return Merit.ofVariances(pool, after);
  }
}
