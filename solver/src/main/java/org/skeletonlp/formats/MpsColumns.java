package org.skeletonlp.formats;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.numerics.Numeral;

/** The section COLUMNS: coefficients, and the markers around integer variables. */
final class MpsColumns {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final MpsRows rows;
  private final BitSet integers = new BitSet();
  private boolean betweenMarkers;
  private int column = -1;

  /** For each row, after two places for the objective, one more than the last column seen in it. */
  private int[] lastColumn = new int[0];

  MpsColumns(ModelLines lines, ModelDraft draft, MpsRows rows) {
    this.lines = lines;
    this.draft = draft;
    this.rows = rows;
  }

  /** The variables that stood between integer markers. */
  BitSet integers() {
    return integers;
  }

  void read(MpsLine free, @Nullable MpsLine fixed) throws FormatException {
    if (fixed != null && rows.hasFixedPairs(fixed) && (column >= 0 || !fixed.isBlank(1))) {
      // A blank name continues the column above.
      if (!fixed.isBlank(1)) {
        select(fixed.word(1));
      }
      rows.readPairs(fixed, 2, this::add);
    } else if (!readMarker(free)) {
      select(free.word(0));
      boolean byPosition = fixed != null && !fixed.isBlank(3) && fixed.word(1).contains(" ");
      if (fixed != null && byPosition && !rows.has(free.word(1))) {
        // The line is wrong either way, and this names the field at fault.
        rows.readPairs(fixed, 2, this::add);
      }
      rows.readPairs(free, 1, this::add);
    }
  }

  private void select(String name) throws FormatException {
    if (column >= 0 && draft.columns.names.get(column).equals(name)) {
      return;
    }
    int known = draft.columns.size();
    column = draft.column(name);
    if (column < known) {
      lines.warn("the column %s appears again; its entries are added to the earlier ones", name);
    }
    if (betweenMarkers) {
      integers.set(column);
    }
  }

  private void add(int row, MpsLine line, int field) throws FormatException {
    Numeral value = line.numeral(field);
    if (Double.isInfinite(value.value())) {
      throw line.expected(field, "a finite coefficient");
    }
    int place = row - MpsRows.OBJECTIVE;
    if (place >= lastColumn.length) {
      lastColumn = Arrays.copyOf(lastColumn, draft.rows.size() - MpsRows.OBJECTIVE);
    }
    if (lastColumn[place] == column + 1) {
      lines.warn(
          "the coefficient of %s in %s is given twice; the values are added up",
          draft.columns.names.get(column), rows.name(row));
    }
    lastColumn[place] = column + 1;
    if (row == MpsRows.OBJECTIVE) {
      draft.addCost(column, value);
    } else {
      draft.add(row, column, value);
    }
  }

  private boolean readMarker(MpsLine line) throws FormatException {
    for (int field = 0; field < Math.min(line.count() - 1, 4); field++) {
      if (line.mentions(field, "MARKER") && unquoted(line, field).equals("MARKER")) {
        String kind = unquoted(line, field + 1);
        int position = line.position(field + 1);
        switch (kind) {
          case "INTORG" -> draft.integers(position, "the integer marker INTORG");
          case "INTEND" -> {}
          case "SOSORG", "SOSEND" ->
              throw draft.notLinear(position, "the marker " + kind + " (special ordered sets)");
          default -> {
            if (line.word(field).startsWith("'")
                && !kind.equals("MARKER")
                && !line.isNumber(field + 1)) {
              throw lines.error(position, "the marker " + Source.quote(kind) + " is unknown");
            }
            continue;
          }
        }
        betweenMarkers = kind.equals("INTORG");
        return true;
      }
    }
    return false;
  }

  private static String unquoted(MpsLine line, int field) {
    return line.keyword(field).replace("'", "").replace("\"", "");
  }
}
