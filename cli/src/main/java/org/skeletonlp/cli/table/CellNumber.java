package org.skeletonlp.cli.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Limits;

/**
 * Reads a cell as a number in any common spelling: 1234.5, 1234,5, 1,234.5, 1.234,5, 1 234,5 or
 * 1'234.5. It may be a percentage or have a currency sign. One object serves for all cells, and its
 * fields describe the last.
 */
final class CellNumber {
  private static final String SIGN = "(?<sign>[-+−]?)";

  /** Not every ISO code, since TOP 10 and ALL 2 are labels. */
  private static final String LETTERS = "USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|kr\\.?|zł|Kč|Ft|Rs\\.?";

  private static final Pattern BRACKETS = Pattern.compile("(\\p{Sc}?)\\h*\\((.+)\\)");
  private static final Pattern UNIT_BEFORE =
      Pattern.compile(
          SIGN
              + "(?:[A-Z]{1,2}(?=\\$))?(?<unit>\\p{Sc}|(?:"
              + LETTERS
              + ")(?=\\h))\\h*(?<digits>\\H.*)");
  private static final Pattern UNIT_AFTER =
      Pattern.compile(SIGN + "(?<digits>.*\\H)\\h*(?<unit>[%\\p{Sc}]|(?<=\\h)(?:" + LETTERS + "))");

  double value;

  /** The decimal mark that the cell has, or that its thousands separators imply. */
  @Nullable DecimalMark mark;

  /**
   * Whether the mark might as well separate thousands, as in 1,500. The value takes it as a mark.
   */
  boolean doubtful;

  /** A percent sign, a currency, or nothing. */
  String unit = "";

  /** Leaves room for the exponent of a percentage. */
  private final char[] plain = new char[Limits.WORD_LENGTH + 4];

  private int length;

  boolean parse(String cell) {
    return parse(cell.toCharArray(), 0, cell.length());
  }

  /** Returns whether the cell, which has no blanks at its ends, is a finite number. */
  boolean parse(char[] cell, int from, int to) {
    mark = null;
    doubtful = false;
    unit = "";
    if (from == to || to - from > Limits.WORD_LENGTH) {
      return false;
    }
    return parseBare(cell, from, to) || parseWithUnit(new String(cell, from, to - from));
  }

  private boolean parseWithUnit(String cell) {
    if (cell.chars().noneMatch(CellNumber::mayMarkUnit)) {
      return false;
    }
    // Accountants put a debt in brackets.
    Matcher debt = BRACKETS.matcher(cell);
    String signed = debt.matches() ? "-" + debt.group(1) + debt.group(2) : cell;
    Matcher before = UNIT_BEFORE.matcher(signed);
    Matcher parts = before.matches() ? before : UNIT_AFTER.matcher(signed);
    if (!parts.matches()) {
      return false;
    }
    unit = parts.group("unit");
    String number = parts.group("sign") + parts.group("digits");
    // They also write a dash for no money.
    char[] bare = (number.equals("-") && !unit.equals("%") ? "0" : number).toCharArray();
    if (!parseBare(bare, 0, bare.length)) {
      return false;
    }
    if (doubtful && mark == DecimalMark.COMMA && parts == before && "$£¥".contains(unit)) {
      value = Math.rint(value * 1000);
      mark = DecimalMark.POINT;
      doubtful = false;
    }
    return true;
  }

  /** A currency in letters stands apart from its number. */
  private static boolean mayMarkUnit(int c) {
    return c == '%' || Blanks.is((char) c) || Character.getType(c) == Character.CURRENCY_SYMBOL;
  }

  private boolean parseBare(char[] cell, int from, int to) {
    mark = null;
    doubtful = false;
    length = 0;
    int start = copySign(cell, from);
    int end = start;
    while (end < to && !Decimals.isExponentLetter(cell[end])) {
      end++;
    }
    if (!copyMantissa(cell, start, end) || (end < to && !copyExponent(cell, end + 1, to))) {
      return false;
    }
    doubtful &= end == to;
    // Moving the point rounds once, so 3.1% is the same double as 0.031.
    boolean shifts = unit.equals("%") && end == to;
    if (shifts) {
      "e-2".getChars(0, 3, plain, length);
    }
    value = JavaDoubleParser.parseDouble(plain, 0, shifts ? length + 3 : length);
    value /= unit.equals("%") && !shifts ? 100 : 1;
    return Double.isFinite(value);
  }

  private int copySign(char[] cell, int at) {
    if (!Decimals.isSign(cell[at])) {
      return at;
    }
    plain[length++] = Decimals.isMinus(cell[at]) ? '-' : '+';
    return at + 1;
  }

  private boolean copyMantissa(char[] cell, int from, int to) {
    int first = endOfDigits(cell, from, to);
    int last = to - 1;
    while (last >= first && isDigit(cell[last])) {
      last--;
    }
    if (first == to) {
      return copyDigits(cell, from, to);
    }
    boolean hasMark = markOf(cell[last]) != null && (first == last || cell[first] != cell[last]);
    int whole = hasMark ? last : to;
    if (first < whole && !isGrouped(cell, from, first, whole)) {
      return false;
    }
    if (!hasMark) {
      DecimalMark separator = markOf(cell[first]);
      mark = separator == null ? null : separator.other();
      return copyDigits(cell, from, to);
    }
    mark = markOf(cell[last]);
    doubtful = first == last && to - last == 4 && isFirstGroup(cell, from, first);
    boolean before = copyDigits(cell, from, last);
    plain[length++] = '.';
    return copyDigits(cell, last + 1, to) || (before && mark == DecimalMark.POINT);
  }

  private boolean copyExponent(char[] cell, int from, int to) {
    if (from == to) {
      return false;
    }
    plain[length++] = 'e';
    int start = copySign(cell, from);
    return endOfDigits(cell, start, to) == to && copyDigits(cell, start, to);
  }

  /** Copies the digits of any script, leaves out all else, and returns whether there were any. */
  private boolean copyDigits(char[] cell, int from, int to) {
    int before = length;
    for (int at = from; at < to; at++) {
      int digit = Decimals.isDigit(cell[at]) ? cell[at] - '0' : Character.digit(cell[at], 10);
      if (digit >= 0) {
        plain[length++] = (char) ('0' + digit);
      }
    }
    return length > before;
  }

  private static boolean isGrouped(char[] cell, int from, int first, int to) {
    char separator = cell[first];
    if (",.'’".indexOf(separator) < 0 && (separator == '\t' || !Blanks.is(separator))) {
      return false;
    }
    for (int at = first; at < to; at += 4) {
      if (cell[at] != separator || endOfDigits(cell, at + 1, to) != at + 4) {
        return false;
      }
    }
    return isFirstGroup(cell, from, first);
  }

  private static boolean isFirstGroup(char[] cell, int from, int to) {
    return to > from && to - from <= 3 && cell[from] != '0';
  }

  private static int endOfDigits(char[] cell, int from, int to) {
    int at = from;
    while (at < to && isDigit(cell[at])) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(char c) {
    return Decimals.isDigit(c) || (c >= 0x80 && Character.isDigit(c));
  }

  private static @Nullable DecimalMark markOf(char c) {
    return c == '.' || c == '．' ? DecimalMark.POINT : c == ',' ? DecimalMark.COMMA : null;
  }
}
