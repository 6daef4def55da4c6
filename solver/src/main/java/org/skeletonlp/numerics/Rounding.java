package org.skeletonlp.numerics;

import java.math.BigInteger;

/** Turns integers and quotients of any size into doubles. */
public final class Rounding {
  private static final int PRECISION = 53;
  private static final int LEAST_EXPONENT = -1074;

  private Rounding() {}

  /** The double nearest to a quotient with a positive denominator; a tie goes to the even one. */
  public static double nearest(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() == 0) {
      return 0;
    }
    BigInteger size = numerator.abs();
    int exponent = size.bitLength() - denominator.bitLength() - (PRECISION + 2);
    BigInteger[] division =
        exponent < 0
            ? size.shiftLeft(-exponent).divideAndRemainder(denominator)
            : size.divideAndRemainder(denominator.shiftLeft(exponent));
    int length = division[0].bitLength();
    int dropped = Math.max(length - PRECISION, LEAST_EXPONENT - exponent);
    if (dropped > length) {
      return numerator.signum() * 0.0;
    }
    // The last bit stands for the remainder, so that only a true tie looks like one.
    long bits = division[0].longValue() | division[1].signum();
    long odd = (bits >> dropped) & 1;
    long rounded = (bits + (1L << (dropped - 1)) - 1 + odd) >> dropped;
    return numerator.signum() * Math.scalb((double) rounded, exponent + dropped);
  }

  /** {@code integer * 2^shift}, off by at most 2^-52 of itself, or by the least double. */
  public static double rough(BigInteger integer, int shift) {
    int excess = excess(integer);
    return Math.scalb((double) integer.shiftRight(excess).longValue(), excess + shift);
  }

  /** A quotient times {@code 2^shift}, off by at most 2^-51 of itself, or by the least double. */
  public static double roughQuotient(BigInteger numerator, BigInteger denominator, int shift) {
    int above = excess(numerator);
    int below = excess(denominator);
    return Math.scalb(rough(numerator, -above) / rough(denominator, -below), above - below + shift);
  }

  private static int excess(BigInteger integer) {
    return Math.max(0, integer.bitLength() - 62);
  }
}
