package org.skeletonlp.formats.text;

import java.math.BigDecimal;
import java.math.MathContext;
import org.skeletonlp.numerics.Numeral;

/** Decimal numbers as files hold them, read and written without loss. */
public final class Decimals {
  /** The sign that word processors put in place of a hyphen. */
  public static final char MINUS = '\u2212';

  /** Decimals of so few digits all round to different normal doubles. */
  public static final int SHORT = 15;

  private static final char FULL_WIDTH_MINUS = '－';

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Whole numbers up to this are doubles exactly. */
  private static final long EXACT = 1L << 53;

  private Decimals() {}

  /**
   * Returns the nearest double, or NaN if the text is not a number. The decimal mark is a point or
   * a comma, and the exponent's letter is E or Fortran's D. Words such as "NaN" are not numbers.
   */
  public static double parse(CharSequence text, int from, int to) {
    if (from == to || to - from > Limits.WORD_LENGTH) {
      return Double.NaN;
    }
    int at = isSign(text.charAt(from)) ? from + 1 : from;
    long mantissa = 0;
    int digits = 0;
    int mark = -1;
    for (; at < to; at++) {
      char c = text.charAt(at);
      if (isDigit(c)) {
        digits++;
        mantissa = mantissa > EXACT ? mantissa : mantissa * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0) {
        mark = digits;
      } else {
        break;
      }
    }
    double power = exponent(text, at, to) - (mark < 0 ? 0 : digits - mark);
    if (digits == 0 || Double.isNaN(power)) {
      return Double.NaN;
    }
    if (mantissa > EXACT || Math.abs(power) >= POWERS_OF_TEN.length) {
      return Double.parseDouble(plain(text, from, to));
    }
    // One operation on two exact operands rounds correctly.
    double scale = POWERS_OF_TEN[(int) Math.abs(power)];
    double size = power < 0 ? mantissa / scale : mantissa * scale;
    return isMinus(text.charAt(from)) ? -size : size;
  }

  /** The decimal that a valid number spells. It must lie within the range of doubles. */
  public static BigDecimal exact(CharSequence text, int from, int to) {
    long mantissa = 0;
    int mark = -1;
    int at = isSign(text.charAt(from)) ? from + 1 : from;
    for (; at < to && !isExponentLetter(text.charAt(at)); at++) {
      if (!isDigit(text.charAt(at))) {
        mark = at;
      } else if (mantissa < Long.MAX_VALUE / 10) {
        mantissa = mantissa * 10 + (text.charAt(at) - '0');
      } else {
        return new BigDecimal(plain(text, from, to));
      }
    }
    int scale = (mark < 0 ? 0 : at - mark - 1) - (int) exponent(text, at, to);
    return BigDecimal.valueOf(isMinus(text.charAt(from)) ? -mantissa : mantissa, scale);
  }

  /** Whether a valid number has no digit but 0 before its exponent. */
  public static boolean isZero(CharSequence text, int from, int to) {
    for (int at = from; at < to && !isExponentLetter(text.charAt(at)); at++) {
      if (isDigit(text.charAt(at)) && text.charAt(at) != '0') {
        return false;
      }
    }
    return true;
  }

  /** Respells a valid number as Java's own parsers expect it. */
  public static String plain(CharSequence text, int from, int to) {
    String number = text.subSequence(from, to).toString();
    return number
        .replace(',', '.')
        .replace('d', 'e')
        .replace('D', 'e')
        .replace(MINUS, '-')
        .replace(FULL_WIDTH_MINUS, '-');
  }

  /** Whether the word stands for infinity, with or without a sign. */
  public static boolean isInfinity(String word) {
    String rest = !word.isEmpty() && isSign(word.charAt(0)) ? word.substring(1) : word;
    return rest.equalsIgnoreCase("inf") || rest.equalsIgnoreCase("infinity") || rest.equals("∞");
  }

  /** Short text that parses back to exactly this value. */
  public static String format(double value) {
    if (Double.isInfinite(value)) {
      return value < 0 ? "-inf" : "inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e11) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** Text for the very decimal that was typed; that of its double wherever the two agree. */
  public static String format(Numeral number) {
    String text = format(number.value());
    if (number.decimal() == null && text.length() <= SHORT) {
      return text;
    }
    BigDecimal printed = new BigDecimal(text);
    // Java 17 prints some doubles with needless digits: 2e23 as 1.9999999999999998e23.
    BigDecimal typed =
        number.decimal() == null ? printed.round(new MathContext(SHORT)) : number.decimal();
    return typed.compareTo(printed) == 0 || Numeral.round(typed) != number.value()
        ? text
        : typed.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isExponentLetter(char c) {
    return c == 'e' || c == 'E' || c == 'd' || c == 'D';
  }

  public static boolean isMinus(char c) {
    return c == '-' || c == MINUS || c == FULL_WIDTH_MINUS;
  }

  public static boolean isSign(char c) {
    return c == '+' || isMinus(c);
  }

  /** The value of an ending such as "e-5": zero if there is none, and NaN if it is malformed. */
  private static double exponent(CharSequence text, int from, int to) {
    if (from == to) {
      return 0;
    }
    int at = from + 1 < to && isSign(text.charAt(from + 1)) ? from + 2 : from + 1;
    if (!isExponentLetter(text.charAt(from)) || at == to) {
      return Double.NaN;
    }
    double size = 0;
    for (; at < to; at++) {
      if (!isDigit(text.charAt(at))) {
        return Double.NaN;
      }
      size = size * 10 + (text.charAt(at) - '0');
    }
    return isMinus(text.charAt(from + 1)) ? -size : size;
  }
}
