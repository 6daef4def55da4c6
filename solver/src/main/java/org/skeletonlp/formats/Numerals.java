package org.skeletonlp.formats;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.numerics.Numeral;

/** Keeps the digits that a double loses, for exact proofs. Short numbers lose none. */
final class Numerals {
  /** A number that was too small for a double, if there was any. */
  @Nullable String vanished;

  /** Takes a number's text, and the double that it was read as. */
  Numeral of(double value, String text, int from, int to) {
    if (value == 0 && !Decimals.isZero(text, from, to)) {
      vanished = text.substring(from, to);
    }
    boolean whole = to - from <= Decimals.SHORT && Math.abs(value) >= Double.MIN_NORMAL;
    boolean plain = whole || value == 0 || Double.isInfinite(value);
    return new Numeral(value, plain ? null : Decimals.exact(text, from, to));
  }

  Numeral of(LpToken number) {
    return of(number.value(), number.text(), 0, number.text().length());
  }
}
