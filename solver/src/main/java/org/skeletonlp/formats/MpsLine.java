package org.skeletonlp.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.numerics.Numeral;

/**
 * One line of an MPS file, cut into fields: by white space (free MPS) or by position (fixed MPS,
 * where names may hold spaces and fields may be blank).
 */
final class MpsLine {
  /** Where the six fixed fields start and end, counting from 0. */
  static final int[] FIELD_START = {1, 4, 14, 24, 39, 49};

  private static final int[] FIELD_END = {3, 12, 22, 36, 47, 61};

  /** Punched cards carried a sequence number from here on, and old files still do. */
  private static final int SEQUENCE_START = 72;

  private final ModelLines lines;
  private String text = "";
  private int[] from = new int[8];
  private int[] to = new int[8];
  private int count;

  MpsLine(ModelLines lines) {
    this.lines = lines;
  }

  /** Cuts the text at white space. */
  void splitFree(String line) throws FormatException {
    text = line;
    count = 0;
    int at = Blanks.skip(line, 0);
    while (at < line.length()) {
      int start = at;
      while (at < line.length() && !Blanks.is(line.charAt(at))) {
        at++;
      }
      lines.checkWordLength(start, at);
      if (count == from.length) {
        from = Arrays.copyOf(from, 2 * count);
        to = Arrays.copyOf(to, 2 * count);
      }
      from[count] = start;
      to[count++] = at;
      at = Blanks.skip(line, at);
    }
  }

  /**
   * Groups the words of a line into the six fields. Returns false if they do not fit them. A row
   * may be named like a comment, so the rows must be known.
   */
  boolean splitFixed(MpsLine words, Predicate<String> isRow) {
    text = words.text;
    count = FIELD_START.length;
    Arrays.fill(from, 0);
    Arrays.fill(to, 0);
    int field = 0;
    for (int k = 0; k < words.count; k++) {
      int start = words.from[k];
      while (field < count && start >= FIELD_END[field]) {
        field++;
      }
      boolean afterValue = k > 0 && !isBlank(3) && (field != 4 || isBlank(4));
      boolean comment =
          afterValue
              && words.isComment(k)
              && !(field == 4
                  && (isRow.test(words.word(k)) || isRow.test(fixedText(field, start))));
      if (comment || (start >= SEQUENCE_START && k == words.count - 1)) {
        break;
      }
      // A number may run past its field: nothing that follows can be mistaken for it.
      boolean isValue = field == 3 || field == 5;
      if (field == count
          || start < FIELD_START[field]
          || (words.to[k] > FIELD_END[field] && !isValue)) {
        return false;
      }
      if (isBlank(field)) {
        from[field] = start;
      }
      to[field] = words.to[k];
    }
    return text.indexOf('\t') < 0;
  }

  int count() {
    return count;
  }

  /** Where a field starts in the line; past the last one, where that ends. */
  int position(int field) {
    return field < count ? from[field] : to[count - 1];
  }

  boolean isBlank(int field) {
    return field >= count || from[field] == to[field];
  }

  /** Whether the line ends before this field, or a comment starts there. */
  boolean endsAt(int field) {
    return isBlank(field)
        || isComment(field)
        || (field == count - 1 && from[field] >= SEQUENCE_START && text.length() <= 80);
  }

  boolean isComment(int field) {
    return !isBlank(field) && (text.charAt(from[field]) == '$' || text.charAt(from[field]) == '*');
  }

  String word(int field) {
    return isBlank(field) ? "" : text.substring(from[field], to[field]);
  }

  String keyword(int field) {
    return word(field).toUpperCase(Locale.ROOT);
  }

  /** A quick test for a word at the start of a field, or just after a quote there. */
  boolean mentions(int field, String word) {
    return text.regionMatches(true, from[field], word, 0, word.length())
        || text.regionMatches(true, from[field] + 1, word, 0, word.length());
  }

  /** The line from this field on. */
  String rest(int field) {
    return isBlank(field) ? "" : text.substring(from[field], to[count - 1]);
  }

  boolean isNumber(int field) {
    return !Double.isNaN(parse(field));
  }

  /** The number in a field, which may be infinite. */
  double number(int field) throws FormatException {
    double value = parse(field);
    if (Double.isNaN(value)) {
      throw expected(field, "a number");
    }
    lines.noteNumber(text, from[field], to[field]);
    return value;
  }

  /** As {@link #number}, with all its digits. */
  Numeral numeral(int field) throws FormatException {
    return lines.numerals.of(number(field), text, from[field], to[field]);
  }

  FormatException expected(int field, String what) {
    String found = isBlank(field) ? "the line ends" : "found " + Source.quote(word(field));
    return error(field, "expected " + what + ", but " + found);
  }

  FormatException error(int field, String cause) {
    return lines.error(position(field), cause);
  }

  private String fixedText(int field, int start) {
    return Blanks.strip(text.substring(start, Math.min(FIELD_END[field], text.length())));
  }

  private double parse(int field) {
    if (isBlank(field)) {
      return Double.NaN;
    }
    double value = Decimals.parse(text, from[field], to[field]);
    if (Double.isNaN(value) && Decimals.isInfinity(word(field))) {
      boolean negative = Decimals.isMinus(text.charAt(from[field]));
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return value;
  }
}
