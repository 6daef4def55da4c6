package org.skeletonlp.pool;

import org.skeletonlp.numerics.Tolerance;

/**
 * Breaks ties among boxed columns, for any method that works on a sample and then on a band.
 *
 * <p>Where most responses of a fit are equal, most reduced costs are zero. They then tell neither
 * which columns belong in the band nor at which bound to hold the others, and no pivot gains
 * anything. So each cost gets a tiny nudge, which depends on the column's number alone. At that
 * scale the tied columns are a smooth problem of their own, which the sample solves roughly and the
 * band exactly. The rules for a caller are:
 *
 * <ol>
 *   <li>Use the same nudged costs in the sample, to choose the band and the held bounds, and in the
 *       band.
 *   <li>Once the band is optimal, take the nudges off and solve for the duals of the same basis.
 *       The point stays feasible, and a tied column is right at either bound.
 *   <li>Test the held columns against the true costs only. If some must join the band, nudge again.
 * </ol>
 */
public final class Ties {
  private Ties() {}

  /** The most by which a cost is nudged, where costs are usually of this size. */
  public static double reach(double usualCost) {
    return Tolerance.TIE_NUDGE * usualCost;
  }

  /** The share of the reach by which a column's cost is nudged: evenly spread from -1 to 1. */
  public static double nudge(long column) {
    // The mixing step of SplitMix, so that no pattern in the columns' order shows through.
    long bits = (column + 1) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return (bits >> 10) * Tolerance.UNIT_ROUNDOFF;
  }
}
