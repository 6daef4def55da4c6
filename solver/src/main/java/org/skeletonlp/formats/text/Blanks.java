package org.skeletonlp.formats.text;

/** White space, including the no-break spaces that come with text pasted from a page. */
public final class Blanks {
  private Blanks() {}

  public static boolean is(char c) {
    return c <= ' ' ? Character.isWhitespace(c) : c >= 0xA0 && Character.isSpaceChar(c);
  }

  /** The first position from here on that is not blank, or the text's length. */
  public static int skip(CharSequence text, int from) {
    int at = from;
    while (at < text.length() && is(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static String strip(String text) {
    int from = skip(text, 0);
    int to = text.length();
    while (to > from && is(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }
}
