package org.skeletonlp.design;

import java.util.Arrays;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * The best weights on a few points for a total variance, by a primal-dual barrier method. As the
 * optimum turns singular, the vanishing weights settle which generalised inverse proves it.
 */
final class BarrierWeights {
  private static final int MOST_STEPS = 150;
  private static final double TO_BOUNDARY = 0.99;
  private static final double SHRINK = 0.1;

  private final Frame frame;
  private final double[][] targets;
  private double[] weights;
  private final double[] slacks;
  private double[][] factor;

  /** What each weight times its slack should be. */
  private double aim;

  private BarrierWeights(Frame frame) {
    this.frame = frame;
    weights = frame.evenWeights();
    factor = frame.factor(weights, 0);
    double trace = Dense.sumOfSquares(Dense.solveTransposed(factor, frame.targets));
    targets = Dense.times(1 / Math.sqrt(trace), frame.targets);
    slacks = new double[weights.length];
    Arrays.fill(slacks, SHRINK);
    aim = SHRINK / weights.length;
  }

  /** Goes on until the gap is this share of the objective. The points determine the model. */
  static Frame.Solved solve(Frame frame, double tolerance, Control control) {
    BarrierWeights barrier = new BarrierWeights(frame);
    BestProof proof = new BestProof(frame);
    proof.offer(frame.varianceDirections(barrier.factor));
    for (int step = 0; step < MOST_STEPS && control.mayIterate(); step++) {
      if (!barrier.step(tolerance * Dense.sum(barrier.weights))) {
        break;
      }
      proof.offer(frame.varianceDirections(barrier.factor));
      control.pivoted(false, Double.NaN);
    }
    return frame.solved(barrier.weights, proof.directions());
  }

  private boolean step(double gap) {
    double[][] white = Dense.solveTransposed(factor, frame.terms);
    double[][] seen =
        Dense.product(Dense.transposed(Dense.solveTransposed(factor, targets)), white);
    double[] gradient = frame.products(seen, seen);
    Arrays.setAll(gradient, i -> 1 - gradient[i]);
    if (isCentral(gradient, gap)) {
      if (aim * weights.length <= gap) {
        return false;
      }
      aim *= SHRINK;
    }
    double[][] hessian = new double[weights.length][];
    for (int i = 0; i < weights.length; i++) {
      hessian[i] = Dense.times(2, frame.curvature(i, white, seen));
      hessian[i][i] = hessian[i][i] * (1 + DesignTolerance.HESSIAN_RIDGE) + slacks[i] / weights[i];
    }
    double[][] root = Dense.cholesky(hessian);
    if (root == null) {
      return false;
    }
    double[] descent = new double[weights.length];
    Arrays.setAll(descent, i -> aim / weights[i] - gradient[i]);
    double[] move = Dense.solveBoth(root, descent);
    double[] slackMove = new double[move.length];
    Arrays.setAll(slackMove, i -> (aim - slacks[i] * move[i]) / weights[i] - slacks[i]);
    Dense.add(slacks, Dense.stepInside(slacks, slackMove, TO_BOUNDARY), slackMove);
    return advance(move, Dense.dot(descent, move));
  }

  private boolean isCentral(double[] gradient, double gap) {
    for (int i = 0; i < weights.length; i++) {
      double wanted = aim / weights[i];
      if (gradient[i] < wanted / 4 - gap || gradient[i] > 4 * wanted + gap) {
        return false;
      }
    }
    return true;
  }

  private boolean advance(double[] move, double slope) {
    double before = merit(weights, factor);
    double length = Dense.stepInside(weights, move, TO_BOUNDARY);
    for (; length > DesignTolerance.NEWTON_LENGTH; length /= 2) {
      double[] trial = weights.clone();
      Dense.add(trial, length, move);
      double[][] trialFactor = frame.factor(trial, 0);
      double allowed = before - 0.01 * length * slope + DesignTolerance.MERIT * Math.abs(before);
      if (merit(trial, trialFactor) <= allowed) {
        weights = trial;
        factor = trialFactor;
        return true;
      }
    }
    return false;
  }

  private double merit(double[] trial, double[][] r) {
    return Dense.sumOfSquares(Dense.solveTransposed(r, targets))
        + Dense.sum(trial)
        - aim * Arrays.stream(trial).map(Math::log).sum();
  }
}
