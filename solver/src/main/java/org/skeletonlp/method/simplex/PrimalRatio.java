package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;

/**
 * Harris's two-pass ratio test: of the variables that block within the tolerance, the one with the
 * largest pivot leaves. An infeasible variable blocks where it becomes feasible.
 */
public final class PrimalRatio {

  /** The position that blocks, or -1 if none does within the range. */
  public int position;

  /** How far the entering variable moves; never negative, and infinite along a ray. */
  public double step;

  /** Whether the blocking variable stops at its upper bound. */
  public boolean atUpper;

  /** The largest entry of the column. */
  double columnSize;

  private int[] candidates = new int[0];
  private double[] distances = new double[0];

  /**
   * Finds what stops an entering variable.
   *
   * @param direction 1 if it rises and -1 if it falls
   * @param range the distance to its own bound
   */
  public void run(Tableau t, IndexedVector column, double direction, double range) {
    if (candidates.length < t.rows) {
      candidates = new int[t.rows];
      distances = new double[t.rows];
    }
    double tolerance = t.thresholds.primal;
    double negligible = t.thresholds.pivot;
    double limit = Double.POSITIVE_INFINITY;
    double largest = 0;
    int count = 0;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      double rate = -direction * column.values[p];
      double size = Math.abs(rate);
      largest = size > largest ? size : largest;
      double distance = distance(t, p, rate > 0, tolerance);
      if (size > negligible && distance < limit * size) {
        double relaxed = (distance + tolerance) / size;
        limit = relaxed < limit ? relaxed : limit;
        candidates[count] = p;
        distances[count++] = distance;
      }
    }
    columnSize = largest;
    position = -1;
    step = range;
    if (range > limit) {
      chooseLargestPivot(column, count, limit);
      int j = t.basic[position];
      double reached = t.basicValue[position] - direction * step * column.values[position];
      atUpper = t.upper[j] - reached < reached - t.lower[j];
    }
  }

  private static double distance(Tableau t, int p, boolean rising, double tolerance) {
    int j = t.basic[p];
    double toUpper = t.upper[j] - t.basicValue[p];
    double toLower = t.basicValue[p] - t.lower[j];
    double ahead = rising ? toUpper : toLower;
    double behind = rising ? toLower : toUpper;
    return behind < -tolerance ? -behind : ahead < -tolerance ? Double.POSITIVE_INFINITY : ahead;
  }

  private void chooseLargestPivot(IndexedVector column, int count, double limit) {
    double best = 0;
    for (int k = 0; k < count; k++) {
      double size = Math.abs(column.values[candidates[k]]);
      if (size > best && distances[k] / size <= limit) {
        best = size;
        position = candidates[k];
        step = distances[k] > 0 ? distances[k] / size : 0;
      }
    }
  }
}
