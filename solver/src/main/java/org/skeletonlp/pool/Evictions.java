package org.skeletonlp.pool;

import org.skeletonlp.numerics.Tolerance;

/**
 * Picks the columns that make room for new ones, so that the working set stays small. They are
 * those with the largest reduced costs. None goes unless the objective has fallen since the last
 * time, so sifting cannot cycle.
 */
final class Evictions {
  /** Fewer columns than this cost less to price than to choose among. */
  private static final int LEAST_CROWD = 128;

  private double lastObjective;
  private double threshold;
  private int cursor;
  private int end;

  static boolean suit(int columns) {
    return columns >= LEAST_CROWD;
  }

  void reset() {
    lastObjective = Double.POSITIVE_INFINITY;
    cancel();
  }

  /** Gives up no more columns until the next plan. */
  void cancel() {
    cursor = end = 0;
  }

  /**
   * Gets ready for about this many new columns.
   *
   * @param d the reduced costs at an optimum, of which those in [from, to) count
   * @param noise a reduced cost up to this is no reason to go
   */
  void plan(double[] d, int from, int to, double noise, double objective, int wanted) {
    if (objective + Tolerance.REAL_GAIN * Math.abs(objective) < lastObjective) {
      lastObjective = objective;
      cursor = from;
      end = to;
      threshold = noise;
      while (raiseThreshold(d, wanted)) {}
    }
  }

  /** Moves the threshold up to the mean above it, if that still leaves enough columns. */
  private boolean raiseThreshold(double[] d, int wanted) {
    double sum = 0;
    int count = 0;
    for (int j = cursor; j < end; j++) {
      sum += d[j] > threshold ? d[j] : 0;
      count += d[j] > threshold ? 1 : 0;
    }
    if (2 * count < 3 * wanted) {
      return false;
    }
    threshold = Math.max(sum / count, Math.nextUp(threshold));
    return count > 4 * wanted;
  }

  /** The next variable to give up, or -1. */
  int next(double[] d) {
    for (; cursor < end; cursor++) {
      if (d[cursor] > threshold) {
        return cursor++;
      }
    }
    return -1;
  }
}
