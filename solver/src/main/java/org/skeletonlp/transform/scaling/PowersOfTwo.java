package org.skeletonlp.transform.scaling;

/** Scales are powers of two, so that applying and removing them makes no rounding error. */
public final class PowersOfTwo {
  /** Keeps a product of a few scales finite. */
  private static final int MAX_EXPONENT = 1000;

  private PowersOfTwo() {}

  public static double of(int exponent) {
    int bounded = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent));
    return Double.longBitsToDouble((long) (bounded + Double.MAX_EXPONENT) << 52);
  }

  /** The power of two that brings a positive size nearest to 1. */
  public static double inverse(double size) {
    return of(-exponent(size));
  }

  /** The base-2 logarithm of a non-zero number's size, rounded. */
  static int exponent(double value) {
    return Math.getExponent(value * Math.sqrt(2));
  }

  /** The base-2 logarithm of a non-zero number's size, to within 0.09. */
  static double roughLog(double value) {
    return (Double.doubleToRawLongBits(value) & Long.MAX_VALUE) / (double) (1L << 52)
        - Double.MAX_EXPONENT;
  }
}
