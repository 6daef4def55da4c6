package org.skeletonlp.formats;

import java.math.BigDecimal;
import org.skeletonlp.data.TypedProgram.Span;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.numerics.Numeral;

/**
 * The arithmetic of RANGES. It is decimal: 0.1 with a range of 0.2 ends at 0.3, as the author
 * meant, and any two bounds have a range that gives them back exactly, which in binary some do not.
 */
final class MpsRange {
  private MpsRange() {}

  /** Returns {@code side + direction * |range|}, rounded once. */
  static Numeral otherEnd(Numeral side, Numeral range, int direction) {
    if (Double.isInfinite(side.value()) || Double.isInfinite(range.value())) {
      return Numeral.of(direction * Double.POSITIVE_INFINITY);
    }
    return side.plus(range.signed(range.value() < 0 ? -direction : direction));
  }

  /** Returns the range that takes one bound, as we write it, exactly to the other. */
  static String between(Span bounds) {
    BigDecimal upper = new BigDecimal(Decimals.format(bounds.upper()));
    return upper.subtract(new BigDecimal(Decimals.format(bounds.lower()))).toString();
  }
}
