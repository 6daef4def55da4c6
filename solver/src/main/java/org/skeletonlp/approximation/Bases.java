package org.skeletonlp.approximation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The built-in bases: Chebyshev polynomials over an interval, and the cosines of a filter. */
public final class Bases {
  private static final MathContext DIGITS = new MathContext(40);

  private Bases() {}

  /** {@code T_0(x), ..., T_degree(x)}, where x runs over [-1, 1] as t runs over [from, to]. */
  public static double[] chebyshev(double from, double to, int degree, double t) {
    double x = from < to ? ((t - from) - (to - t)) / (to - from) : 0;
    // Near an end the usual recurrence loses digits with the square of the degree; Reinsch's keeps
    // them.
    double side = x < 0 ? -1 : 1;
    double lack = from < to ? 2 * (x < 0 ? t - from : to - t) / (to - from) : 1;
    double[] values = new double[degree + 1];
    values[0] = 1;
    double difference = lack;
    for (int k = 1; k <= degree; k++) {
      difference = side * (difference - 2 * lack * values[k - 1]);
      values[k] =
          k == 1
              ? x
              : Math.abs(x) < 0.5
                  ? 2 * x * values[k - 1] - values[k - 2]
                  : side * values[k - 1] + difference;
    }
    return values;
  }

  /** The coefficients in powers of t of a Chebyshev series, to 40 digits. */
  public static BigDecimal[] powers(double from, double to, double[] series) {
    BigDecimal length = new BigDecimal(to).subtract(new BigDecimal(from));
    BigDecimal ends = new BigDecimal(to).add(new BigDecimal(from));
    BigDecimal slope = from < to ? BigDecimal.valueOf(2).divide(length, DIGITS) : BigDecimal.ZERO;
    BigDecimal shift = from < to ? ends.divide(length, DIGITS).negate() : BigDecimal.ZERO;
    BigDecimal[] next = new BigDecimal[series.length];
    Arrays.fill(next, BigDecimal.ZERO);
    BigDecimal[] after = next.clone();
    // Clenshaw's recurrence, on polynomials in place of numbers.
    for (int k = series.length - 1; k >= 0; k--) {
      BigDecimal[] sum = after;
      for (int j = 0; j < series.length - k; j++) {
        BigDecimal timesX = next[j].multiply(shift, DIGITS);
        timesX = j == 0 ? timesX : timesX.add(next[j - 1].multiply(slope, DIGITS), DIGITS);
        sum[j] = (k == 0 ? timesX : timesX.add(timesX)).subtract(sum[j], DIGITS);
      }
      sum[0] = sum[0].add(new BigDecimal(series[k]), DIGITS);
      after = next;
      next = sum;
    }
    return next;
  }

  /**
   * The terms of a symmetric filter's amplitude at a frequency in cycles for each sample: {@code
   * cos(2 pi k f)} for an odd number of taps, and {@code cos(2 pi (k + 1/2) f)} for an even one.
   */
  public static double[] cosines(int taps, double frequency) {
    double turnCos = Math.cos(2 * Math.PI * frequency);
    double turnSin = Math.sin(2 * Math.PI * frequency);
    double cos = taps % 2 == 1 ? 1 : Math.sin(Math.PI * (0.5 - frequency));
    double sin = taps % 2 == 1 ? 0 : Math.sin(Math.PI * frequency);
    double[] values = new double[(taps + 1) / 2];
    for (int k = 0; k < values.length; k++) {
      values[k] = cos;
      cos = cos * turnCos - sin * turnSin;
      sin = values[k] * turnSin + sin * turnCos;
    }
    return values;
  }

  /** The impulse response whose amplitude has these coefficients on the cosines. */
  public static double[] taps(int taps, double[] coefficients) {
    double[] response = new double[taps];
    for (int k = 0; k < coefficients.length; k++) {
      response[taps / 2 + k] += coefficients[k] / 2;
      response[(taps - 1) / 2 - k] += coefficients[k] / 2;
    }
    return response;
  }
}
