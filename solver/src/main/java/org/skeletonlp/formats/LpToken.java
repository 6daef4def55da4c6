package org.skeletonlp.formats;

import org.skeletonlp.formats.text.Decimals;

/**
 * A word or symbol of LP text.
 *
 * @param value a number's value, or 1 or -1 for a sign
 * @param position where it starts in its line, from 0
 */
record LpToken(Kind kind, String text, double value, long line, int position, boolean startsLine) {
  enum Kind {
    NAME,
    NUMBER,
    SIGN,
    AT_MOST,
    AT_LEAST,
    EQUAL,
    COLON,
    TIMES,
    QUADRATIC,
    IMPLIES,
    OTHER,
    END_OF_FILE
  }

  boolean is(String word) {
    return kind == Kind.NAME && text.equalsIgnoreCase(word);
  }

  boolean isRelation() {
    return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
  }

  /** Whether this is a number or a word for infinity. */
  boolean isValue() {
    return kind == Kind.NUMBER || (kind == Kind.NAME && Decimals.isInfinity(text));
  }
}
