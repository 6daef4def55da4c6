package org.skeletonlp.cli.table;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.skeletonlp.cli.formula.NameLookup;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;

/**
 * A table from a text file or a workbook. A cell that is missing or not a number is an error only
 * when its column is asked for, so columns of labels and notes do no harm.
 */
public final class Table {
  /** The name that stands for standard input. */
  public static final Path STANDARD_INPUT = Path.of("-");

  private final Source source;
  private final List<TableColumn> columns;
  private final List<String> names;
  private final Lines lines;
  private final int rowNames;

  Table(Source source, List<TableColumn> columns, long[] lines, int rowNames) {
    this.rowNames = rowNames;
    this.source = source;
    this.columns = columns;
    this.lines = new Lines(source, lines);
    names = columns.stream().map(TableColumn::name).toList();
  }

  /**
   * Reads a table, which has at least one row. Its code page, if none is given, is the one that
   * spells the typed names.
   */
  public static Table read(Path file, TableOptions options, String typed) throws IOException {
    boolean piped = file.equals(STANDARD_INPUT);
    Source source = new Source(piped ? "standard input" : file.toString(), options.warnings());
    TextInput.Parser<Table> parser = text -> TableReader.read(text, options.decimal());
    try (PushbackInputStream in =
        new PushbackInputStream(piped ? System.in : Files.newInputStream(file), Workbook.MARK)) {
      if (Workbook.starts(in)) {
        return Workbook.parse(in, options.sheet(), source, parser);
      }
      if (options.sheet() != null) {
        throw source.error(0, 0, "--sheet is given, but this is not an .xlsx workbook");
      }
      Charset given = options.encoding();
      return TextInput.parse(
          in, given != null || piped ? given : CodePages.spelling(typed, file), source, parser);
    }
  }

  /** How many of the first columns only name the rows, so that no command takes them unasked. */
  public int rowNameColumns() {
    return rowNames;
  }

  /** The columns' names. One that the header does not name is c1, c2, ... by its place. */
  public List<String> names() {
    return names;
  }

  public int rows() {
    return lines.rows();
  }

  /** The index of the one column with this name, in any letter case. */
  public int indexOf(String name) throws FormatException {
    NameLookup lookup = new NameLookup(names);
    List<Integer> found = lookup.find(name);
    if (found.size() == 1) {
      return found.get(0);
    }
    String cause = found.isEmpty() ? "no column is named " : "several columns are named ";
    throw source.error(0, 0, cause + Source.quote(name) + "; the columns are " + lookup);
  }

  /**
   * A column's values: the table's own array, not a copy.
   *
   * @throws FormatException for its first cell that is missing, ambiguous or not a number
   */
  public double[] column(int index) throws FormatException {
    return columns.get(index).values();
  }

  /** A column's cells, for a caller that allows for labels and missing values. */
  public TableColumn cells(int index) {
    return columns.get(index);
  }

  /** The line of the file on which a row starts. */
  public long line(int row) {
    return lines.of(row);
  }

  /** An error that names a row's line. */
  public FormatException error(int row, String cause) {
    return lines.error(row, cause);
  }

  public Lines lines() {
    return lines;
  }
}
