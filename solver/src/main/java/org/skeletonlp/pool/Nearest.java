package org.skeletonlp.pool;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Finds the columns of a working set that are nearest to its basis, by their reduced costs. */
final class Nearest {
  private Nearest() {}

  /** Looks at the variables in [from, to) whose origin is not negative, and returns origins. */
  static int[] columns(
      int rows, int from, int to, IntToDoubleFunction reducedCost, IntUnaryOperator origin) {
    long[] ranked = new long[to - from];
    int count = 0;
    for (int j = from; j < to; j++) {
      if (origin.applyAsInt(j) >= 0) {
        long distance = Float.floatToRawIntBits((float) Math.abs(reducedCost.applyAsDouble(j)));
        ranked[count++] = (distance << 32) | origin.applyAsInt(j);
      }
    }
    int[] columns = new int[Math.min(count, 64 + 8 * rows)];
    if (columns.length < count) {
      Arrays.sort(ranked, 0, count);
    }
    Arrays.setAll(columns, k -> (int) ranked[k]);
    return columns;
  }
}
