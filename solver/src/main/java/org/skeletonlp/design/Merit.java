package org.skeletonlp.design;

import java.util.Arrays;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * What the search for whole runs minimises: the loss, but for scale. Where that is a largest
 * variance, a little of the total leads the search across its plateaus.
 */
final class Merit {
  private Merit() {}

  static double of(Frame frame, double[][] factor) {
    if (frame.criterion.kind() == Criterion.Kind.DETERMINANT) {
      return Math.exp(-2 * Dense.logDiagonal(factor) / frame.rank);
    }
    double[][] variances =
        Arrays.stream(axes(frame, factor))
            .map(axis -> new double[] {Dense.dot(axis, axis)})
            .toArray(double[][]::new);
    return ofVariances(frame, variances)[0];
  }

  /** Vectors whose squared lengths are the variances that count, where M is the identity. */
  static double[][] axes(Frame frame, double[][] factor) {
    double[][] roots = Dense.transposed(Dense.solveTransposed(factor, frame.targets));
    return frame.criterion.kind() == Criterion.Kind.EIGENVALUE ? Dense.principalAxes(roots) : roots;
  }

  /** The merit of each column of variances. */
  static double[] ofVariances(Frame frame, double[][] variances) {
    boolean total = frame.criterion.isSmooth();
    double[] merits = new double[variances[0].length];
    double[] largest = new double[merits.length];
    for (double[] row : variances) {
      Dense.add(merits, total ? 1 : DesignTolerance.TIE_BREAK, row);
      for (int j = 0; !total && j < row.length; j++) {
        largest[j] = Math.max(largest[j], row[j]);
      }
    }
    Dense.add(merits, 1, largest);
    return merits;
  }
}
