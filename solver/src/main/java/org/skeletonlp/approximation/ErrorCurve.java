package org.skeletonlp.approximation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.skeletonlp.columns.search.Dips;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.numerics.Tolerance;

/**
 * The weighted error of some coefficients, with all its extrema. A sample holds the basis and then
 * the function, each times the weight.
 */
public final class ErrorCurve {
  private static final double ROUGHNESS = 16 * Tolerance.EPSILON;

  /** The sample at t, and the error there. */
  @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
  record Point(double t, double[] sample, double error) {}

  private final double[] coefficients;
  private final double[] factors;
  private final List<Point> extrema = new ArrayList<>();
  private double largest;
  private double terms;

  ErrorCurve(Kernel kernel, Samples samples, double[] coefficients) {
    this.coefficients = coefficients;
    factors = Values.append(Dense.times(-1, coefficients), 1);
    for (int j = 0; j < factors.length; j++) {
      terms += Math.abs(factors[j]) * samples.size(j);
    }
    if (!Double.isFinite(terms)) {
      largest = Double.POSITIVE_INFINITY;
      return;
    }
    double[] values = new double[Tiles.padded(samples.count())];
    kernel.price(samples.tiles(), 0, values.length, 0, values, factors, values);
    findPeaks(samples, values, 1);
    findPeaks(samples, Dense.times(-1, values), -1);
    extrema.sort(Comparator.comparingDouble(Point::t));
  }

  /** The values are minus the error times the sign. */
  private void findPeaks(Samples samples, double[] values, double sign) {
    double noise = Tolerance.EPSILON * terms / 4;
    List<Dips.Found> dips =
        new Dips(samples, values)
            .negative(t -> -sign * error(samples.blockAt(t)), Integer.MAX_VALUE, noise, n -> noise);
    dips.sort(Comparator.comparingInt(Dips.Found::node));
    List<Dips.Found> distinct = new ArrayList<>();
    for (Dips.Found dip : dips) {
      int last = distinct.size() - 1;
      if (last < 0 || areApart(samples, values, distinct.get(last), dip)) {
        distinct.add(dip);
      } else if (dip.value() < distinct.get(last).value()) {
        distinct.set(last, dip);
      }
    }
    for (Dips.Found dip : distinct) {
      Point peak = at(dip.place(), samples.blockAt(dip));
      extrema.add(peak);
      largest = Math.max(largest, Math.abs(peak.error));
    }
  }

  /** Rounding roughens a peak into many, with only shallow valleys between them. */
  private boolean areApart(Samples samples, double[] values, Dips.Found one, Dips.Found other) {
    double floor = Math.min(0, Math.max(one.value(), other.value()) + ROUGHNESS * terms);
    for (int node = one.node(); node < other.node(); node++) {
      if (values[node] > floor || !samples.isLinked(node)) {
        return true;
      }
    }
    return false;
  }

  Point at(double t, double[] sample) {
    return new Point(t, sample, error(sample));
  }

  public double error(double[] sample) {
    return ExactSums.dot(sample, factors);
  }

  /** Not a copy. */
  public double[] coefficients() {
    return coefficients;
  }

  /** In rising order. */
  List<Point> extrema() {
    return extrema;
  }

  public double largest() {
    return largest;
  }

  /** A bound on the sizes of the terms that are summed in an error. */
  double terms() {
    return terms;
  }
}
