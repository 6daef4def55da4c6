package org.skeletonlp.method.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Terminating;

/** Reads the exact entries of a row or a column at given places, at the cost of the fewer. */
final class Coefficients {
  /** Receives a non-zero, and its position among the places that were asked for. */
  interface Visitor {
    void visit(int position, Terminating entry);
  }

  /** The effort of finding the decimal of a double. */
  static final int CONVERSION = 500;

  private final ExactProgram program;
  private final Matrix matrix;
  private final Effort effort;
  private @Nullable SparseMatrix transposed;

  Coefficients(ExactProgram program, Effort effort) {
    this.program = program;
    this.matrix = program.program().matrix();
    this.effort = effort;
  }

  /** The places are in rising order. */
  void inColumn(int column, int[] rows, Visitor visitor) {
    along(false, column, rows, visitor);
  }

  void inRow(int row, int[] columns, Visitor visitor) {
    along(true, row, columns, visitor);
  }

  /** The product of a row, or else a column, with a vector's numerators. */
  Terminating dot(boolean isRow, int line, ExactVector vector) {
    Terminating[] sum = {Terminating.ZERO};
    along(
        isRow,
        line,
        vector.index,
        (k, entry) -> {
          effort.spendOnProduct(vector.numerator[k], entry.digits());
          sum[0] = sum[0].plus(entry.times(vector.numerator[k]));
        });
    return sum[0];
  }

  private void along(boolean isRow, int line, int[] places, Visitor visitor) {
    effort.spend(10);
    if (places.length == 0) {
      return;
    }
    if (matrix instanceof DenseMatrix dense) {
      for (int k = 0; k < places.length; k++) {
        int row = isRow ? line : places[k];
        int column = isRow ? places[k] : line;
        offer(row, column, dense.tiles().get(row, column), k, visitor);
      }
      return;
    }
    SparseMatrix lines = isRow ? transposed() : matrix.sparse();
    int from = lines.start[line];
    int to = lines.start[line + 1];
    boolean fewPlaces = places.length < to - from;
    for (int step = 0; step < Math.min(places.length, to - from); step++) {
      int k = fewPlaces ? step : Arrays.binarySearch(places, lines.index[from + step]);
      int at = fewPlaces ? Arrays.binarySearch(lines.index, from, to, places[k]) : from + step;
      effort.spend(20);
      if (k >= 0 && at >= 0) {
        offer(isRow ? line : places[k], isRow ? places[k] : line, lines.value[at], k, visitor);
      }
    }
  }

  private void offer(int row, int column, double nearest, int position, Visitor visitor) {
    effort.spend(nearest == 0 ? 3 : program.isBinary() ? 30 : CONVERSION);
    if (nearest != 0) {
      visitor.visit(position, program.entry(row, column, nearest));
    }
  }

  private SparseMatrix transposed() {
    if (transposed == null) {
      effort.spend(10 * matrix.entries());
      transposed = matrix.sparse().transpose();
    }
    return transposed;
  }
}
