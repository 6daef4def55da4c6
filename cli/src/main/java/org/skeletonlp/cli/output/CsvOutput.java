package org.skeletonlp.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.skeletonlp.formats.text.Decimals;

/**
 * Writes an answer as one rectangular table. Several listings share it, with a column that gives
 * each line's kind. Every line ends with the status, so that no point passes for an optimum.
 */
public final class CsvOutput {
  private static final Pattern FORMULA_START = Pattern.compile("[\\s\\p{Cc}=+\\-@＝＋－＠]");

  private CsvOutput() {}

  public static void write(Result result, Writer out) throws IOException {
    boolean shared = result.listings().size() > 1;
    Set<String> distinct = new LinkedHashSet<>(shared ? List.of("kind") : List.of());
    result.listings().forEach(listing -> distinct.addAll(headings(listing, shared)));
    distinct.add("status");
    List<String> headings = List.copyOf(distinct);
    CsvWriter csv = CsvWriter.builder().build(out).writeRecord(headings);
    for (Listing listing : result.listings()) {
      List<Column.Scalar> columns = listing.flatColumns();
      int[] places = headings(listing, shared).stream().mapToInt(headings::indexOf).toArray();
      String[] cells = new String[headings.size()];
      Arrays.fill(cells, "");
      cells[0] = columns.get(0).name(); // The kind, unless a column takes its place.
      cells[cells.length - 1] = result.outcome().status().name();
      for (int row = 0; row < listing.rows(); row++) {
        for (int k = 0; k < places.length; k++) {
          cells[places[k]] = cell(columns.get(k), row);
        }
        csv.writeRecord(cells);
      }
    }
    csv.flush();
  }

  private static List<String> headings(Listing listing, boolean shared) {
    List<String> headings = new ArrayList<>();
    listing.flatColumns().forEach(column -> headings.add(column.name()));
    if (shared) {
      headings.set(0, "name");
    }
    return headings;
  }

  private static String cell(Column.Scalar column, int row) {
    if (column instanceof Column.Numeric numeric) {
      double value = numeric.cell().applyAsDouble(row);
      return Double.isFinite(value) ? Decimals.format(value + 0.0) : "";
    }
    if (column instanceof Column.Fractions fractions) {
      return fractions.cell().apply(row).toString();
    }
    String text = column.shown(row);
    return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
  }
}
