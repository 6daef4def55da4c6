package org.skeletonlp.approximation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.approximation.ErrorCurve.Point;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.method.dense.Reflections;
import org.skeletonlp.numerics.Tolerance;

/** The units in which the methods work: every basis function and the function have size 1. */
final class Scales {
  /** A coarse scan keeps this many nodes for each term. */
  private static final int NODES_FOR_EACH_TERM = 4;

  private static final int LEAST_NODES = 256;

  /** The least ridge, which keeps an error's own rounding from moving the coefficients far. */
  private static final double LEAST_RIDGE = 8 * Tolerance.EPSILON;

  final int terms;
  private final double[] factors;

  Scales(Samples samples) {
    terms = samples.height() - 1;
    factors = new double[terms + 1];
    Arrays.setAll(
        factors,
        j -> samples.size(j) > 0 ? Math.scalb(1.0, -Math.getExponent(samples.size(j))) : 1);
  }

  /** The first entries of a sample, times a weight. */
  double[] row(double[] sample, int count, double weight) {
    double[] row = new double[count];
    for (int j = 0; j < count; j++) {
      row[j] = sample[j] * factors[j] * weight;
    }
    return row;
  }

  double error(double unscaled) {
    return unscaled * factors[terms];
  }

  /** Some coefficients plus a multiple of a step that is in these units. */
  double[] moved(double[] coefficients, double multiple, double[] step) {
    double[] moved = new double[terms];
    Arrays.setAll(moved, j -> coefficients[j] + multiple * step[j] * factors[j] / factors[terms]);
    return moved;
  }

  /**
   * Least squares on rows whose squared weights have this sum. Its ridge is just high enough that
   * huge coefficients gain nothing by fitting the basis's rounding to an error of this scaled size.
   */
  Reflections leastSquares(double[][] rows, double weight, double error) {
    double square = Tolerance.EPSILON * error / 4 + LEAST_RIDGE * LEAST_RIDGE;
    return new Reflections(Reflections.ridge(terms, Math.sqrt(weight * square)), rows);
  }

  /** Nodes spread over a scan, with the ends of its intervals. */
  List<Point> coarse(Samples samples, ErrorCurve curve) {
    int stride = Math.max(1, samples.count() / Math.max(LEAST_NODES, NODES_FOR_EACH_TERM * terms));
    List<Point> points = new ArrayList<>();
    int sinceEnd = 0;
    for (int node = 0; node < samples.count(); node++) {
      boolean end = samples.isLinked(node - 1) != samples.isLinked(node);
      sinceEnd = end ? 0 : sinceEnd + 1;
      if (sinceEnd % stride == 0 || isNearEnd(samples, node, stride)) {
        points.add(curve.at(samples.place(node), samples.block(node)));
      }
    }
    return points;
  }

  private static boolean isNearEnd(Samples samples, int node, int stride) {
    int reach = Math.min(2 * stride, LEAST_NODES);
    for (int k = 1; k <= reach && samples.isLinked(node); k++) {
      if (!samples.isLinked(node - k) || !samples.isLinked(node + k)) {
        return true;
      }
    }
    return false;
  }
}
