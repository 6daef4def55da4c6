package org.skeletonlp.problems.fitting;

import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.numerics.Tolerance;

/** The normal distribution and Student's, to about twelve digits. */
public final class Distributions {
  private static final double ROOT_OF_TWO_PI = Math.sqrt(2 * Math.PI);

  /** Up to here the normal's series converges fast, and beyond it Laplace's fraction does. */
  private static final double SERIES_END = 2.5;

  private static final int NORMAL_TERMS = 80;
  private static final int MOST_BETA_TERMS = 100_000;

  /** From here Stirling's series is as good as a double. */
  private static final double STIRLING_START = 40;

  private Distributions() {}

  static double normalDensity(double x) {
    return Math.exp(-x * x / 2) / ROOT_OF_TWO_PI;
  }

  static double normalQuantile(double probability) {
    double size = beyond(Distributions::normalTails, 2 * Math.min(probability, 1 - probability));
    return probability < 0.5 ? -size : size;
  }

  /** The chance that a normal variable's size exceeds x. */
  private static double normalTails(double x) {
    double value = 0;
    for (int k = NORMAL_TERMS; k > 0; k--) {
      value = x < SERIES_END ? 1 + value * x * x / (2 * k + 1) : k / (x + value);
    }
    return x < SERIES_END
        ? 1 - 2 * normalDensity(x) * x * value
        : 2 * normalDensity(x) / (x + value);
  }

  /** The size that Student's t stays within with this probability. */
  public static double studentWithin(double probability, int degrees) {
    return degrees < 1 ? Double.NaN : beyond(t -> studentTails(t, degrees), 1 - probability);
  }

  /** The chance that the size of Student's t exceeds that of this value. */
  public static double studentTails(double t, int degrees) {
    if (Double.isNaN(t) || degrees < 1) {
      return Double.NaN;
    }
    double a = degrees / 2.0;
    double odds = t * t / degrees;
    if (odds == Double.POSITIVE_INFINITY) {
      return 0;
    }
    // The regularised incomplete beta function at x, with the parameters a and a half.
    double x = 1 / (1 + odds);
    double front = Math.exp(-a * Math.log1p(odds)) * Math.sqrt(odds * x / Math.PI) * gammaRatio(a);
    return x < (a + 1) / (a + 2.5)
        ? front / (a * betaFraction(a, 0.5, x))
        : 1 - 2 * front / betaFraction(0.5, a, odds * x);
  }

  /** {@code Gamma(a + 1/2) / Gamma(a)}. */
  private static double gammaRatio(double a) {
    if (a < STIRLING_START) {
      return gammaRatio(a + 1) * a / (a + 0.5);
    }
    double r = 1 / (a * a);
    return Math.sqrt(a) * Math.exp((-1 / 8.0 + r * (1 / 192.0 - r / 640)) / a);
  }

  /** The incomplete beta function's continued fraction, by Lentz's recurrence. */
  private static double betaFraction(double a, double b, double x) {
    double value = 1;
    double numerators = 1;
    double denominators = 0;
    for (int k = 1; k < MOST_BETA_TERMS; k++) {
      int m = k / 2;
      double term = x * (k % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m));
      term /= (a + k - 1) * (a + k);
      denominators = 1 / (1 + term * denominators);
      numerators = 1 + term / numerators;
      value *= numerators * denominators;
      if (Math.abs(numerators * denominators - 1) < Tolerance.CONVERGED_STATISTIC) {
        break;
      }
    }
    return value;
  }

  /** Where a function that falls from 1 at zero reaches this probability, by bisection. */
  private static double beyond(DoubleUnaryOperator tails, double probability) {
    double low = 0;
    double high = 1;
    while (tails.applyAsDouble(high) > probability) {
      low = high;
      high *= 2;
    }
    while (high - low > Tolerance.CONVERGED_STATISTIC * Math.max(1, high)) {
      double middle = (low + high) / 2;
      if (tails.applyAsDouble(middle) > probability) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
