package org.skeletonlp.kernel;

/**
 * Finds the most negative of some values, and its place, in one pass and with no branch. A value's
 * key is its bits with the sign flipped and its place written over the last few, so the greatest
 * key wins. Of values that differ only in those bits, the first wins, on either kernel.
 */
final class Leader {
  private Leader() {}

  /** The bits that hold a place below count. */
  static long mask(int count) {
    return -1L >>> Long.numberOfLeadingZeros(count | 1);
  }

  /** What a later value must be below to beat this one, which is negative or minus zero. */
  static double bar(double value, long mask) {
    long bits = Double.doubleToRawLongBits(value) | mask;
    return value == Double.NEGATIVE_INFINITY ? value : Double.longBitsToDouble(bits);
  }

  /**
   * The place in the greatest key, or -1 if no value was negative.
   *
   * @param greatest that key as a double, since AVX2 finds no maximum across lanes of longs
   */
  static int place(double greatest, long mask, int count) {
    long key = Double.doubleToRawLongBits(greatest);
    // An overflow makes a key that is NaN, whose place may be lost.
    return key <= mask ? -1 : (int) Math.min(~key & mask, count - 1);
  }

  /** Which of four values set this bar: the first of these three that ties with it, or the last. */
  static int among(double s0, double s1, double s2, double bar, long mask) {
    return bar(s0, mask) == bar ? 0 : bar(s1, mask) == bar ? 1 : bar(s2, mask) == bar ? 2 : 3;
  }

  /** The index of the leader among the first count, or -1, found one value at a time. */
  static int among(double[] values, int count) {
    long mask = mask(count);
    double bar = bar(-0.0, mask);
    int found = -1;
    for (int at = 0; at < count; at++) {
      if (values[at] < bar) {
        bar = bar(values[at], mask);
        found = at;
      }
    }
    return found;
  }
}
