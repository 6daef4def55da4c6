package org.skeletonlp.columns;

import org.skeletonlp.columns.search.Pieces;
import org.skeletonlp.data.Checks;

/**
 * The values that a parameter t may take: closed intervals, single points, or both. Immutable.
 *
 * <p>An interval is searched by a scan, which is finer at the ends and where the function bends,
 * followed by refinement of every promising local optimum. A second, finer scan checks the answer.
 * A peak that is narrower than its steps can be missed.
 */
public sealed interface Domain permits Pieces {
  /** Returns all t with {@code from <= t <= to}. */
  static Domain interval(double from, double to) {
    Checks.finite("the start of the interval", from);
    Checks.finite("the end of the interval", to);
    if (from > to) {
      throw new IllegalArgumentException(
          "the interval starts at " + from + ", which is after its end " + to);
    }
    Checks.finite("the length of the interval", to - from);
    return Pieces.interval(from, to);
  }

  /** Returns these values and none between them. */
  static Domain points(double... values) {
    if (values.length == 0) {
      throw new IllegalArgumentException("a domain needs at least one point");
    }
    return Pieces.points(Checks.finite("points", values));
  }

  /** Returns the values in either domain. It has the finer of the resolutions that were set. */
  Domain union(Domain other);

  /**
   * Returns this domain with each interval first scanned in this many even steps, from 2 to
   * 16,777,216. By default there are 1,024, or up to 262,144 where the function is seen to vary
   * faster.
   */
  Domain withResolution(int steps);

  /** Returns whether t is in the domain. */
  boolean contains(double t);
}
