package org.skeletonlp.judge;

import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Tolerance;

/** What is wrong with one side of a certificate: its rows, or its columns. Reusable. */
final class Faults {
  /** The largest fault, as a share of its sum's terms. Infinite if a sum cannot be trusted. */
  double error;

  /** The largest fault in the caller's units. */
  double residual;

  /** Whether a tie may be no tie, since its sum's rounding is as large as one of its terms. */
  boolean swallowed;

  void clear() {
    error = residual = 0;
    swallowed = false;
  }

  void note(double fault, double terms) {
    double share = fault / terms;
    error = share <= error ? error : Double.isNaN(share) ? Double.POSITIVE_INFINITY : share;
    residual = Math.max(residual, fault);
  }

  /** Refuses a sum that overflowed or underflowed. */
  void checkRange(double terms, double leastTerm) {
    if (!isInRange(terms, leastTerm)) {
      error = Double.POSITIVE_INFINITY;
    }
  }

  static boolean isInRange(Sum sum) {
    return isInRange(sum.size(), sum.least());
  }

  private static boolean isInRange(double terms, double leastTerm) {
    return terms < Double.POSITIVE_INFINITY && Math.max(terms, leastTerm) >= Tolerance.UNDERFLOW;
  }

  /**
   * Hears of a tie that the certificate does not need, and so cannot vouch for. The sum's own
   * constant, a cost or a bound, can take up the rounding unless that dwarfs it.
   */
  void noteTie(double constant, double terms, double leastTerm) {
    swallowed |= (constant != 0 ? Math.abs(constant) : leastTerm) < Tolerance.SWALLOWED * terms;
  }
}
