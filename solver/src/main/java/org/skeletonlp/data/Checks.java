package org.skeletonlp.data;

/** Input checks whose messages name the entry at fault. */
public final class Checks {
  private Checks() {}

  public static double[] length(String what, double[] values, int expected) {
    count(what, values.length, expected);
    return values;
  }

  public static void count(String what, int actual, int expected) {
    if (actual != expected) {
      throw new IllegalArgumentException(
          "expected " + expected + " entries in " + what + ", but got " + actual);
    }
  }

  public static double[] finite(String name, double[] values) {
    return finite(name, values, values.length);
  }

  /** Checks only the first count. */
  static double[] finite(String name, double[] values, int count) {
    long overflow = 0;
    for (int i = 0; i < count; i++) {
      overflow |= overflow(values[i]);
    }
    for (int i = 0; overflow < 0 && i < count; i++) {
      if (!Double.isFinite(values[i])) {
        throw notFinite(name + "[" + i + "]", values[i]);
      }
    }
    return values;
  }

  /** Negative unless the value is finite, so that a loop can check its values with no branch. */
  static long overflow(double value) {
    return (Double.doubleToRawLongBits(value) & Long.MAX_VALUE) + (1L << 52);
  }

  public static double finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw notFinite(what, value);
    }
    return value;
  }

  /** Checks every entry of a matrix. */
  static void entries(double[][] a) {
    for (int i = 0; i < a.length; i++) {
      finite("a[" + i + "]", a[i]);
    }
  }

  public static void entry(int row, int column, double value) {
    if (!Double.isFinite(value)) {
      throw notFinite("a[" + row + "][" + column + "]", value);
    }
  }

  private static IllegalArgumentException notFinite(String what, double value) {
    return new IllegalArgumentException(what + " is " + value + ", but must be finite");
  }
}
