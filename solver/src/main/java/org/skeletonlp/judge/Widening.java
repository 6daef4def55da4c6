package org.skeletonlp.judge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.numerics.Tolerance;

/** The caller's program, with the rows of a slight conflict moved just far enough to end it. */
final class Widening {
  /** A little more than the conflict needs, so that the feasible set has an inside. */
  private static final double SPARE = 1.25;

  /** Leaves room for the terms to differ at the final point. */
  private static final double MOST = 0.99;

  private Widening() {}

  /**
   * Returns null if no row may move further.
   *
   * @param tried the program that the Farkas vector is for, which may be widened already
   * @param rows the check of the claim's point
   */
  static @Nullable ProgramData of(
      ProgramData caller,
      ProgramData tried,
      double[] farkas,
      RowCheck rows,
      double infeasibility,
      double tolerance) {
    double[] lower = new double[tried.rows()];
    double[] upper = new double[tried.rows()];
    Arrays.setAll(lower, tried::rowLowerBound);
    Arrays.setAll(upper, tried::rowUpperBound);
    boolean moved = false;
    for (int i = 0; i < lower.length; i++) {
      if (farkas[i] != 0) {
        double[] side = farkas[i] > 0 ? lower : upper;
        double given = farkas[i] > 0 ? caller.rowLowerBound(i) : caller.rowUpperBound(i);
        double terms = rows.terms(i, given);
        double before = Math.abs(side[i] - given);
        double wanted = before + (SPARE * infeasibility + Tolerance.DATA / 4) * terms;
        double bound = given - Math.copySign(Math.min(wanted, MOST * tolerance * terms), farkas[i]);
        if (Math.abs(bound - given) > before && Double.isFinite(bound)) {
          side[i] = bound;
          moved = true;
        }
      }
    }
    return moved ? tried.withRowBounds(lower, upper) : null;
  }
}
