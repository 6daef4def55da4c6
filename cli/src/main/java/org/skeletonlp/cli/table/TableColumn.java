package org.skeletonlp.cli.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;

/** One column's cells, as numbers and as labels, and the first that is missing or no number. */
public final class TableColumn {
  /** Letter case counts, since Na is sodium and None a dose. */
  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null");

  private static final Pattern CENSORED = Pattern.compile("[<>≤≥]=?\\h*[-+]?[.,]?\\d[\\d.,]*");

  private final Source source;
  private final String heading;
  private final int place;
  private final @Nullable DecimalMark chosen;
  private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
  private final Map<DecimalMark, Doubt> doubts = new EnumMap<>(DecimalMark.class);

  /** Whether text is expected, in which 01 and 1 are different labels. */
  private final boolean keepsSpelling;

  private final Map<String, String> labels = new HashMap<>();
  private @Nullable String[] texts = new String[0];

  /** NaN where a cell is no number. */
  private double[] values = new double[4];

  private int count;
  private int numbers;
  private int words;
  private int censored;
  private boolean empty = true;
  private boolean hasWholeNumbers;
  private String unit = "";
  private boolean hasBareNumbers;
  private @Nullable Fault fault;
  private @Nullable Fault missing;

  /** The rows whose cells are like 1,500, and the first of them. */
  private record Doubt(BitSet rows, long line, String cell) {}

  private record Fault(long line, String cause) {}

  /** The place counts from 1, and the heading may be empty. */
  TableColumn(
      Source source,
      String heading,
      int place,
      @Nullable DecimalMark chosen,
      boolean keepsSpelling) {
    this.source = source;
    this.heading = heading;
    this.place = place;
    this.chosen = chosen;
    this.keepsSpelling = keepsSpelling;
  }

  /** Whether a cell gives a limit in place of a number, as {@code <1} does. */
  static boolean isCensored(String cell) {
    return CENSORED.matcher(cell).matches();
  }

  String name() {
    return heading.isEmpty() ? "c" + place : heading;
  }

  boolean isNamed() {
    return !heading.isEmpty();
  }

  boolean isEmpty() {
    return empty;
  }

  /** Whether every cell is a number. */
  boolean isNumeric() {
    return fault == null && missing == null;
  }

  /** Whether most cells are words. A column of numbers with a stray word is not text. */
  public boolean isText() {
    return words > 0 && (numbers == 0 || words - censored > numbers + censored);
  }

  /** Whether any cell is a number. */
  public boolean hasNumbers() {
    return numbers > 0;
  }

  /** Whether any cell is neither a number nor missing. */
  public boolean hasWords() {
    return words > 0;
  }

  public boolean isMissing(int row) {
    return Double.isNaN(values[row]) && text(row) == null;
  }

  /** The decimal marks that this column's cells leave no doubt about. */
  Set<DecimalMark> proven() {
    return fault == null ? proven : Set.of();
  }

  /** The column's own array. Its first cell that is missing or no number is an error. */
  double[] values() throws FormatException {
    if (missing != null && (fault == null || missing.line < fault.line)) {
      throw error(missing.line, missing.cause);
    }
    return numbers();
  }

  /** The column's own array, with NaN for a missing cell. One that is no number is an error. */
  public double[] numbers() throws FormatException {
    if (fault != null) {
      throw error(fault.line, fault.cause);
    }
    return values;
  }

  /** Throws for the first missing cell, with advice at the end of the message. */
  public void requireComplete(String advice) throws FormatException {
    if (missing != null) {
      throw error(missing.line, missing.cause + advice);
    }
  }

  /** An error that names this column on a line. */
  public FormatException error(long line, String cause) {
    return source.error(line, place, "in column " + Source.quote(name()) + ", " + cause);
  }

  /** Each cell as the level of a factor, or null if it is missing. Equal labels are one object. */
  public @Nullable String[] labels() {
    Map<Double, String> spelt = new HashMap<>();
    @Nullable String[] all = new String[count];
    for (int row = 0; row < count; row++) {
      boolean isNumber = text(row) == null && !Double.isNaN(values[row]);
      all[row] = isNumber ? spelt.computeIfAbsent(values[row] + 0.0, Decimals::format) : text(row);
    }
    return all;
  }

  private @Nullable String text(int row) {
    return row < texts.length ? texts[row] : null;
  }

  void add(Row row, int field, CellNumber number) {
    empty &= row.isEmpty(field);
    if (count == values.length) {
      values = Arrays.copyOf(values, count + count / 2);
    }
    if (row.parse(field, number)) {
      addNumber(row, field, number);
    } else {
      values[count] = Double.NaN;
      addOther(row.line(), row.cell(field));
    }
    count++;
  }

  private void addNumber(Row row, int field, CellNumber number) {
    values[count] = number.value;
    numbers++;
    if (keepsSpelling) {
      keep(row.cell(field));
    }
    if (fault != null) {
      return;
    }
    unit = unit.isEmpty() ? number.unit : unit;
    hasBareNumbers |= number.unit.isEmpty() && number.value != 0;
    if (chosen != null && number.mark == chosen.other() && !number.doubtful) {
      String cause = "%s does not agree with --decimal %s";
      fail(row.line(), cause.formatted(Source.quote(row.cell(field)), word(chosen)));
    } else if ((!number.unit.isEmpty() && !number.unit.equals(unit))
        || (unit.equals("%") && hasBareNumbers)) {
      fail(row.line(), Source.quote(row.cell(field)) + " is not in the unit of the cells above it");
    } else {
      noteMark(row, field, number);
    }
  }

  private void addOther(long line, String cell) {
    if (MISSING.contains(cell)) {
      String kind = keepsSpelling ? " is not a value" : " is not a finite number";
      if (missing == null) {
        missing = new Fault(line, cell.isEmpty() ? "the cell is empty" : Source.quote(cell) + kind);
      }
      return;
    }
    words++;
    censored += "<>≤≥".indexOf(cell.charAt(0)) >= 0 && isCensored(cell) ? 1 : 0;
    keep(cell);
    if (fault == null) {
      fail(line, Source.quote(cell) + " is not a finite number");
    }
  }

  private void keep(String cell) {
    texts = count < texts.length ? texts : Arrays.copyOf(texts, values.length);
    texts[count] =
        labels.computeIfAbsent(
            cell, text -> Normalizer.normalize(Row.asName(text), Normalizer.Form.NFC));
  }

  /** Settles cells like 1,500 by the rest of the column, or else by the rest of the table. */
  void finish(Set<DecimalMark> provenInTable, boolean semicolons) {
    values = Arrays.copyOf(values, count);
    texts = Arrays.copyOf(texts, words == 0 ? 0 : count);
    labels.clear();
    Set<DecimalMark> known =
        chosen != null ? Set.of(chosen) : proven.isEmpty() ? provenInTable : proven;
    doubts.forEach(
        (mark, doubt) -> {
          if (fault == null && !known.equals(Set.of(mark))) {
            settle(mark, doubt, known, semicolons);
          }
        });
  }

  private void settle(DecimalMark mark, Doubt doubt, Set<DecimalMark> known, boolean semicolons) {
    // Semicolons suggest a country where 1.500 beside 950 is fifteen hundred.
    boolean plainPoints = known.isEmpty() && doubts.size() == 1 && mark == DecimalMark.POINT;
    if (plainPoints) {
      if (semicolons && hasWholeNumbers) {
        source.warn(doubt.line, "%s is read with a decimal point (see --decimal)", doubt.cell);
      }
    } else if (known.size() == 1) {
      doubt.rows.stream().forEach(row -> values[row] = thousandFold(values[row]));
      if (chosen == null) {
        source.warn(
            doubt.line,
            "%s is read as thousands, since other cells have a decimal " + word(mark.other()),
            doubt.cell);
      }
    } else {
      String cause =
          "%s may have a decimal %s or a thousands separator; give --decimal point or --decimal comma";
      fail(doubt.line, cause.formatted(Source.quote(doubt.cell), word(mark)));
    }
  }

  private void noteMark(Row row, int field, CellNumber number) {
    DecimalMark mark = number.mark;
    if (mark == null) {
      hasWholeNumbers = true;
    } else if (!number.doubtful) {
      proven.add(mark);
    } else {
      Doubt doubt = doubts.get(mark);
      if (doubt == null) {
        doubt = new Doubt(new BitSet(), row.line(), row.cell(field));
        doubts.put(mark, doubt);
      }
      doubt.rows.set(count);
    }
  }

  private double thousandFold(double value) {
    return unit.equals("%") ? Math.rint(value * 100_000) / 100 : Math.rint(value * 1000);
  }

  private void fail(long line, String cause) {
    fault = new Fault(line, cause);
  }

  private static String word(DecimalMark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
