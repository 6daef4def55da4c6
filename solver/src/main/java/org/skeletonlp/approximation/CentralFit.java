package org.skeletonlp.approximation;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.approximation.ErrorCurve.Point;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Reflections;
import org.skeletonlp.numerics.Tolerance;

/**
 * The least largest error on some points, by Mehrotra's interior-point method. Where many
 * coefficients are nearly best it ends in their middle, whose error stays low between the points
 * too; a vertex would touch the bound at every point that it can, and bulge between them.
 *
 * <p>Entry i of a vector is for the bound {@code error <= height} at point i, and entry {@code
 * count + i} is for {@code -error <= height}.
 */
final class CentralFit {
  private static final int MOST_STEPS = 60;
  private static final double TO_BOUNDARY = 0.99;

  /** Changes of the coefficients, the height, the slacks, the duals and the multipliers. */
  @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
  private record Step(
      double[] shift, double rise, double[] slacks, double[] duals, double[] multipliers) {}

  private final Scales scales;
  private final double[][] rows;
  private final int count;

  /** The largest scaled error at the start, which is the unit of the height. */
  private final double unit;

  private final double[] shift;
  private final double[] slacks;
  private final double[] duals;

  /** The differences of each point's two duals, kept apart since subtracting would lose digits. */
  private final double[] multipliers;

  private double height = 1.5;

  CentralFit(List<Point> points, ErrorCurve start, Scales scales) {
    this.scales = scales;
    count = points.size();
    unit = scales.error(start.largest());
    rows = new double[count][];
    shift = new double[scales.terms];
    slacks = new double[2 * count];
    duals = new double[2 * count];
    multipliers = new double[count];
    Arrays.fill(duals, 0.5 / count);
    for (int i = 0; i < count; i++) {
      double[] sample = points.get(i).sample();
      double error = start.error(sample) / start.largest();
      height = Math.max(height, 1.5 * Math.abs(error));
      rows[i] = scales.row(sample, scales.terms, 1);
      slacks[i] = -error;
      slacks[count + i] = error;
    }
    Arrays.setAll(slacks, i -> slacks[i] + height);
  }

  /** Goes on until the gap is this share of the height. */
  void solve(double share, Control control) {
    for (int k = 0; k < MOST_STEPS && control.mayIterate(); k++) {
      double gap = Dense.dot(slacks, duals);
      if (gap <= share * height || unit * gap <= Tolerance.EPSILON / 16) {
        return;
      }
      double[] roots = new double[count];
      double[][] weighted = new double[count][];
      Arrays.setAll(roots, i -> Math.sqrt(stiffness(i) + stiffness(count + i)));
      Arrays.setAll(weighted, i -> Dense.times(roots[i], rows[i]));
      Reflections basis = scales.leastSquares(weighted, 1, unit);
      Step guess = step(basis, roots, new double[2 * count]);
      double[] nearSlacks = slacks.clone();
      double[] nearDuals = duals.clone();
      Dense.add(nearSlacks, Dense.stepInside(slacks, guess.slacks, 1), guess.slacks);
      Dense.add(nearDuals, Dense.stepInside(duals, guess.duals, 1), guess.duals);
      double aim = Math.pow(Dense.dot(nearSlacks, nearDuals) / gap, 3) * gap / (2 * count);
      double[] aims = new double[2 * count];
      Arrays.setAll(aims, i -> (aim - guess.slacks[i] * guess.duals[i]) / slacks[i]);
      take(step(basis, roots, aims));
      control.pivoted(false, Double.NaN);
    }
  }

  private double stiffness(int bound) {
    return duals[bound] / slacks[bound];
  }

  /**
   * Newton's step towards multipliers that are the aims, less the stiffness times a slack's step.
   */
  private Step step(Reflections basis, double[] roots, double[] aims) {
    double[] pull = new double[count];
    double[] tilt = new double[count];
    double resistance = 0;
    for (int i = 0; i < count; i++) {
      pull[i] = (aims[i] - aims[count + i]) / roots[i];
      tilt[i] = (stiffness(i) - stiffness(count + i)) / roots[i];
      resistance += 4 * stiffness(i) / roots[i] * stiffness(count + i) / roots[i];
    }
    Reflections.Fitted pulled = basis.fit(pull);
    Reflections.Fitted tilted = basis.fit(tilt);
    double rise =
        (Dense.sum(aims) - 1 - Dense.dot(tilt, pull) + Dense.dot(tilted.rest(), pull))
            / (resistance + Dense.dot(tilt, tilted.rest()));
    double[] move = pulled.solution();
    Dense.add(move, -rise, tilted.solution());
    double[] slackSteps = new double[2 * count];
    double[] dualSteps = new double[2 * count];
    double[] multiplierSteps = new double[count];
    for (int i = 0; i < count; i++) {
      double change = Dense.dot(rows[i], move);
      slackSteps[i] = rise + change;
      slackSteps[count + i] = rise - change;
      multiplierSteps[i] = roots[i] * (pulled.rest()[i] - rise * tilted.rest()[i]) - multipliers[i];
    }
    Arrays.setAll(dualSteps, i -> aims[i] - duals[i] - stiffness(i) * slackSteps[i]);
    return new Step(move, rise, slackSteps, dualSteps, multiplierSteps);
  }

  private void take(Step step) {
    double length = Dense.stepInside(slacks, step.slacks, TO_BOUNDARY);
    double dualLength = Dense.stepInside(duals, step.duals, TO_BOUNDARY);
    Dense.add(duals, dualLength, step.duals);
    Dense.add(multipliers, dualLength, step.multipliers);
    Dense.add(slacks, length, step.slacks);
    Dense.add(shift, length, step.shift);
    height += length * step.rise;
  }

  double[] coefficients(ErrorCurve start) {
    return scales.moved(start.coefficients(), unit, shift);
  }

  /** A multiplier for each point, under which the basis sums to zero. */
  double[] multipliers() {
    return multipliers;
  }
}
