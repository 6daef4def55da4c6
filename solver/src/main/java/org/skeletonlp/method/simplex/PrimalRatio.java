package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;

/**
 * Harris's two-pass ratio test: of the variables that block within the tolerance, the one with the
 * largest pivot leaves. An infeasible variable blocks where it becomes feasible.
 */
public final class PrimalRatio {
  /** The last bits of a pivot carry its position. A dense basis has fewer rows than they hold. */
  private static final long POSITION_BITS = (1 << 16) - 1;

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
    double tolerance = t.tolerances.primal;
    double negligible = t.tolerances.pivot;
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

  /**
   * The same test for a feasible basis of structurals in [0, infinity), without the branches on
   * signs that no processor can predict. Positive doubles order as their bits do.
   *
   * @return false if the general test is needed, as nothing blocks
   */
  boolean runStandard(Tableau t, double[] column) {
    double tolerance = t.tolerances.primal;
    double[] value = t.basicValue;
    long negligible = Double.doubleToRawLongBits(t.tolerances.pivot);
    long least = Long.MAX_VALUE;
    long largest = 0;
    for (int p = 0; p < t.rows; p++) {
      long entry = Double.doubleToRawLongBits(column[p]);
      long relaxed = Double.doubleToRawLongBits((value[p] + tolerance) / column[p]);
      long harmless = (entry | (entry - negligible)) >> 63;
      least = lesser(least, (relaxed | harmless) & Long.MAX_VALUE);
      largest = -lesser(-largest, -(entry & Long.MAX_VALUE));
    }
    if (least == Long.MAX_VALUE) {
      return false;
    }
    double limit = Double.longBitsToDouble(least);
    long best = 0;
    for (int p = 0; p < t.rows; p++) {
      long entry = Double.doubleToRawLongBits(column[p]);
      long beyond = (entry | Double.doubleToRawLongBits(limit * column[p] - value[p])) >> 63;
      best = -lesser(-best, -(((entry & ~POSITION_BITS) | p) & ~beyond));
    }
    position = (int) (best & POSITION_BITS);
    step = value[position] > 0 ? value[position] / column[position] : 0;
    atUpper = false;
    columnSize = Double.longBitsToDouble(largest);
    return best != 0 && column[position] > t.tolerances.pivot;
  }

  private static long lesser(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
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
