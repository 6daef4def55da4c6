package org.skeletonlp.cli.output;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.skeletonlp.model.Rational;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  private static final int MOST_DIGITS = 30;

  private Numbers() {}

  /** A fraction. Of a long numerator or denominator, it gives the ends and the length. */
  public static String text(Rational value) {
    String numerator = (value.signum() < 0 ? "-" : "") + shortened(value.numerator().abs());
    return value.denominator().equals(BigInteger.ONE)
        ? numerator
        : numerator + "/" + shortened(value.denominator());
  }

  /** Ten significant digits, without trailing zeros. NaN is a dash. */
  public static String text(double value) {
    return text(value, 10);
  }

  public static String text(double value, int digits) {
    if (Double.isNaN(value)) {
      return "-";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    return text(new BigDecimal(value).round(new MathContext(digits)), digits + 2);
  }

  /** Shows no digit that is worth less than {@code resolution}, which must be positive. */
  public static String toNearest(double value, double resolution) {
    int decimals = (int) Math.ceil(-Math.log10(resolution));
    return text(new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN), 12);
  }

  /**
   * Shows 0 for rounding error: a value within the answer's residual, and beyond the last digit of
   * the largest of {@code values}. Either test alone would hide true values in small units.
   */
  public static DoubleFunction<String> withoutDust(double[] values, double residual) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    double dust = Math.min(residual, Math.ulp(largest));
    return value -> Math.abs(value) <= dust ? "0" : text(value);
  }

  public static String duration(double nanos) {
    if (!Double.isFinite(nanos)) {
      return "-";
    }
    return nanos >= 1e9 ? text(nanos / 1e9, 3) + " s" : text(nanos / 1e6, 3) + " ms";
  }

  private static String text(BigDecimal value, int mostWholeDigits) {
    BigDecimal plain = value.stripTrailingZeros();
    int exponent = plain.precision() - plain.scale() - 1;
    if (exponent >= -5 && exponent < mostWholeDigits) {
      return plain.toPlainString();
    }
    return plain.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  private static String shortened(BigInteger value) {
    String digits = value.toString();
    int length = digits.length();
    return length <= MOST_DIGITS
        ? digits
        : digits.substring(0, 6) + "..." + digits.substring(length - 4) + "[" + length + " digits]";
  }
}
