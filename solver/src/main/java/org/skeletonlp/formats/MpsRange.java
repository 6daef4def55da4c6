package org.skeletonlp.formats;

import java.math.BigDecimal;
import org.skeletonlp.formats.text.Decimals;

/**
 * The arithmetic of RANGES. It is decimal: 0.1 with a range of 0.2 ends at 0.3, as the author
 * meant, and any two bounds have a range that gives them back exactly, which in binary some do not.
 */
final class MpsRange {
  private MpsRange() {}

  /** Returns {@code side + direction * |range|}, rounded once. */
  static double otherEnd(String side, String range, int direction) {
    double start = Double.parseDouble(side);
    double width = Math.abs(Double.parseDouble(range));
    if (Double.isInfinite(start) || Double.isInfinite(width)) {
      return direction * Double.POSITIVE_INFINITY;
    }
    // These may have any exponent, which BigDecimal would spell out.
    if (start == 0 || width == 0) {
      return start + direction * width;
    }
    BigDecimal step = new BigDecimal(range).abs();
    return new BigDecimal(side).add(direction < 0 ? step.negate() : step).doubleValue();
  }

  /** Returns the range that takes one bound, as we write it, exactly to the other. */
  static String between(double lower, double upper) {
    BigDecimal width =
        new BigDecimal(Decimals.format(upper)).subtract(new BigDecimal(Decimals.format(lower)));
    return width.toString();
  }
}
