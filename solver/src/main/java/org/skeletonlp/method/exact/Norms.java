package org.skeletonlp.method.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.numerics.Effort;

/** The sums of the sizes of each column's entries, and of each row's, found when first needed. */
final class Norms {
  private final Matrix matrix;
  private final Effort effort;
  private double @Nullable [] columns;
  private double @Nullable [] rows;

  Norms(Matrix matrix, Effort effort) {
    this.matrix = matrix;
    this.effort = effort;
  }

  double[] ofColumns() {
    if (columns == null) {
      double[] ones = new double[matrix.rows()];
      Arrays.fill(ones, 1);
      columns = new double[matrix.columns()];
      long cost = 5 + matrix.entries() / Math.max(1, columns.length);
      for (int j = 0; j < columns.length; j++) {
        effort.spend(cost);
        columns[j] = matrix.absoluteDot(j, ones);
      }
    }
    return columns;
  }

  /** About how much the rows change when a nonbasic variable moves by one. */
  double ofEntering(int variable) {
    return variable < matrix.columns() ? ofColumns()[variable] : 1;
  }

  /** About how much a basic variable changes when the columns move by one. */
  double ofLeaving(int variable) {
    if (variable < matrix.columns()) {
      return 1;
    }
    if (rows == null) {
      Activities all = new Activities(matrix, effort);
      for (int j = 0; j < matrix.columns(); j++) {
        all.add(j, 1);
      }
      rows = all.magnitude;
    }
    return rows[variable - matrix.columns()];
  }
}
