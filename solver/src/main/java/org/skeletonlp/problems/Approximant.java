package org.skeletonlp.problems;

import java.math.BigDecimal;
import java.util.Arrays;
import org.skeletonlp.approximation.ApproximationJudge;
import org.skeletonlp.approximation.Bases;
import org.skeletonlp.approximation.ErrorCurve;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.host.Host;

/** The answer to an {@link Approximation}. The objective is the largest error, times its weight. */
public final class Approximant extends Answered {
  private final Approximation problem;
  private final ErrorCurve curve;
  private final Samples samples;
  private final double[] extremalPoints;
  private final double lowerBound;

  private Approximant(
      Approximation problem, ApproximationJudge judge, Status status, Profile profile) {
    super(
        profile,
        status,
        judge.best().largest(),
        new Residuals(0, judge.dualResidual(), judge.best().largest() - judge.lowerBound()));
    this.problem = problem;
    curve = judge.best();
    samples = judge.samples();
    extremalPoints = judge.extremalPoints();
    lowerBound = judge.lowerBound();
  }

  static Approximant of(Approximation problem, ApproximationJudge judge, Host host) {
    Status status = judge.rule(host.control().halt());
    return new Approximant(problem, judge, status, host.end(judge.best().largest()));
  }

  /** Returns the largest weighted distance between the function and this approximant. */
  public double error() {
    return objective();
  }

  /** Returns a bound that no approximant's error is below. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns the coefficient of each basis function. */
  public double[] coefficients() {
    return curve.coefficients().clone();
  }

  /**
   * Returns the coefficients of {@code 1, t, t^2, ...}. At a high degree they cancel so much that
   * rounding them spoils the polynomial: see {@link #errorOfPowers}.
   *
   * @throws IllegalStateException unless the problem is a {@link Approximation#polynomial}
   */
  public double[] powers() {
    return Arrays.stream(exactPowers()).mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /**
   * Returns the largest error, on the points of the {@link #errorCurve}, of the polynomial whose
   * coefficients are exactly the doubles of {@link #powers}. It is infinite if they overflow.
   *
   * @throws IllegalStateException unless the problem is a {@link Approximation#polynomial}
   */
  public double errorOfPowers() {
    BigDecimal[] exact = exactPowers();
    double[] lost = new double[exact.length];
    for (int k = 0; k < lost.length; k++) {
      double rounded = exact[k].doubleValue();
      if (Double.isInfinite(rounded)) {
        return Double.POSITIVE_INFINITY;
      }
      lost[k] = exact[k].subtract(new BigDecimal(rounded)).doubleValue();
    }
    double largest = 0;
    for (double t : errorCurve().points()) {
      double change = 0;
      for (int k = lost.length - 1; k >= 0; k--) {
        change = change * t + lost[k];
      }
      largest = Math.max(largest, Math.abs(errorAt(t) + problem.weight.applyAsDouble(t) * change));
    }
    return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
  }

  private BigDecimal[] exactPowers() {
    if (problem.kind instanceof Approximation.Kind.Chebyshev over) {
      return Bases.powers(over.from(), over.to(), curve.coefficients());
    }
    throw new IllegalStateException("only the answer to Approximation.polynomial has powers");
  }

  /**
   * Returns the filter's impulse response.
   *
   * @throws IllegalStateException unless the problem is a {@link Approximation#filter}
   */
  public double[] taps() {
    if (problem.kind instanceof Approximation.Kind.Filter filter) {
      return Bases.taps(filter.taps(), curve.coefficients());
    }
    throw new IllegalStateException("only the answer to Approximation.filter has taps");
  }

  /** Returns the approximant's value at t. */
  public double valueAt(double t) {
    return ExactSums.dot(problem.basis.apply(t), curve.coefficients());
  }

  /** Returns the points, in rising order, where the error is largest. */
  public double[] extremalPoints() {
    return extremalPoints.clone();
  }

  /** Returns the function minus the approximant, times the weight. */
  public Graph errorCurve() {
    return Graph.of(samples, extremalPoints, t -> t, this::errorAt);
  }

  private double errorAt(double t) {
    return curve.error(samples.blockAt(t));
  }
}
