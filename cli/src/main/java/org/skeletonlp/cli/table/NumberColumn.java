package org.skeletonlp.cli.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;

/** One column's values, or its first fault. */
final class NumberColumn {
  private final Source source;
  private final String heading;
  private final int place;
  private final @Nullable DecimalMark chosen;
  private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
  private final Map<DecimalMark, Doubt> doubts = new EnumMap<>(DecimalMark.class);
  private double[] values = new double[16];
  private int count;
  private boolean empty = true;
  private boolean hasWholeNumbers;
  private @Nullable FormatException fault;

  /** The rows whose cells are like 1,500, and the first of them. */
  private record Doubt(BitSet rows, long line, String cell) {}

  /** The place counts from 1, and the heading may be empty. */
  NumberColumn(Source source, String heading, int place, @Nullable DecimalMark chosen) {
    this.source = source;
    this.heading = heading;
    this.place = place;
    this.chosen = chosen;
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

  boolean isNumeric() {
    return fault == null;
  }

  /** The decimal marks that this column's cells leave no doubt about. */
  Set<DecimalMark> proven() {
    return fault == null ? proven : Set.of();
  }

  double[] values() throws FormatException {
    if (fault != null) {
      throw fault;
    }
    return values;
  }

  void add(Row row, int field, CellNumber number) {
    empty &= row.isEmpty(field);
    if (fault != null) {
      return;
    }
    if (row.isEmpty(field)) {
      fail(row.line(), "the cell is empty");
    } else if (!row.parse(field, number)) {
      fail(row.line(), Source.quote(row.cell(field)) + " is not a finite number");
    } else if (chosen != null && number.mark == chosen.other() && !number.doubtful) {
      String cause = "%s does not agree with --decimal %s";
      fail(row.line(), cause.formatted(Source.quote(row.cell(field)), word(chosen)));
    } else {
      noteMark(row, field, number);
      if (count == values.length) {
        values = Arrays.copyOf(values, count + count / 2);
      }
      values[count++] = number.value;
    }
  }

  /** Settles cells like 1,500 by the rest of the column, or else by the rest of the table. */
  void finish(Set<DecimalMark> provenInTable, boolean semicolons) {
    if (fault != null) {
      return;
    }
    values = Arrays.copyOf(values, count);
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
      doubt.rows.stream().forEach(row -> values[row] = Math.rint(values[row] * 1000));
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

  private void fail(long line, String cause) {
    fault = source.error(line, place, "in column " + Source.quote(name()) + ", " + cause);
    values = new double[0];
  }

  private static String word(DecimalMark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
