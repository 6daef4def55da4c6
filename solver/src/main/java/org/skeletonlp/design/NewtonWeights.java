package org.skeletonlp.design;

import java.util.Arrays;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Orthant;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * The best weights on a few points for a smooth criterion, by Newton's method. It minimises the
 * criterion plus the sum of the weights, which has the same optimum but for scale, so the only
 * constraint left is that no weight is negative.
 */
final class NewtonWeights {
  private static final int MOST_STEPS = 100;

  /** Steps in a row that may gain nothing above rounding. */
  private static final int PATIENCE = 3;

  private final Frame frame;
  private final boolean determinant;
  private double[][] targets;
  private double[] weights;
  private double[][] factor;

  private NewtonWeights(Frame frame, double[] start) {
    this.frame = frame;
    determinant = frame.criterion.kind() == Criterion.Kind.DETERMINANT;
    targets = frame.targets;
    weights = start;
    factor = frame.factor(start, 0);
  }

  /**
   * Goes on until no point's sensitivity is above 1 by the tolerance. M is regular at the start.
   */
  static Frame.Solved solve(Frame frame, double[] start, double tolerance, Control control) {
    NewtonWeights newton = new NewtonWeights(frame, start);
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0, idle = 0; step < MOST_STEPS && idle < PATIENCE; step++) {
      newton.rescale();
      double before = newton.merit(newton.weights, newton.factor);
      double excess = newton.step(tolerance, control);
      if (!(excess > tolerance)) {
        break;
      }
      boolean gained = newton.merit(newton.weights, newton.factor) < before - DesignTolerance.MERIT;
      idle = gained || excess < least / 2 ? 0 : idle + 1;
      least = Math.min(least, excess);
    }
    return frame.solved(newton.weights, newton.directions());
  }

  /** Makes the weights sum to 1 and the criterion's slope along them -1, as at the optimum. */
  private void rescale() {
    double total = Dense.sum(weights);
    weights = Dense.times(1 / total, weights);
    factor = Dense.times(1 / Math.sqrt(total), factor);
    if (!determinant) {
      double trace = Dense.sumOfSquares(Dense.solveTransposed(factor, targets));
      targets = Dense.times(1 / Math.sqrt(trace), targets);
    }
  }

  /** Returns how far the sensitivity was above 1 before the step, or 0 if none was made. */
  private double step(double tolerance, Control control) {
    double[][] white = Dense.solveTransposed(factor, frame.terms);
    double[][] seen =
        determinant
            ? white
            : Dense.product(Dense.transposed(Dense.solveTransposed(factor, targets)), white);
    double unit = determinant ? 1.0 / frame.rank : 1;
    double[] gradient = frame.products(seen, seen);
    Arrays.setAll(gradient, i -> 1 - unit * gradient[i]);
    double excess = -Arrays.stream(gradient).min().orElseThrow();
    if (!(excess > tolerance) || !control.mayIterate()) {
      return 0;
    }
    double bend = determinant ? unit : 2;
    double[] goal =
        Orthant.minimise(
            weights,
            gradient,
            i -> Dense.times(bend, frame.curvature(i, white, seen)),
            Math.max(tolerance / 2, excess * Math.min(0.01, excess)));
    control.pivoted(false, Double.NaN);
    return moveTowards(goal, gradient) ? excess : 0;
  }

  private boolean moveTowards(double[] goal, double[] gradient) {
    double before = merit(weights, factor);
    double slope = Dense.dot(gradient, goal) - Dense.dot(gradient, weights);
    for (double length = 1;
        length > DesignTolerance.NEWTON_LENGTH;
        length *= length == 1 ? 0.75 : 0.5) {
      double[] trial = Dense.times(length, goal);
      Dense.add(trial, 1 - length, weights);
      double[][] trialFactor = frame.factor(trial, 0);
      double allowed =
          before + 0.01 * length * slope + DesignTolerance.MERIT * (1 + Math.abs(before));
      if (merit(trial, trialFactor) <= allowed) {
        weights = trial;
        factor = trialFactor;
        return true;
      }
    }
    return false;
  }

  private double merit(double[] trial, double[][] r) {
    if (!(Dense.diagonalSpan(r) > DesignTolerance.SINGULAR)) {
      return Double.POSITIVE_INFINITY;
    }
    return Dense.sum(trial)
        + (determinant
            ? -2 * Dense.logDiagonal(r) / r.length
            : Dense.sumOfSquares(Dense.solveTransposed(r, targets)));
  }

  private double[][] directions() {
    return determinant
        ? Dense.solveTransposed(factor, Dense.identity(frame.rank))
        : frame.varianceDirections(factor);
  }
}
