package org.skeletonlp.judge;

import java.util.Arrays;
import java.util.BitSet;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.numerics.Tolerance;

/** The caller's program, with the rows of slight conflicts moved just far enough to end them. */
final class Widening {
  /** A little more than the conflict needs, so that the feasible set has an inside. */
  private static final double SPARE = 1.25;

  /** Leaves room for the terms to differ at the final point. */
  private static final double MOST = 0.99;

  /** The proof that the caller's own program is infeasible. */
  final Ruling proof;

  private final ProgramData caller;
  private final double tolerance;
  private final double[] lower;
  private final double[] upper;

  /** Rows whose terms faded after they had moved. Only their bounds count as terms from then on. */
  private final BitSet faded = new BitSet();

  Widening(ProgramData caller, double tolerance, Ruling proof) {
    this.caller = caller;
    this.tolerance = tolerance;
    this.proof = proof;
    lower = new double[caller.rows()];
    upper = new double[caller.rows()];
    Arrays.setAll(lower, caller::rowLowerBound);
    Arrays.setAll(upper, caller::rowUpperBound);
  }

  ProgramData program() {
    return caller.withRowBounds(lower.clone(), upper.clone());
  }

  /**
   * Moves the rows of a conflict, each by the same share of its terms. Returns whether any moved.
   *
   * @param rows the check of the claim's point
   */
  boolean end(double[] farkas, RowCheck rows, double infeasibility) {
    double all = 0;
    double counted = 0;
    for (int i = 0; i < lower.length; i++) {
      if (farkas[i] != 0) {
        all += Math.abs(farkas[i]) * rows.terms(i, given(i, farkas[i]));
        counted += Math.abs(farkas[i]) * terms(rows, i, given(i, farkas[i]));
      }
    }
    double needed = counted < all ? infeasibility * all / counted : infeasibility;
    double share = SPARE * needed + Tolerance.ACCURATE;
    boolean moved = false;
    for (int i = 0; i < lower.length; i++) {
      if (farkas[i] != 0) {
        double[] side = farkas[i] > 0 ? lower : upper;
        double given = given(i, farkas[i]);
        double terms = terms(rows, i, given);
        double before = Math.abs(side[i] - given);
        double distance = Math.min(before + share * terms, MOST * tolerance * terms);
        double bound = given - Math.copySign(distance, farkas[i]);
        if (Math.abs(bound - given) > before && Double.isFinite(bound)) {
          side[i] = bound;
          moved = true;
        }
      }
    }
    return moved;
  }

  /** Puts back the rows that moved further than a point's terms allow. Returns whether any had. */
  boolean takeBack(RowCheck rows) {
    boolean any = false;
    for (int i = 0; i < lower.length; i++) {
      double least = caller.rowLowerBound(i);
      double most = caller.rowUpperBound(i);
      boolean tooFar =
          (lower[i] < least && -rows.slack(i, least) > tolerance * rows.terms(i, least))
              || (upper[i] > most && rows.slack(i, most) > tolerance * rows.terms(i, most));
      if (tooFar && !faded.get(i)) {
        faded.set(i);
        lower[i] = least;
        upper[i] = most;
        any = true;
      }
    }
    return any;
  }

  private double given(int row, double multiplier) {
    return multiplier > 0 ? caller.rowLowerBound(row) : caller.rowUpperBound(row);
  }

  private double terms(RowCheck rows, int row, double bound) {
    return faded.get(row) ? Math.abs(bound) : rows.terms(row, bound);
  }
}
