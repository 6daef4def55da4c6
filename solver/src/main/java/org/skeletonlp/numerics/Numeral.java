package org.skeletonlp.numerics;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was typed. Sums are decimal and rounded once, so 0.1 and 0.2 make 0.3.
 *
 * @param value the nearest double, which may be infinite
 * @param decimal null if it is the shortest decimal that reads back as the double
 */
public record Numeral(double value, @Nullable BigDecimal decimal) {
  public static final Numeral ZERO = of(0);

  public static Numeral of(double value) {
    return new Numeral(value, null);
  }

  /** This number times 1 or -1. */
  public Numeral signed(double sign) {
    return new Numeral(sign * value, decimal == null || sign > 0 ? decimal : decimal.negate());
  }

  public Numeral plus(Numeral other) {
    if (value == 0 || other.value == 0) {
      return new Numeral(value + other.value, value == 0 ? other.decimal : decimal);
    } else if (!Double.isFinite(value) || !Double.isFinite(other.value)) {
      return of(value + other.value);
    }
    BigDecimal sum = exact().add(other.exact());
    return sum.signum() == 0 ? ZERO : new Numeral(round(sum), sum);
  }

  public Numeral minus(Numeral other) {
    return plus(other.signed(-1));
  }

  /** The decimal of a finite number. */
  public BigDecimal exact() {
    return decimal == null ? Terminating.shortestDecimal(value) : decimal;
  }

  /** The nearest double of the same sign. */
  public static double round(BigDecimal decimal) {
    return decimal.signum() * Math.max(Math.abs(decimal.doubleValue()), Double.MIN_VALUE);
  }
}
