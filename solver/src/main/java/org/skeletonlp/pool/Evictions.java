package org.skeletonlp.pool;

import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.numerics.Tolerance;

/**
 * Picks the columns that make room for new ones, so that the working set stays small. They are
 * those with the largest reduced costs. None goes unless the objective has fallen since the last
 * time, so sifting cannot cycle.
 */
final class Evictions {

  /** Fewer columns than this cost less to price than to choose among. */
  private static final int LEAST_CROWD = 128;

  private final Tableau t;
  private double lastObjective;
  private double threshold;
  private int cursor;

  Evictions(Tableau tableau) {
    t = tableau;
  }

  void reset() {
    lastObjective = Double.POSITIVE_INFINITY;
    cursor = Integer.MAX_VALUE;
  }

  /** Gets ready for about this many new columns. */
  void plan(Verdict verdict, int wanted) {
    cursor = Integer.MAX_VALUE;
    if (verdict != Verdict.OPTIMAL || t.count - t.first < LEAST_CROWD) {
      return;
    }
    double objective = (t.objective() - t.objectiveOffset) / t.objectiveFactor;
    if (objective + Tolerance.REAL_GAIN * Math.abs(objective) < lastObjective) {
      lastObjective = objective;
      cursor = t.first;
      threshold = t.thresholds.dual();
      while (raiseThreshold(wanted)) {}
    }
  }

  /** Moves the threshold up to the mean above it, if that still leaves enough columns. */
  private boolean raiseThreshold(int wanted) {
    double sum = 0;
    int count = 0;
    for (int j = t.first; j < t.count; j++) {
      sum += t.d[j] > threshold ? t.d[j] : 0;
      count += t.d[j] > threshold ? 1 : 0;
    }
    if (2 * count < 3 * wanted) {
      return false;
    }
    threshold = Math.max(sum / count, Math.nextUp(threshold));
    return count > 4 * wanted;
  }

  /** The next variable to give up, or -1. */
  int next() {
    for (; cursor < t.count; cursor++) {
      int j = cursor;
      if (t.d[j] > threshold
          && t.move[j] > 0
          && t.x[j] == 0
          && Double.isInfinite(t.upper[j])
          && t.lower[j] == 0) {
        return cursor++;
      }
    }
    return -1;
  }
}
