package org.skeletonlp.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.model.TermNames;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.formats.FormatException;

/** The terms of a model, each with its value on every row of a table. */
final class Terms {
  /** The solver keeps dense matrices with the square of this many entries. */
  private static final int MOST_TERMS = 10_000;

  private final TermNames unique = new TermNames();
  private final List<String> names = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final List<Integer> sources;

  private Terms(List<Integer> sources) {
    this.sources = sources;
  }

  /**
   * The table's own columns, but for its row names and those left out.
   *
   * @param advice ends the message about a bad cell, since its column may be there by accident
   */
  static Terms ofColumns(Table table, List<Integer> leftOut, String advice) throws IOException {
    Terms terms =
        new Terms(
            IntStream.range(table.rowNameColumns(), table.names().size())
                .boxed()
                .filter(column -> !leftOut.contains(column))
                .toList());
    if (terms.sources.size() > MOST_TERMS) {
      String cause =
          "the table has %d terms, which is over the limit of %d; are its rows its columns?";
      throw table.lines().error(cause.formatted(terms.sources.size(), MOST_TERMS));
    }
    for (int column : terms.sources) {
      try {
        terms.add(table.names().get(column), table.column(column));
      } catch (FormatException e) {
        throw new FormatException(e.file(), e.line(), e.column(), e.reason() + advice);
      }
    }
    return terms;
  }

  /** Formulas in the table's columns. A row on which one has no finite value is an error. */
  static Terms ofFormulas(Table table, String option, String text) throws IOException {
    Formulas formulas = Converters.naming(option, () -> Formulas.parse(text, table.names()));
    int width = table.names().size();
    int[] used = IntStream.range(0, width).filter(formulas::uses).toArray();
    Terms terms = new Terms(Arrays.stream(used).boxed().toList());
    double[][] columns = new double[width][];
    for (int column : used) {
      columns[column] = table.column(column);
    }
    for (int k = 0; k < formulas.size(); k++) {
      terms.add(formulas.text(k), new double[table.rows()]);
    }
    double[] cells = new double[width];
    double[] results = new double[formulas.size()];
    for (int row = 0; row < table.rows(); row++) {
      for (int column : used) {
        cells[column] = columns[column][row];
      }
      formulas.evaluate(cells, results);
      for (int k = 0; k < results.length; k++) {
        if (!Double.isFinite(results[k])) {
          throw table.error(row, "'" + formulas.text(k) + "' has no finite value on this line");
        }
        terms.values.get(k)[row] = results[k];
      }
    }
    return terms;
  }

  private void add(String name, double[] column) {
    names.add(unique.unique(name));
    values.add(column);
  }

  List<String> names() {
    return names;
  }

  /** The table's columns on which the terms depend. */
  List<Integer> sources() {
    return sources;
  }

  double[][] columns() {
    return values.toArray(double[][]::new);
  }

  double[] row(int row) {
    double[] cells = new double[values.size()];
    Arrays.setAll(cells, k -> values.get(k)[row]);
    return cells;
  }
}
