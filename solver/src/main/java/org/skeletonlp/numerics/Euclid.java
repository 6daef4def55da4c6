package org.skeletonlp.numerics;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Euclid's algorithm in Lehmer's form, which finds many quotients at a time from leading words. On
 * long numbers it is far quicker than {@link BigInteger#gcd}.
 */
public final class Euclid {
  /** A quotient of so many bits is hardly ever chance. */
  private static final int TELLING_BITS = 34;

  private final Effort effort;
  private final boolean extended;
  private BigInteger larger;
  private BigInteger smaller;

  /** The multiples of the first smaller number that give the two, modulo the first larger one. */
  private BigInteger largerFactor = BigInteger.ZERO;

  private BigInteger smallerFactor = BigInteger.ONE;

  /** A fraction with a positive denominator. */
  public record Fraction(BigInteger numerator, BigInteger denominator) {}

  private Euclid(BigInteger larger, BigInteger smaller, boolean extended, Effort effort) {
    this.larger = larger;
    this.smaller = smaller;
    this.extended = extended;
    this.effort = effort;
  }

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    Euclid run = new Euclid(a.abs().max(b.abs()), a.abs().min(b.abs()), false, Effort.unlimited());
    while (run.smaller.signum() != 0) {
      run.advance();
    }
    return run.larger;
  }

  /**
   * Rational reconstruction: a fraction that is congruent to a residue, and whose two parts
   * together are much shorter than the modulus. Returns null if there is none.
   */
  public static @Nullable Fraction reconstruct(
      BigInteger residue, BigInteger modulus, Effort effort) {
    Euclid run = new Euclid(modulus, residue.mod(modulus), true, effort);
    while (run.larger.bitLength() - run.smaller.bitLength() < TELLING_BITS) {
      run.advance();
      if (run.smaller.signum() == 0) {
        return null;
      }
    }
    BigInteger numerator = run.smallerFactor.signum() < 0 ? run.smaller.negate() : run.smaller;
    return new Fraction(numerator, run.smallerFactor.abs());
  }

  /** Takes the steps that the leading words decide, none with a telling quotient, or else one. */
  private void advance() {
    effort.spend(500 + (larger.bitLength() + smallerFactor.bitLength()) / 4);
    int shift = Math.max(0, larger.bitLength() - 62);
    long x = larger.shiftRight(shift).longValue();
    long y = smaller.shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y >= 1L << 31) {
      long quotient = x / y;
      long rest = x - quotient * y;
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      // Jebelean's condition: the words that were cut off cannot change this quotient.
      if (rest < Math.abs(nextD) || y - rest < Math.abs(nextD) + Math.abs(d)) {
        break;
      }
      x = y;
      y = rest;
      a = c;
      b = d;
      c = nextC;
      d = nextD;
    }
    if (b == 0) {
      divide();
      return;
    }
    BigInteger next = mix(c, larger, d, smaller);
    larger = mix(a, larger, b, smaller);
    smaller = next;
    if (extended) {
      next = mix(c, largerFactor, d, smallerFactor);
      largerFactor = mix(a, largerFactor, b, smallerFactor);
      smallerFactor = next;
    }
  }

  private void divide() {
    BigInteger[] division = larger.divideAndRemainder(smaller);
    larger = smaller;
    smaller = division[1];
    if (extended) {
      BigInteger next = largerFactor.subtract(division[0].multiply(smallerFactor));
      largerFactor = smallerFactor;
      smallerFactor = next;
    }
  }

  private static BigInteger mix(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }
}
