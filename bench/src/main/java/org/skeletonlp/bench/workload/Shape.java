package org.skeletonlp.bench.workload;

import java.util.Locale;

/** The size of a dense problem, written as {@code 8x2048}. */
public record Shape(int rows, int columns) {
  public static Shape parse(String text) {
    if (!text.matches("[1-9]\\d{0,8}x[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a shape: write ROWSxCOLUMNS, such as 8x2048");
    }
    int cross = text.indexOf('x');
    return new Shape(
        Integer.parseInt(text.substring(0, cross)), Integer.parseInt(text.substring(cross + 1)));
  }

  public long entries() {
    return (long) rows * columns;
  }

  /** Enough instances that no branch predictor learns them, and few enough to fit in the heap. */
  public int usualInstances() {
    long entries = entries();
    if (entries <= 1 << 17) {
      return entries < 1 << 9 ? 2048 : entries <= 1 << 11 ? 256 : 64;
    }
    return entries <= 1 << 22 ? 16 : entries <= 1 << 25 ? 4 : 2;
  }

  /** The shape for people, such as {@code 8 × 2,048}. */
  public String label() {
    return String.format(Locale.ROOT, "%,d × %,d", rows, columns);
  }

  @Override
  public String toString() {
    return rows + "x" + columns;
  }
}
