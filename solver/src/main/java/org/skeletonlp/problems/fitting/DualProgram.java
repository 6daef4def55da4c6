package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;

/**
 * States a fit as its dual, which has a row for each regressor and a column for each observation:
 * maximise {@code y'd} subject to {@code |X'd| <= penalties}, which are zero without a lasso. The
 * duals of those rows are the coefficients.
 */
final class DualProgram {
  private static final int LARGEST_WEIGHT_BITS = 18;

  private final Matrix basis;
  private final int count;
  private final List<Slopes> limits;
  private final double[] penalties;

  DualProgram(Matrix basis, Observations observations, double[] penalties) {
    this.basis = basis;
    this.penalties = penalties;
    count = observations.count;
    limits = observations.limits;
  }

  /** The responses are padded. */
  ProgramData of(double[] responses, Slopes slopes, double @Nullable [] weights) {
    return slopes.isMinimax() ? minimax(responses, weights) : quantile(responses, slopes, weights);
  }

  /**
   * The power of two by which the program's objective is smaller than the fit's. Weights become
   * bounds, and the solver takes large bounds for stand-ins for infinity.
   */
  double shrinkage(Slopes slopes, double @Nullable [] weights) {
    double largest =
        weights == null || slopes.isMinimax() ? 0 : Slopes.largest(weights, count, null);
    return Math.scalb(1.0, Math.min(0, LARGEST_WEIGHT_BITS - Math.getExponent(largest)));
  }

  /** Each d lies between the slopes of its observation. */
  private ProgramData quantile(double[] responses, Slopes slopes, double @Nullable [] weights) {
    if (weights == null && limits.isEmpty()) {
      return maximise(basis, responses, Bounds.uniform(-slopes.below(), slopes.above()), 1);
    }
    double[] lower = new double[basis.columns()];
    double[] upper = new double[basis.columns()];
    double shrinkage = shrinkage(slopes, weights);
    for (int j = 0; j < count; j++) {
      double weight = weights == null ? 1 : shrinkage * weights[j];
      lower[j] = 0 - weight * slopes.below();
      upper[j] = weight * slopes.above();
    }
    return maximise(basis, responses, withLimits(lower, upper), shrinkage);
  }

  /** Each d is split by its sign, and a last row makes their sizes sum to 1. */
  private ProgramData minimax(double[] responses, double @Nullable [] weights) {
    int split = Math.multiplyExact(2, count);
    int columns = split + limits.size();
    ColumnWriter signed = new ColumnWriter(basis, basis.rows() + 1, columns);
    double[] costs = new double[Tiles.padded(columns)];
    for (int k = 0; k < columns; k++) {
      int j = k < split ? k / 2 : k - count;
      double weight = weights == null || k >= split ? 1 : weights[j];
      double factor = k < split && k % 2 == 1 ? -weight : weight;
      signed.copy(basis, j, factor);
      signed.put(basis.rows(), k < split ? 1 : 0);
      signed.next();
      costs[k] = factor * responses[j];
    }
    if (limits.isEmpty()) {
      return maximise(signed.finish(), costs, Bounds.NON_NEGATIVE, 1);
    }
    double[] upper = new double[columns];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return maximise(signed.finish(), costs, withLimits(new double[columns], upper), 1);
  }

  private Bounds withLimits(double[] lower, double[] upper) {
    for (int k = 0, j = lower.length - limits.size(); k < limits.size(); k++, j++) {
      lower[j] = 0 - limits.get(k).below();
      upper[j] = limits.get(k).above();
    }
    return Bounds.wrap(lower, upper);
  }

  private ProgramData maximise(Matrix matrix, double[] costs, Bounds bounds, double shrinkage) {
    double[] least = new double[matrix.rows()];
    double[] most = new double[matrix.rows()];
    Arrays.setAll(least, i -> i < penalties.length ? 0 - shrinkage * penalties[i] : 1);
    Arrays.setAll(most, i -> i < penalties.length ? shrinkage * penalties[i] : 1);
    return new ProgramData(
        matrix,
        new Objective(Sense.MAXIMIZE, costs, 0),
        Bounds.wrap(least, most),
        bounds,
        Names.NONE);
  }
}
