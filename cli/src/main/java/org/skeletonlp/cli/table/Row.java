package org.skeletonlp.cli.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.skeletonlp.formats.text.Blanks;

/** The row that the CSV reader has just read. It is reused, so a cell costs no object. */
final class Row extends AbstractBaseCsvCallbackHandler<Row> {
  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");

  private char[] text = new char[256];
  private int[] ends = new int[16];
  private int width;
  private boolean spansLines;
  private boolean startsQuoted;

  @Override
  protected void handleBegin(long line) {
    width = 0;
    spansLines = false;
  }

  @Override
  protected void handleField(int field, char[] buffer, int offset, int length, boolean quoted) {
    startsQuoted = field == 0 ? quoted : startsQuoted;
    int from = offset;
    int to = offset + length;
    while (from < to && Blanks.is(buffer[from])) {
      from++;
    }
    while (to > from && Blanks.is(buffer[to - 1])) {
      to--;
    }
    for (int at = from; quoted && at < to; at++) {
      spansLines |= buffer[at] == '\n';
    }
    int start = start(field);
    if (start + to - from > text.length) {
      text = Arrays.copyOf(text, 2 * (start + to - from));
    }
    if (field == ends.length) {
      ends = Arrays.copyOf(ends, 2 * field);
    }
    System.arraycopy(buffer, from, text, start, to - from);
    ends[field] = start + to - from;
    width = from < to ? field + 1 : width;
  }

  @Override
  protected Row buildRecord() {
    return this;
  }

  long line() {
    return getStartingLineNumber();
  }

  /** The number of cells up to the last one that is not empty. */
  int width() {
    return width;
  }

  /** The number of cells, empty or not. */
  int fields() {
    return getFieldCount();
  }

  boolean spansLines() {
    return spansLines;
  }

  boolean startsQuoted() {
    return startsQuoted;
  }

  boolean isEmpty(int field) {
    return field >= width || start(field) == ends[field];
  }

  boolean parse(int field, CellNumber number) {
    return field < width && number.parse(text, start(field), ends[field]);
  }

  String cell(int field) {
    return isEmpty(field) ? "" : new String(text, start(field), ends[field] - start(field));
  }

  /** A cell with its quotes undoubled, and on one line. */
  static String asName(String cell) {
    return BLANKS.matcher(cell.replace("\"\"", "\"")).replaceAll(" ");
  }

  List<String> cells() {
    return IntStream.range(0, width).mapToObj(this::cell).toList();
  }

  /** Whether the row starts as a comment does. A spreadsheet's #N/A and a label #3 do not. */
  boolean isComment() {
    return !isEmpty(0) && text[0] == '#' && (ends[0] == 1 || text[1] == ' ');
  }

  /** Whether the row is empty, or only a ruled line or the fence around pasted text. */
  boolean isDecoration() {
    int length = start(width);
    for (int at = 0; at < length; at++) {
      if ("-=+:".indexOf(text[at]) < 0) {
        return width == 1 && text[0] == '`' && cell(0).startsWith("```");
      }
    }
    // One dash a cell is how some tables mark missing values.
    return length == 0 || length > 2 * width || (width > 2 && isEmpty(0) && length > width);
  }

  private int start(int field) {
    return field == 0 ? 0 : ends[field - 1];
  }
}
