package org.skeletonlp.method.exact;

import org.skeletonlp.data.Matrix;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Tolerance;

/** A sum of multiples of columns in doubles, with a bound on each row's error. */
final class Activities {
  final double[] sum;

  /** The sum of the sizes of each row's terms. */
  final double[] magnitude;

  private final Matrix matrix;
  private final Effort effort;
  private final long columnCost;
  private long terms;
  private double mass;

  Activities(Matrix matrix, Effort effort) {
    this.matrix = matrix;
    this.effort = effort;
    columnCost = 10 + 2 * matrix.entries() / Math.max(1, matrix.columns());
    sum = new double[matrix.rows()];
    magnitude = new double[matrix.rows()];
  }

  /** Adds a column times the estimate of a number that is not zero. */
  void add(int column, double factor) {
    effort.spend(columnCost);
    matrix.accumulate(column, factor, sum, magnitude);
    if (Math.abs(factor) < Tolerance.LEAST_FACTOR) {
      // The factor may have underflowed. These cancel in the sum, and stay in the magnitude.
      matrix.accumulate(column, Tolerance.LEAST_FACTOR, sum, magnitude);
      matrix.accumulate(column, -Tolerance.LEAST_FACTOR, sum, magnitude);
      terms += 2;
    }
    terms++;
    mass += Math.abs(factor);
  }

  double error(int row) {
    return Estimates.roundoff(terms) * magnitude[row] + Tolerance.UNDERFLOW_LOSS * (1 + mass);
  }
}
