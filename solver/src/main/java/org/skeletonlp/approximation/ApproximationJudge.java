package org.skeletonlp.approximation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.approximation.ErrorCurve.Point;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.data.Halt;
import org.skeletonlp.judge.Ruling;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;

/**
 * Keeps the best coefficients and the best lower bound, and trusts no method for either. It
 * searches each error curve itself. A bound is some points with multipliers under which every basis
 * function sums to zero: the mean error under those is then the same for all coefficients.
 */
public final class ApproximationJudge {
  /** Terms that are larger than this beside the function excuse no more rounding. */
  private static final double MOST_CANCELLING = 8;

  private final Kernel kernel;
  private final int terms;
  private Samples samples;
  private ErrorCurve best;

  /** The mean sample under the multipliers of the best bound. */
  private double[] proof;

  /** Starts from all-zero coefficients, so no answer is worse than those. */
  ApproximationJudge(Kernel kernel, Samples samples) {
    this.kernel = kernel;
    this.samples = samples;
    terms = samples.height() - 1;
    best = new ErrorCurve(kernel, samples, new double[terms]);
    proof = new double[terms + 1];
  }

  /** Measures some coefficients. */
  ErrorCurve hear(double[] coefficients) {
    ErrorCurve curve = new ErrorCurve(kernel, samples, coefficients);
    if (curve.largest() < best.largest()) {
      best = curve;
    }
    return curve;
  }

  /** Checks a bound. */
  void hear(List<Point> points, double[] multipliers) {
    double total = 0;
    for (double multiplier : multipliers) {
      total += Math.abs(multiplier);
    }
    double[][] rows = Dense.transposed(points.stream().map(Point::sample).toArray(double[][]::new));
    double[] mean = new double[terms + 1];
    for (int j = 0; j <= terms; j++) {
      mean[j] = ExactSums.dot(rows[j], multipliers) / total;
      if (j < terms && !(Math.abs(mean[j]) <= Tolerance.DATA * samples.size(j))) {
        return;
      }
    }
    if (Math.abs(best.error(mean)) > Math.abs(best.error(proof))) {
      proof = mean;
    }
  }

  /** Adds nodes where these extrema crowd. Later curves are searched on them too. */
  void follow(List<Point> extrema) {
    samples = samples.around(places(extrema));
  }

  /**
   * Searches the best curve afresh on a finer scan, and returns whether that showed nothing new.
   */
  boolean confirm() {
    double before = best.largest();
    samples = samples.finer(places(leading(before / 2)));
    best = new ErrorCurve(kernel, samples, best.coefficients());
    boolean stands =
        best.largest() <= before * (1 + Tolerance.CLOSED_GAP) + Tolerance.DATA * best.terms();
    hear(new double[terms]);
    return stands;
  }

  private List<Point> leading(double least) {
    return best.extrema().stream().filter(point -> Math.abs(point.error()) >= least).toList();
  }

  private static double[] places(List<Point> points) {
    return points.stream().mapToDouble(Point::t).toArray();
  }

  double gap() {
    return best.largest() - Math.abs(best.error(proof));
  }

  /** Whether more work could gain nothing that matters. */
  boolean isSatisfied() {
    return gap() <= negligible();
  }

  boolean hasRisenFrom(double earlierBound) {
    return lowerBound() - earlierBound > negligible();
  }

  private double negligible() {
    return Tolerance.CLOSED_GAP * best.largest() + 2 * Tolerance.EPSILON * best.terms();
  }

  boolean isOptimal() {
    double size = Math.min(best.terms(), MOST_CANCELLING * samples.size(terms));
    double unexcused = Tolerance.EPSILON * (best.terms() - size) / 4;
    return Math.abs(gap()) + unexcused
        <= Tolerance.OPTIMUM * best.largest() + Tolerance.DATA * size;
  }

  public Status rule(@Nullable Halt halt) {
    return halt == null && isOptimal() ? Status.OPTIMAL : Ruling.undecided(halt);
  }

  public ErrorCurve best() {
    return best;
  }

  public Samples samples() {
    return samples;
  }

  /**
   * The bound, less what the rounding of the samples may have added to it. One that is above the
   * error rests on noise in the function, and counts for nothing.
   */
  public double lowerBound() {
    double bound = Math.abs(best.error(proof)) - Tolerance.EPSILON * best.terms();
    return bound > best.largest() && !isOptimal()
        ? 0
        : Math.max(0, Math.min(best.largest(), bound));
  }

  /** How far the multipliers are from summing every basis function to zero. */
  public double dualResidual() {
    double largest = 0;
    for (int j = 0; j < terms; j++) {
      largest = Math.max(largest, Math.abs(proof[j]));
    }
    return largest;
  }

  /** Where the error is largest, as far as the gap can tell. */
  public double[] extremalPoints() {
    double error = best.largest();
    double slack = 4 * (error - lowerBound()) + Tolerance.OPTIMUM * error;
    return places(leading(slack < error / 2 ? error - slack : error));
  }
}
