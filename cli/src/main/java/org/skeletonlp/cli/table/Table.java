package org.skeletonlp.cli.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.skeletonlp.cli.formula.NameLookup;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;

/**
 * A table of numbers from a text file. A cell that is missing or not a number is an error only when
 * its column is asked for, so columns of labels and notes do no harm.
 */
public final class Table {
  private final Source source;
  private final List<NumberColumn> columns;
  private final List<String> names;
  private final long[] lines;

  Table(Source source, List<NumberColumn> columns, long[] lines) {
    this.source = source;
    this.columns = columns;
    this.lines = lines;
    names = columns.stream().map(NumberColumn::name).toList();
  }

  /**
   * Reads a table, which has at least one row. Its code page, if none is given, is the one that
   * spells the typed names.
   */
  public static Table read(Path file, TableOptions options, String typed) throws IOException {
    return TextInput.parse(
        file,
        options.encoding() != null ? options.encoding() : CodePages.spelling(typed, file),
        new Source(file.toString(), options.warnings()),
        text -> TableReader.read(text, options.decimal()));
  }

  /** The columns' names. One that the header does not name is c1, c2, ... by its place. */
  public List<String> names() {
    return names;
  }

  public int rows() {
    return lines.length;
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

  /** The line of the file on which a row starts. */
  public long line(int row) {
    return lines[Objects.checkIndex(row, rows())];
  }

  /** An error that names a row's line. */
  public FormatException error(int row, String cause) {
    return source.error(line(row), 0, cause);
  }
}
