package org.skeletonlp.problems;

import java.util.Arrays;

/**
 * The answer to an {@link Estimation}: the estimate {@code offset + sum weights[i] * y(times[i])}.
 * The objective is its worst-case error.
 */
public final class Estimate extends Answered {
  private final LeastNorm answer;
  private final double[] weights;
  private final double offset;
  private final int parameters;

  Estimate(Measurements measurements, LeastNorm answer, double offset) {
    super(answer.solution(), answer.solution().objective());
    this.answer = answer;
    this.offset = offset;
    parameters = measurements.parameters();
    double[] places = answer.places();
    double[][] vectors = answer.vectors();
    weights = new double[places.length];
    Arrays.setAll(weights, k -> vectors[k][0] / measurements.error(places[k]));
  }

  /** Returns the largest error that the estimate can have. */
  public double worstCaseError() {
    return objective();
  }

  /** Returns a bound that no estimate's worst-case error is below. */
  public double lowerBound() {
    return LeastNorm.lowerBound(answer.solution());
  }

  /** Returns when to measure: in rising order over a domain, or in a table's order. */
  public double[] times() {
    return answer.times();
  }

  /** Returns each measurement's index in the table of candidates, or -1 over a domain. */
  public int[] candidates() {
    return answer.indices();
  }

  /** Returns each measurement's weight in the estimate, with its sign. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the constant that the estimate adds. It is 0 unless the parameters are constrained. */
  public double offset() {
    return offset;
  }

  /**
   * Returns the parameters that bounded errors can hide and that move the target the most. Under
   * constraints it is half the difference of two allowed vectors of parameters.
   */
  public double[] dual() {
    return Arrays.copyOf(answer.solution().dual(), parameters);
  }

  /**
   * Returns {@code H(t)'dual} over the error bound. At the optimum it stays within [-1, 1], and
   * touches those bounds at the chosen times.
   */
  public Graph dualCurve() {
    return answer.projection();
  }
}
