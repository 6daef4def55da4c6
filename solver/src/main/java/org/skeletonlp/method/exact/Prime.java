package org.skeletonlp.method.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.numerics.Effort;

/**
 * Arithmetic modulo a prime of 50 bits, and integers written in that base. At this size, 128 bits
 * hold any sum of products of digits.
 *
 * <p>Products use Montgomery's reduction: a <i>factor</i> is a residue times 2^64.
 */
final class Prime {
  static final int BITS = 50;

  /** It has no pattern that data might share. */
  static final Prime FIRST = new Prime(1_087_654_321_987_153L);

  final long value;
  final BigInteger big;

  /** The prime's inverse modulo 2^64. */
  final long wordInverse;

  /** 2^128 modulo the prime. */
  private final long wordSquared;

  private Prime(long value) {
    this.value = value;
    big = BigInteger.valueOf(value);
    wordInverse = big.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
    wordSquared = BigInteger.ONE.shiftLeft(128).mod(big).longValue();
  }

  Prime next() {
    return new Prime(big.nextProbablePrime().longValue());
  }

  /** The residue of any long times a factor. */
  long times(long a, long factor) {
    long result = shorten(Math.multiplyHigh(a, factor), a * factor);
    return result + ((result >> 63) & value);
  }

  long minus(long a, long b) {
    long result = a - b;
    return result + ((result >> 63) & value);
  }

  long factor(long a) {
    return times(a, wordSquared);
  }

  /** The residue of a number of 128 bits. */
  long residue(long high, long low) {
    return factor(shorten(high, low));
  }

  /** Takes off the multiple of the prime that clears the low word, and returns the high word. */
  long shorten(long high, long low) {
    return high - Math.multiplyHigh(low * wordInverse, value);
  }

  /** The inverse of a factor that is not zero, as a factor. */
  long invert(long factor) {
    long a = value;
    long b = factor;
    long ofA = 0;
    long ofB = 1;
    while (b != 1) {
      long quotient = a / b;
      long rest = a - quotient * b;
      long ofRest = ofA - quotient * ofB;
      a = b;
      b = rest;
      ofA = ofB;
      ofB = ofRest;
    }
    return factor(factor(ofB));
  }

  /** The digits of an integer, lowest first, each with the integer's sign. */
  long[] digits(BigInteger integer, Effort effort) {
    long[] digits = new long[(integer.bitLength() + BITS - 1) / (BITS - 1)];
    BigInteger rest = integer;
    int k = 0;
    while (rest.bitLength() >= Long.SIZE) {
      effort.spend(100 + rest.bitLength() / 3);
      BigInteger[] division = rest.divideAndRemainder(big);
      digits[k++] = division[1].longValue();
      rest = division[0];
    }
    for (long small = rest.longValue(); small != 0; small /= value) {
      digits[k++] = small % value;
    }
    return k == digits.length ? digits : Arrays.copyOf(digits, k);
  }

  /** Turns digits back into integers, by halves, and keeps the powers that this takes. */
  final class Joiner {
    private final List<BigInteger> squares = new ArrayList<>(List.of(big));

    BigInteger join(long[] digits, int from, int to) {
      if (to - from <= 1) {
        return to == from ? BigInteger.ZERO : BigInteger.valueOf(digits[from]);
      }
      int level = 31 - Integer.numberOfLeadingZeros(to - from - 1);
      while (squares.size() <= level) {
        squares.add(squares.get(squares.size() - 1).pow(2));
      }
      int middle = from + (1 << level);
      return join(digits, middle, to).multiply(squares.get(level)).add(join(digits, from, middle));
    }
  }
}
