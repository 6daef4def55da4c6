package org.skeletonlp.conflict;

import org.skeletonlp.conflict.Subset.Side;
import org.skeletonlp.model.LinearProgram;

/**
 * The part that each row and bound has in a proof of infeasibility. The multipliers of the bounds
 * are {@code -A'y}, so that a positive one always stands for a lower bound.
 */
final class Multipliers {
  private final double[] value;

  /** How large each would be, were every row's part in the proof as large as the largest. */
  private final double[] scale;

  Multipliers(LinearProgram program, double[] y) {
    int rows = program.rows();
    value = new double[rows + program.columns()];
    scale = new double[value.length];
    double[] size = typicalEntries(program);
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      largest = Math.max(largest, Math.abs(y[i]) * size[i]);
    }
    for (int i = 0; i < rows; i++) {
      value[i] = y[i];
      scale[i] = largest / size[i];
    }
    for (int j = 0; j < program.columns(); j++) {
      int place = rows + j;
      program.forEachInColumn(
          j,
          (i, entry) -> {
            value[place] -= y[i] * entry;
            scale[place] += y[i] == 0 ? 0 : scale[i] * Math.abs(entry);
          });
    }
  }

  /** From 0 to 1, and the same in whatever units the rows are. */
  double share(int place) {
    return value[place] == 0 ? 0 : Math.abs(value[place]) / scale[place];
  }

  /** The bound that the proof uses; none if its share is no more than the given one. */
  Side side(int place, double negligible) {
    return share(place) <= negligible ? Side.NONE : value[place] > 0 ? Side.LOWER : Side.UPPER;
  }

  /** The geometric mean of each row, which a single huge or tiny entry hardly moves. */
  private static double[] typicalEntries(LinearProgram program) {
    double[] logs = new double[program.rows()];
    int[] counts = new int[program.rows()];
    for (int j = 0; j < program.columns(); j++) {
      program.forEachInColumn(
          j,
          (i, entry) -> {
            logs[i] += entry == 0 ? 0 : Math.getExponent(entry);
            counts[i] += entry == 0 ? 0 : 1;
          });
    }
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.pow(2, logs[i] / Math.max(1, counts[i]));
    }
    return logs;
  }
}
