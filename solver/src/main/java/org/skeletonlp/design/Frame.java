package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Reflections;
import org.skeletonlp.numerics.DesignTolerance;

/** A few experiments and the criterion's targets, in the well-conditioned basis. */
final class Frame {
  /**
   * Weights, and the directions that they or their dual solution give, in the caller's basis.
   *
   * @param excess how far the sensitivity is above 1 on these points
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Solved(double[] weights, double[][] directions, double excess) {}

  final Criterion criterion;
  final List<Point> points;
  final int rank;

  /** A row for each term of the basis, with an entry for each response. */
  final double[][] terms;

  /** The same for the targets, which are scaled together to length 1. */
  final double[][] targets;

  private final Whitening whitening;
  private final double[][] responses;

  /** Each point's first response, and then their number. */
  private final int[] first;

  Frame(Whitening whitening, Criterion criterion, List<Point> points) {
    this.whitening = whitening;
    this.criterion = criterion;
    this.points = points;
    rank = whitening.rank();
    first = new int[points.size() + 1];
    List<double[]> all = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      double[] block = points.get(i).block();
      for (int k = 0; k < block.length / whitening.terms(); k++) {
        all.add(whitening.of(block, k));
      }
      first[i + 1] = all.size();
    }
    responses = all.toArray(double[][]::new);
    terms = Dense.transposed(responses);
    double[][] white =
        Arrays.stream(criterion.targets()).map(c -> whitening.of(c, 0)).toArray(double[][]::new);
    targets = Dense.transposed(Dense.times(1 / Math.sqrt(Dense.sumOfSquares(white)), white));
  }

  /** Other experiments in the same basis. */
  Frame of(List<Point> others) {
    return new Frame(whitening, criterion, others);
  }

  int size() {
    return points.size();
  }

  boolean hasGroups() {
    return responses.length > size();
  }

  double[] evenWeights() {
    double[] weights = new double[size()];
    Arrays.fill(weights, 1.0 / weights.length);
    return weights;
  }

  /** The first response of any experiment, in this basis. */
  double[] termsOf(Point point) {
    return whitening.of(point.block(), 0);
  }

  /** How that changes over a cell, along an axis on which the point is free. */
  double[] slope(Region region, Point point, int axis) {
    double[] cells = new double[region.axes()];
    cells[axis] = DesignTolerance.DIFFERENCE;
    Point after = region.movedByCells(point.place(), cells);
    Point before = region.movedByCells(point.place(), Dense.times(-1, cells));
    double[] change = termsOf(after);
    Dense.add(change, -1, termsOf(before));
    double distance = after.place()[axis] - before.place()[axis];
    return Dense.times(distance > 0 ? region.step(point.place(), axis) / distance : 0, change);
  }

  /** The triangular R with {@code R'R = M + ridge^2 I}, found without forming M. */
  double[][] factor(double[] weights, double ridge) {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      for (int k = first[i]; weights[i] > 0 && k < first[i + 1]; k++) {
        rows.add(Dense.times(Math.sqrt(weights[i]), responses[k]));
      }
    }
    return new Reflections(Reflections.ridge(rank, ridge), rows.toArray(double[][]::new))
        .triangle();
  }

  /** The sum of the responses' outer products, with weights of any sign. */
  double[][] information(double[] weights) {
    double[][] sum = new double[rank][rank];
    for (int i = 0; i < weights.length; i++) {
      for (int k = first[i]; weights[i] != 0 && k < first[i + 1]; k++) {
        for (int a = 0; a < rank; a++) {
          Dense.add(sum[a], weights[i] * responses[k][a], responses[k]);
        }
      }
    }
    return sum;
  }

  /** Sums a value of each response over each point's responses. */
  double[] byPoint(double[] values) {
    if (!hasGroups()) {
      return values;
    }
    double[] sums = new double[size()];
    for (int i = 0; i < sums.length; i++) {
      for (int k = first[i]; k < first[i + 1]; k++) {
        sums[i] += values[k];
      }
    }
    return sums;
  }

  /** For each point, the inner product of its columns in two matrices. */
  double[] products(double[][] a, double[][] b) {
    double[] sums = new double[responses.length];
    for (int row = 0; row < a.length; row++) {
      Dense.addProducts(sums, a[row], b[row]);
    }
    return byPoint(sums);
  }

  /** One point's column of the entrywise product of the Gram matrices of a and of b. */
  double[] curvature(int point, double[][] a, double[][] b) {
    double[] sums = new double[responses.length];
    for (int k = first[point]; k < first[point + 1]; k++) {
      double[] one = Dense.combine(Dense.column(a, k), a);
      Dense.addProducts(sums, one, a == b ? one : Dense.combine(Dense.column(b, k), b));
    }
    return byPoint(sums);
  }

  /** The targets times the inverse of M, which prove a total variance. */
  double[][] varianceDirections(double[][] factor) {
    return Dense.product(
        Dense.transposed(Dense.solveTransposed(factor, targets)),
        Dense.solveTransposed(factor, Dense.identity(rank)));
  }

  /** Scales weights to sum to 1, and directions so that their mean sensitivity under those is 1. */
  Solved solved(double[] weights, double[][] directions) {
    double[] shares = Dense.times(1 / Dense.sum(weights), weights);
    double[][] images = Dense.product(directions, terms);
    double[] values = products(images, images);
    double mean = Dense.dot(shares, values);
    return new Solved(
        shares,
        whitening.back(Dense.times(1 / Math.sqrt(mean), directions)),
        Arrays.stream(values).max().orElseThrow() / mean - 1);
  }
}
