package org.skeletonlp.cli.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where the header and the data are, if the first lines of a file are cut by one separator. */
final class Layout {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|-+|[.?]|n/?a|null|none|[-+]?(nan|inf|infinity)|#\\S+");

  /** What a laboratory writes in place of a number, and numbers with a remark. */
  private static final Pattern VALUE =
      Pattern.compile("(?i)[<>≤≥~≈=±\\h]*([-+]?[.,]?\\d.*|lo[dq]|m?dl)|n\\.?d\\.?|bdl|trace");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)|-|[(\\[].*[)\\]]|%|°.?|[$€£]|usd|eur|units?|ppm|deg|rad|min|sec|days?|years?"
              + "|[kcmµun]?([gmsl]|hz|pa|wh?|v)[23²³]?(/.{1,4})?|[hkn]");

  final Separator separator;

  /** The rows of the sample that are not decoration. */
  private final List<Sampled> rows = new ArrayList<>();

  /** The columns that hold a number in at least half of the rows that hold any. */
  private final BitSet numeric = new BitSet();

  private int width;
  private int header = -1;
  private int firstData;
  private boolean shortHeader;

  private record Sampled(
      long line, List<String> cells, BitSet numbers, int fields, boolean startsQuoted) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  Layout(Separator separator, List<String> sample) {
    this.separator = separator;
    readRows(sample);
    findColumns();
    if (!numeric.isEmpty()) {
      findHeader();
      allowForRowNames();
    }
  }

  /** How much of the sample this layout explains; 0 if it finds no numbers. */
  int score() {
    if (numeric.isEmpty() || (Math.max(width, names().size()) < 2 && separator != Separator.NONE)) {
      return 0;
    }
    int limit = Math.max(width, names().size());
    int score = header >= 0 && names().size() >= width ? (shortHeader ? 1 : 2) : 0;
    for (Sampled row : rows.subList(firstData, rows.size())) {
      score += row.numbers.intersects(numeric) && row.cells.size() <= limit ? 1 : 0;
    }
    return score;
  }

  /** The header's cells, or none if there is no header. */
  List<String> names() {
    return header < 0 ? List.of() : rows.get(header).cells;
  }

  /** The usual number of cells in a row of data. */
  int width() {
    return width;
  }

  /** The header's line, or 0. */
  long headerLine() {
    return header < 0 ? 0 : rows.get(header).line;
  }

  boolean headerHasNumbers() {
    return header >= 0 && rows.get(header).numbers.intersects(numeric);
  }

  /** Whether the header had no cell for the first column, and was given an empty one. */
  boolean hadShortHeader() {
    return shortHeader;
  }

  boolean isNumeric(int column) {
    return numeric.get(column);
  }

  long firstDataLine() {
    return rows.get(firstData).line;
  }

  private void readRows(List<String> sample) {
    CellNumber number = new CellNumber();
    try {
      for (Row row : separator.rows(new TableText(sample, null, separator), new Row(), true)) {
        if (!row.isDecoration()) {
          BitSet numbers = new BitSet();
          for (int field = 0; field < row.width() && !row.isComment(); field++) {
            numbers.set(field, row.parse(field, number));
          }
          rows.add(new Sampled(row.line(), names(row), numbers, row.fields(), row.startsQuoted()));
        }
      }
    } catch (CsvParseException e) {
      // The rows so far decide. If this separator wins, the full pass names the fault.
    }
  }

  private void findColumns() {
    List<Sampled> data = rows.stream().filter(row -> !row.numbers.isEmpty()).toList();
    if (data.isEmpty()) {
      return;
    }
    Map<Integer, Integer> widths = new TreeMap<>(Comparator.reverseOrder());
    Map<Integer, Integer> counts = new TreeMap<>();
    for (Sampled row : data) {
      widths.merge(row.cells.size(), 1, Integer::sum);
      row.numbers.stream().forEach(column -> counts.merge(column, 1, Integer::sum));
    }
    width = Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey();
    counts.forEach((column, count) -> numeric.set(column, 2 * count >= data.size()));
  }

  /** Goes up from the first complete row of numbers, over faulty data and units, to the names. */
  private void findHeader() {
    firstData = firstCompleteRow();
    while (firstData > 0 && isData(firstData - 1)) {
      firstData--;
    }
    int at = firstData - 1;
    if (at >= 1 && namesAllColumns(rows.get(at - 1))) {
      if (isUnits(rows.get(at))) {
        at--;
      } else if (numeric.cardinality() == 1 && rows.get(at - 1).line + 1 == rows.get(at).line) {
        // One bad cell is enough to make such a table's first row look like a header.
        firstData = at--;
      }
    }
    // A remark may stand between the header and the data.
    for (int above = at; above >= 0 && header < 0; above--) {
      header = rows.get(above).cells.size() >= Math.min(width, 2) ? above : -1;
    }
    Sampled first = rows.get(firstData);
    if (header >= 0 && firstData + 1 < rows.size() && first.cells.stream().allMatch("-"::equals)) {
      // The units of quantities that have none.
      firstData++;
    }
    if (header < 0 && firstData + 1 < rows.size() && hasWords(first) && !isCensored(first)) {
      header = firstData++;
    }
  }

  /** R writes no name over its row names, so the header is one cell short of every row. */
  private void allowForRowNames() {
    int at = header >= 0 ? header : firstData - 1;
    if (at < 0 || rows.get(at).fields != width - 1 || rows.get(at).cells.size() != width - 1) {
      return;
    }
    Sampled names = rows.get(at);
    List<Sampled> data = rows.subList(firstData, rows.size());
    boolean quoted = data.stream().allMatch(Sampled::startsQuoted);
    // A line of one cell is more often a title, and 1,2,5 may be two numbers with a decimal comma.
    boolean plausible =
        width == 2
            ? quoted && names.startsQuoted
            : quoted || separator != Separator.COMMA || data.stream().anyMatch(Layout::hasNoComma);
    if (plausible
        && data.stream().allMatch(row -> row.fields >= width)
        && data.stream().map(row -> row.cell(0)).distinct().count() == data.size()) {
      names.cells.add(0, "");
      header = at;
      shortHeader = true;
    }
  }

  /** Whether a row shows that its commas are no decimal marks: by a point, or by a name. */
  private static boolean hasNoComma(Sampled row) {
    return !row.numbers.get(0) || row.numbers.stream().anyMatch(k -> row.cell(k).contains("."));
  }

  private int firstCompleteRow() {
    int best = 0;
    int most = 0;
    for (int at = 0; at < rows.size(); at++) {
      int count = (int) numeric.stream().filter(rows.get(at).numbers::get).count();
      if (count == numeric.cardinality()) {
        return at;
      }
      if (count > most) {
        best = at;
        most = count;
      }
    }
    return best;
  }

  private boolean isData(int at) {
    Sampled row = rows.get(at);
    if (row.numbers.intersects(numeric) || !hasWords(row) || isCensored(row)) {
      return true;
    }
    // Right below names, values that are not quite numbers are data, whose cells errors will name.
    return at > 0
        && rows.get(at - 1).line + 1 == row.line
        && namesAllColumns(rows.get(at - 1))
        && numeric.stream()
            .mapToObj(row::cell)
            .allMatch(cell -> isMissing(cell) || VALUE.matcher(cell).matches());
  }

  /** Whether a row has nothing but numbers and cells such as {@code <1}. */
  private static boolean isCensored(Sampled row) {
    return IntStream.range(0, row.cells.size())
        .allMatch(k -> row.numbers.get(k) || TableColumn.isCensored(row.cell(k)));
  }

  /** Whether some column of numbers holds a word here, other than a mark for a missing value. */
  private boolean hasWords(Sampled row) {
    return (row.cells.size() == 1 && width > 1)
        ? row.numbers.isEmpty()
        : numeric.stream()
            .anyMatch(column -> !row.numbers.get(column) && !isMissing(row.cell(column)));
  }

  private boolean isUnits(Sampled row) {
    return numeric.stream().allMatch(column -> UNIT.matcher(row.cell(column)).matches());
  }

  private boolean namesAllColumns(Sampled row) {
    return width > 1
        && numeric.stream()
            .noneMatch(column -> row.numbers.get(column) || row.cell(column).isEmpty());
  }

  private static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** The cells as names: NumPy and gnuplot write the header as a comment. */
  private List<String> names(Row row) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      cells.add(Row.asName(cell));
    }
    if (cells.get(0).startsWith("# ")) {
      cells.set(0, cells.get(0).substring(2));
    } else if (separator == Separator.SPACES && cells.size() > 1 && cells.get(0).equals("#")) {
      cells.remove(0);
    }
    return cells;
  }
}
