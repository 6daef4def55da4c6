package org.skeletonlp.cli.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.NameLookup;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Limits;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;

/**
 * One sheet of an .xlsx workbook as tab-separated text, a line for each row. Titles, headers and
 * errors then work as for any table, and a line's number is its row's.
 */
final class Workbook extends InputStream {
  /** The length of the mark with which every ZIP archive starts. */
  static final int MARK = 4;

  private static final int LAST_ROW = 1 << 20;

  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final Source source;
  private final CellNumber number = new CellNumber();
  private ByteArrayInputStream pending = new ByteArrayInputStream(new byte[0]);
  private int linesWritten;

  private Workbook(Iterator<org.dhatim.fastexcel.reader.Row> rows, Source source) {
    this.rows = rows;
    this.source = source;
  }

  /** Whether a stream starts as a workbook does. It is left where it was. */
  static boolean starts(PushbackInputStream in) throws IOException {
    byte[] head = new byte[MARK];
    int length = in.readNBytes(head, 0, MARK);
    in.unread(head, 0, length);
    return new String(head, StandardCharsets.ISO_8859_1).equals("PK\3\4");
  }

  /** Parses the named sheet, or else the first that is visible. */
  static <T> T parse(
      InputStream in, @Nullable String name, Source source, TextInput.Parser<T> parser)
      throws IOException {
    try (ReadableWorkbook book = open(in, source);
        Stream<org.dhatim.fastexcel.reader.Row> rows = open(choose(book, name, source), source)) {
      return TextInput.parse(
          new Workbook(rows.iterator(), source), StandardCharsets.UTF_8, source, parser);
    }
  }

  private static ReadableWorkbook open(InputStream in, Source source) throws FormatException {
    try {
      return new ReadableWorkbook(in, new ReadingOptions(false, true));
    } catch (IOException | RuntimeException e) {
      throw damaged(source);
    } catch (OutOfMemoryError e) {
      throw source.error(0, 0, Limits.heapTooSmall());
    }
  }

  private static Stream<org.dhatim.fastexcel.reader.Row> open(Sheet sheet, Source source)
      throws FormatException {
    try {
      return sheet.openStream();
    } catch (IOException | RuntimeException e) {
      throw damaged(source);
    }
  }

  /** The library reports damage by many kinds of exception, whose texts mean nothing to users. */
  private static FormatException damaged(Source source) {
    String cause = "the file is a ZIP archive, but no .xlsx workbook or a damaged one";
    return source.error(0, 0, cause + "; unpack it, or save it again as .xlsx or as text");
  }

  private static Sheet choose(ReadableWorkbook book, @Nullable String name, Source source)
      throws FormatException {
    List<Sheet> sheets =
        book.getSheets()
            .filter(sheet -> name != null || sheet.getVisibility() == SheetVisibility.VISIBLE)
            .toList();
    if (sheets.isEmpty()) {
      throw damaged(source);
    }
    if (name == null) {
      if (sheets.size() > 1) {
        source.warn(0, "the sheet %s is read; --sheet chooses another", sheets.get(0).getName());
      }
      return sheets.get(0);
    }
    NameLookup lookup = new NameLookup(sheets.stream().map(Sheet::getName).toList());
    List<Integer> found = lookup.find(name);
    if (found.isEmpty()) {
      String cause = "no sheet is named " + Source.quote(name) + "; the sheets are " + lookup;
      throw source.error(0, 0, cause);
    }
    return sheets.get(found.get(0));
  }

  @Override
  public int read() throws IOException {
    return fill() ? pending.read() : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    return fill() ? pending.read(into, from, length) : -1;
  }

  private boolean fill() throws FormatException {
    try {
      if (pending.available() == 0 && rows.hasNext()) {
        pending = new ByteArrayInputStream(lines(rows.next()).getBytes(StandardCharsets.UTF_8));
      }
      return pending.available() > 0;
    } catch (RuntimeException e) {
      throw damaged(source);
    }
  }

  /** A row's line, after one for each empty row above it. */
  private String lines(org.dhatim.fastexcel.reader.Row row) {
    int skipped = Math.max(0, Math.min(row.getRowNum(), LAST_ROW) - 1 - linesWritten);
    linesWritten += skipped + 1;
    StringBuilder text = new StringBuilder("\n".repeat(skipped));
    for (int k = 0; k < row.getCellCount(); k++) {
      text.append(row.getOptionalCell(k).map(this::spell).orElse("")).append('\t');
    }
    return text.append('\n').toString();
  }

  /** A formula gives the value that was saved with it. */
  private String spell(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof Number) {
      String digits = value.toString();
      // A workbook's point is never a thousands separator, and an exponent says so.
      return number.parse(digits) && number.doubtful ? digits + "e0" : digits;
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = value != null ? value.toString() : cell.getRawValue();
    if ((text == null || text.isEmpty()) && cell.getFormula() != null && value == null) {
      text = "=" + cell.getFormula();
    }
    return text == null ? "" : '"' + text.replace("\"", "\"\"").replaceAll("\\R", " ") + '"';
  }
}
