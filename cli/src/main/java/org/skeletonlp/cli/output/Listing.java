package org.skeletonlp.cli.output;

import java.util.List;
import java.util.Map;

/**
 * A table in an answer, such as the variables or the chosen times.
 *
 * @param name the table's name, and its key in JSON if {@code byName} is empty
 * @param byName for a table whose first column names its rows: the JSON key of each other column,
 *     which is then written as an object by those names
 */
public record Listing(String name, int rows, List<Column> columns, Map<String, String> byName) {
  /** A table that JSON holds as a list with an object for each row. */
  public Listing(String name, int rows, List<Column> columns) {
    this(name, rows, columns, Map.of());
  }

  public List<Column.Scalar> flatColumns() {
    return columns.stream().flatMap(column -> column.flatten().stream()).toList();
  }
}
