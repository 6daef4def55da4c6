package org.skeletonlp.formats;

import java.util.Locale;

/** The characters that come with mathematics pasted from a page, a paper or a word processor. */
final class Typography {
  private static final String OTHER_DASHES = "\u02D7\u2043\u2796\u2500\u2501\u23AF";
  private static final String TIMES = "×·•∗∙⋅✕✖⨯・＊\u2062";
  private static final String OTHER_OPERATORS = "⁄…ˆ＾➕➗";

  /** Each character of the first string can only mean the one below it. */
  private static final String SURE = "−－﹣＋≤≦⩽＜≥≧⩾＞＝：";

  private static final String MEANT = "---+<<<<>>>>=:";

  private Typography() {}

  /** The ASCII operator for a character that is never part of a name; otherwise the character. */
  static char plain(char c) {
    int at = c < 0x80 ? -1 : SURE.indexOf(c);
    return at < 0 ? c : MEANT.charAt(at);
  }

  /** The ASCII operator for a character that is one where a word starts, or else 0. */
  static char likely(int c) {
    if (c < 0x80) {
      return 0;
    }
    if (Character.getType(c) == Character.DASH_PUNCTUATION || OTHER_DASHES.indexOf(c) >= 0) {
      return '-';
    }
    return TIMES.indexOf(c) >= 0 ? '*' : 0;
  }

  /** Whether a character in a name is more likely mathematics, or cannot be seen. */
  static boolean isDoubtful(int c) {
    if (c < 0x80) {
      return false;
    }
    return switch (Character.getType(c)) {
      case Character.MATH_SYMBOL, Character.CONTROL -> true;
      // Joiners belong to the spelling of Persian and of Indian scripts.
      case Character.FORMAT -> c != '\u200C' && c != '\u200D';
      case Character.OTHER_NUMBER -> c < '₀' || c > '₉';
      default -> likely(c) != 0 || OTHER_OPERATORS.indexOf(c) >= 0;
    };
  }

  /** Such as "'–' (U+2013, en dash)". */
  static String describe(int c) {
    String name = String.valueOf(Character.getName(c)).toLowerCase(Locale.ROOT);
    boolean visible = !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT;
    return "%s(U+%04X, %s)".formatted(visible ? "'" + Character.toString(c) + "' " : "", c, name);
  }
}
