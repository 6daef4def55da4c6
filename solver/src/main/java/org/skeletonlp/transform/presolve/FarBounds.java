package org.skeletonlp.transform.presolve;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;

/**
 * Bounds such as 1e9 or 1e30, which people write for infinity. Where the optimum is not unique, a
 * vertex on one of them is optimal too, but rounding there would swamp the rest of the answer. So a
 * program is first solved without them, and they come back only if that answer oversteps one.
 */
public final class FarBounds {
  /** From here on, rounding beside a bound spoils the eighth digit of a number near one. */
  private static final double NEAREST = 1e7;

  /** A bound is far only if it is this many times some other bound. */
  private static final double RATIO = 1e4;

  private FarBounds() {}

  /** The size from which this program's bounds are far, or infinity if none is. */
  public static double firstLimit(ProgramData program) {
    if (leastBeyond(program, NEAREST) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    double least =
        Math.min(
            leastNear(program.rowBounds(), program.rows()),
            leastNear(program.bounds(), program.columns()));
    return leastBeyond(
        program, Double.isFinite(least) ? Math.max(NEAREST, RATIO * least) : NEAREST);
  }

  /** The limit to try when this one dropped too much, or infinity. */
  public static double nextLimit(ProgramData program, double limit) {
    return leastBeyond(program, limit * Math.max(RATIO, Math.sqrt(limit)));
  }

  /** The program without the bounds that keep a value within this distance of zero, or more. */
  public static ProgramData without(ProgramData program, double limit) {
    return new ProgramData(
        program.matrix(),
        program.objective(),
        without(program.rowBounds(), program.rows(), limit),
        without(program.bounds(), program.columns(), limit),
        program.names());
  }

  private static Bounds without(Bounds bounds, int count, double limit) {
    double[] lower = new double[stored(bounds, count)];
    double[] upper = new double[lower.length];
    Arrays.setAll(
        lower, k -> isFar(bounds, k, false, limit) ? Double.NEGATIVE_INFINITY : bounds.lower(k));
    Arrays.setAll(
        upper, k -> isFar(bounds, k, true, limit) ? Double.POSITIVE_INFINITY : bounds.upper(k));
    return bounds.isUniform() ? Bounds.uniform(lower[0], upper[0]) : Bounds.wrap(lower, upper);
  }

  /** Whether a point keeps to the bounds that {@link #without} dropped. */
  public static boolean allow(ProgramData program, double limit, Entries point) {
    double[] activities = new double[program.rows()];
    double[] sizes = new double[program.rows()];
    boolean allowed = true;
    for (int k = 0; k < point.count; k++) {
      allowed &= allow(program.bounds(), point.index[k], limit, point.value[k]);
      program.matrix().accumulate(point.index[k], point.value[k], activities, sizes);
    }
    for (int i = 0; i < activities.length; i++) {
      allowed &= allow(program.rowBounds(), i, limit, activities[i]);
    }
    return allowed;
  }

  private static boolean allow(Bounds bounds, int k, double limit, double value) {
    return value < bounds.lower(k)
        ? !isFar(bounds, k, false, limit)
        : value <= bounds.upper(k) || !isFar(bounds, k, true, limit);
  }

  /**
   * Whether something nonbasic with this value stands at zero, for want of a bound that is near.
   */
  public static boolean restsAtZero(Bounds bounds, int k, double value) {
    return value == 0 && bounds.lower(k) <= -NEAREST && bounds.upper(k) >= NEAREST;
  }

  /** A bound that is close to its partner, as in an equation, is meant as it stands. */
  private static boolean isFar(Bounds bounds, int k, boolean upper, double limit) {
    double size = upper ? bounds.upper(k) : -bounds.lower(k);
    return size >= limit && bounds.upper(k) - bounds.lower(k) >= size / 2;
  }

  private static double leastBeyond(ProgramData program, double limit) {
    return Math.min(
        leastBeyond(program.rowBounds(), program.rows(), limit),
        leastBeyond(program.bounds(), program.columns(), limit));
  }

  private static double leastBeyond(Bounds bounds, int count, double limit) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0, end = stored(bounds, count); k < end; k++) {
      if (bounds.upper(k) < least && isFar(bounds, k, true, limit)) {
        least = bounds.upper(k);
      }
      if (-bounds.lower(k) < least && isFar(bounds, k, false, limit)) {
        least = -bounds.lower(k);
      }
    }
    return least;
  }

  private static double leastNear(Bounds bounds, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < stored(bounds, count); k++) {
      if (bounds.lower(k) != 0 && !isFar(bounds, k, false, NEAREST)) {
        least = Math.min(least, Math.abs(bounds.lower(k)));
      }
      if (bounds.upper(k) != 0 && !isFar(bounds, k, true, NEAREST)) {
        least = Math.min(least, Math.abs(bounds.upper(k)));
      }
    }
    return least;
  }

  private static int stored(Bounds bounds, int count) {
    return bounds.isUniform() ? 1 : count;
  }
}
