package org.skeletonlp.numerics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The number {@code digits * 2^twos * 5^fives}. Every double and every decimal is one, and so are
 * their sums and products, which therefore need no greatest common divisor. A value has many forms.
 */
public record Terminating(BigInteger digits, int twos, int fives) {
  public static final Terminating ZERO = of(BigInteger.ZERO);

  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final BigInteger[] POWERS_OF_FIVE = new BigInteger[64];

  /** Decimals of so few digits all round to different normal doubles. */
  private static final int SAFE_DIGITS = 15;

  static {
    for (int k = 0; k < POWERS_OF_FIVE.length; k++) {
      POWERS_OF_FIVE[k] = FIVE.pow(k);
    }
  }

  public static Terminating of(BigInteger integer) {
    return new Terminating(integer, 0, 0);
  }

  public static Terminating of(BigDecimal decimal) {
    return new Terminating(decimal.unscaledValue(), -decimal.scale(), -decimal.scale());
  }

  /** The very value of a finite double. */
  public static Terminating of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Terminating(BigInteger.valueOf(mantissa >> zeros), exponent + zeros, 0);
  }

  /** The shortest decimal that reads back as a finite double, and the nearest such. */
  public static BigDecimal shortestDecimal(double value) {
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (value == 0 || (normal && printed.precision() <= SAFE_DIGITS)) {
      return printed;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = normal ? SAFE_DIGITS : 1; ; digits++) {
      // Above a power of two the doubles lie twice as far apart, so the farther decimal may do.
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }

  public int signum() {
    return digits.signum();
  }

  public Terminating negate() {
    return new Terminating(digits.negate(), twos, fives);
  }

  public Terminating plus(Terminating other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    int two = Math.min(twos, other.twos);
    int five = Math.min(fives, other.fives);
    return new Terminating(inUnitsOf(two, five).add(other.inUnitsOf(two, five)), two, five);
  }

  public Terminating minus(Terminating other) {
    return plus(other.negate());
  }

  public Terminating times(Terminating other) {
    return new Terminating(digits.multiply(other.digits), twos + other.twos, fives + other.fives);
  }

  public Terminating times(BigInteger integer) {
    return new Terminating(digits.multiply(integer), twos, fives);
  }

  /** This number divided by {@code 2^two * 5^five}. Neither exponent may exceed its own. */
  public BigInteger inUnitsOf(int two, int five) {
    if (signum() == 0) {
      return digits;
    }
    return (five == fives ? digits : digits.multiply(powerOfFive(fives - five)))
        .shiftLeft(twos - two);
  }

  /** The numerator over {@link #denominator}, not in lowest terms. */
  public BigInteger numerator() {
    return inUnitsOf(Math.min(twos, 0), Math.min(fives, 0));
  }

  public BigInteger denominator() {
    return powerOfFive(Math.max(-fives, 0)).shiftLeft(Math.max(-twos, 0));
  }

  /** About this number times {@code 2^shift}, as {@link Rounding#roughQuotient} gives it. */
  public double rough(int shift) {
    return fives < 0
        ? Rounding.roughQuotient(digits, powerOfFive(-fives), twos + shift)
        : Rounding.rough(inUnitsOf(twos, 0), twos + shift);
  }

  private static BigInteger powerOfFive(int exponent) {
    return exponent < POWERS_OF_FIVE.length ? POWERS_OF_FIVE[exponent] : FIVE.pow(exponent);
  }
}
