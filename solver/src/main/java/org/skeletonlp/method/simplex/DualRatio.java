package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.numerics.Tolerance;

/**
 * The dual ratio test with bound flipping. The dual objective is concave along the step, with a
 * breakpoint for each variable; boxed variables are flipped and passed while it still rises. A
 * weighted quickselect finds the top in linear time, and Harris's rule picks a large pivot there.
 */
final class DualRatio {

  /** The entries that are sampled from a long row, and how many times as many it must have. */
  private static final int SAMPLED = 96;

  private static final int LEAST_STRIDE = 8;

  /** The horizon lies this many sampled breakpoints beyond where this many slopes are used up. */
  private static final int SPARE = 2;

  private static final double MARGIN = 1.5;

  /** The first {@link #flips} of these are to be flipped. */
  int[] variable = new int[0];

  int flips;

  private double[] breakpoint = new double[0];
  private double[] size = new double[0];
  private double[] slopeLoss = new double[0];
  private final IndexedVector near = new IndexedVector(0);
  private int count;

  /**
   * Returns the entering variable, or -1 if the row cannot be made feasible.
   *
   * @param violation the leaving variable's, with its sign
   */
  int run(Tableau t, IndexedVector row, double violation) {
    if (variable.length < t.x.length) {
      variable = new int[t.x.length];
      breakpoint = new double[t.x.length];
      size = new double[t.x.length];
      slopeLoss = new double[t.x.length];
    }
    double sign = Math.signum(violation);
    double slope = Math.abs(violation) - t.thresholds.primal;
    double horizon = horizon(t, row, sign, slope);
    flips = collect(t, within(t, row, sign * horizon), sign, 1, horizon) ? pass(slope) : 0;
    if (flips == count && horizon < Double.POSITIVE_INFINITY) {
      flips = collect(t, row, sign, 1, Double.POSITIVE_INFINITY) ? pass(slope) : 0;
    }
    return flips == count ? -1 : backOff(largestPivot(t.thresholds.dual));
  }

  /**
   * A step that is very likely too long, going by a sample of a long row. Most steps pass only a
   * few of the breakpoints, and the others then need not be listed.
   */
  private double horizon(Tableau t, IndexedVector row, double sign, double slope) {
    int stride = row.count / SAMPLED;
    if (stride < LEAST_STRIDE || !collect(t, row, sign, stride, Double.POSITIVE_INFINITY)) {
      return Double.POSITIVE_INFINITY;
    }
    int passed = pass(MARGIN * slope / stride);
    if (passed + SPARE >= count) {
      return Double.POSITIVE_INFINITY;
    }
    for (int at = passed; at <= passed + SPARE; at++) {
      int least = at;
      for (int k = at + 1; k < count; k++) {
        least = breakpoint[k] < breakpoint[least] ? k : least;
      }
      swap(at, least);
    }
    return Math.max(0, breakpoint[passed + SPARE]) + t.thresholds.dual / size[passed + SPARE];
  }

  /** Of a full row, the entries whose reduced costs this step would bring to zero or beyond. */
  private IndexedVector within(Tableau t, IndexedVector row, double step) {
    int end = t.count;
    if (Double.isInfinite(step) || t.hasFree() || row.count < end / 2) {
      return row;
    }
    double[] left = slopeLoss;
    double[] entries = row.values;
    double[] move = t.move;
    double[] d = t.d;
    // The JIT turns this loop into vector code.
    for (int j = 0; j < end; j++) {
      left[j] = move[j] * (d[j] - step * entries[j]);
    }
    near.reset(t.x.length);
    for (int j = t.kernel.firstAtMost(left, 0, end, 0);
        j >= 0;
        j = t.kernel.firstAtMost(left, j + 1, end, 0)) {
      near.put(j, entries[j]);
    }
    return near;
  }

  /**
   * Lists the breakpoints of every stride-th entry, apart from those beyond the horizon or beyond
   * one that cannot be passed. Returns whether any can be.
   */
  private boolean collect(Tableau t, IndexedVector row, double sign, int stride, double horizon) {
    double tolerance = t.thresholds.dual;
    double negligible = t.thresholds.pivot;
    double limit = horizon;
    boolean anyFree = t.hasFree();
    boolean anyBoxed = false;
    count = 0;
    for (int k = 0; k < row.count; k += stride) {
      int j = row.index[k];
      double entry = sign * row.values[j];
      if (anyFree && t.move[j] != 0 && t.isFree(j)) {
        t.move[j] = entry > 0 ? 1 : -1;
      }
      double rate = entry * t.move[j];
      double slack = t.d[j] * t.move[j];
      // Of these tests, only the first mostly comes out one way.
      if (slack <= limit * rate && rate > negligible) {
        double range = t.upper[j] - t.lower[j];
        if (range < Double.POSITIVE_INFINITY) {
          anyBoxed = true;
        } else if (slack + tolerance < limit * rate) {
          limit = Math.max(0, slack + tolerance) / rate;
        }
        variable[count] = j;
        breakpoint[count] = slack / rate;
        size[count] = rate;
        slopeLoss[count++] = rate * range;
      }
    }
    return anyBoxed;
  }

  /** Moves the breakpoints that the slope can pay for to the front, and counts them. */
  private int pass(double initialSlope) {
    double slope = initialSlope;
    int from = 0;
    int to = count;
    while (from < to) {
      double split = breakpoint[(from + to) >>> 1];
      int less = from;
      int more = to;
      double loss = 0;
      for (int k = from; k < more; ) {
        if (breakpoint[k] < split) {
          loss += slopeLoss[k];
          swap(k++, less++);
        } else if (breakpoint[k] > split) {
          swap(k, --more);
        } else {
          k++;
        }
      }
      if (loss >= slope) {
        to = less;
        continue;
      }
      slope -= loss;
      for (from = less; from < more; from++) {
        if (slopeLoss[from] >= slope) {
          return from;
        }
        slope -= slopeLoss[from];
      }
    }
    return from;
  }

  private int largestPivot(double tolerance) {
    double limit = Double.POSITIVE_INFINITY;
    for (int k = flips; k < count; k++) {
      double relaxed = breakpoint[k] + tolerance / size[k];
      limit = relaxed < limit ? relaxed : limit;
    }
    limit = Math.max(0, limit);
    int best = flips;
    double largest = 0;
    for (int k = flips; k < count; k++) {
      if (breakpoint[k] <= limit && size[k] > largest) {
        largest = size[k];
        best = k;
      }
    }
    return earliestAsGood(best);
  }

  /**
   * Each boxed variable that is passed without a flip takes from the dual objective. Where many
   * breakpoints lie within the tolerance that undoes the step's gain, so the step ends at the first
   * of them whose pivot is sound.
   */
  private int earliestAsGood(int largest) {
    int best = largest;
    for (int k = flips; k < count; k++) {
      if (breakpoint[k] < breakpoint[best]
          && slopeLoss[k] < Double.POSITIVE_INFINITY
          && size[k] >= Tolerance.SOUND_PIVOT * size[largest]) {
        best = k;
      }
    }
    return best;
  }

  /** Returns the chosen variable, or an earlier one if its pivot is far larger. */
  private int backOff(int chosen) {
    double largest = 0;
    for (int k = 0; k < flips; k++) {
      largest = size[k] > largest ? size[k] : largest;
    }
    double enough = Tolerance.BACK_OFF * Math.min(1, largest);
    if (size[chosen] >= enough) {
      return variable[chosen];
    }
    int last = -1;
    for (int k = 0; k < flips; k++) {
      if (size[k] >= enough && (last < 0 || breakpoint[k] > breakpoint[last])) {
        last = k;
      }
    }
    int entering = variable[last];
    double step = breakpoint[last];
    int kept = 0;
    for (int k = 0; k < flips; k++) {
      if (breakpoint[k] < step) {
        variable[kept++] = variable[k];
      }
    }
    flips = kept;
    return entering;
  }

  private void swap(int a, int b) {
    int held = variable[a];
    variable[a] = variable[b];
    variable[b] = held;
    swap(breakpoint, a, b);
    swap(size, a, b);
    swap(slopeLoss, a, b);
  }

  private static void swap(double[] values, int a, int b) {
    double held = values[a];
    values[a] = values[b];
    values[b] = held;
  }
}
