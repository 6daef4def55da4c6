package org.skeletonlp.formats;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.numerics.Numeral;

/** The section BOUNDS. A later line overrides an earlier one on the side that it sets. */
final class MpsBounds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ModelLines lines;
  private final ModelDraft draft;
  private final Axis columns;
  private final FirstSet set;

  MpsBounds(ModelLines lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
    columns = draft.columns;
    set = new FirstSet(lines, MpsSection.BOUNDS);
  }

  void read(MpsLine free, @Nullable MpsLine fixed) throws FormatException {
    String type = free.keyword(0);
    boolean needsValue =
        switch (type) {
          case "UP", "LO", "FX", "LI", "UI" -> true;
          case "FR", "MI", "PL", "BV" -> false;
          case "SC", "SI" ->
              throw draft.notLinear(
                  free.position(0), "the bound type " + type + " (a semi-continuous variable)");
          default -> throw free.expected(0, "a bound type (UP, LO, FX, FR, MI or PL) or a section");
        };
    addIfLeftOut(free, fixed, needsValue);
    boolean byPosition = fixed != null && !fixed.isBlank(0) && fits(fixed, 2, needsValue);
    MpsLine line = fixed != null && byPosition ? fixed : free;
    int field = byPosition ? 2 : columnField(free, needsValue);
    int column = columns.find(line.word(field));
    if (column < 0) {
      throw line.isBlank(field)
          ? line.expected(field, "a column name")
          : line.error(field, Source.quote(line.word(field)) + " is not a column given in COLUMNS");
    }
    Numeral value = needsValue ? line.numeral(field + 1) : Numeral.ZERO;
    if (!fits(line, field, needsValue)) {
      throw line.expected(line.isNumber(field + 1) ? field + 2 : field + 1, "the end of the line");
    }
    if (set.includes(field == 2 ? line.word(1) : "")) {
      if (type.equals("BV") || type.equals("LI") || type.equals("UI")) {
        draft.integers(free.position(0), "the integer bound type " + type);
      }
      apply(type, column, value);
    }
  }

  /** Applies the defaults that depend on all of a variable's lines. */
  void finish(BitSet integers) {
    for (int j = 0; j < columns.size(); j++) {
      if (!Double.isNaN(columns.lower[j])) {
        continue;
      }
      if (columns.upper[j] < 0) {
        columns.lower[j] = -INFINITY;
        warn("%s has a negative upper bound and no lower bound, which is taken as -inf", j);
      } else if (integers.get(j) && Double.isNaN(columns.upper[j])) {
        columns.upper[j] = 1;
        warn("the integer variable %s has no bounds, so it is taken to lie in [0, 1]", j);
      }
    }
  }

  /** lp_solve writes the bounds of a variable without coefficients, but not its column. */
  private void addIfLeftOut(MpsLine free, @Nullable MpsLine fixed, boolean needsValue)
      throws FormatException {
    if (lines.provenance.writer() == Provenance.Writer.LP_SOLVE
        && free.count() == (needsValue ? 4 : 3)
        && columns.find(free.word(2)) < 0
        && (fixed == null || !fits(fixed, 2, needsValue))) {
      lines.warn("%s has a bound, but is not in COLUMNS, so it has no coefficients", free.word(2));
      draft.column(free.word(2));
    }
  }

  /** Free MPS may leave out the set name. */
  private int columnField(MpsLine free, boolean needsValue) {
    if (fits(free, 2, needsValue)) {
      return 2;
    }
    boolean unnamed = free.count() == 2 || (free.count() == 3 && free.isNumber(2));
    return unnamed || fits(free, 1, needsValue) ? 1 : 2;
  }

  /** Whether a known column stands here, then its value. Some writers give one to every type. */
  private boolean fits(MpsLine line, int field, boolean needsValue) {
    return columns.find(line.word(field)) >= 0
        && (line.isNumber(field + 1)
            ? line.endsAt(field + 2)
            : !needsValue && line.endsAt(field + 1));
  }

  private void apply(String type, int column, Numeral value) throws FormatException {
    switch (type) {
      case "LO", "LI" -> setLower(column, value);
      case "UP", "UI" -> setUpper(column, value);
      case "MI" -> setLower(column, Numeral.of(-INFINITY));
      case "PL" -> setUpper(column, Numeral.of(INFINITY));
      case "FX" -> setBoth(column, value, value);
      case "BV" -> setBoth(column, Numeral.ZERO, Numeral.of(1));
      default -> setBoth(column, Numeral.of(-INFINITY), Numeral.of(INFINITY));
    }
  }

  private void setBoth(int column, Numeral lower, Numeral upper) throws FormatException {
    setLower(column, lower);
    setUpper(column, upper);
  }

  private void setLower(int column, Numeral value) throws FormatException {
    warnIfReplaced(column, columns.lower[column], value.value());
    draft.setLower(columns, column, value);
  }

  private void setUpper(int column, Numeral value) throws FormatException {
    warnIfReplaced(column, columns.upper[column], value.value());
    draft.setUpper(columns, column, value);
  }

  private void warnIfReplaced(int column, double earlier, double value) {
    if (Double.isFinite(earlier) && earlier != value) {
      lines.warn("a bound of %s is given twice; the last is used", columns.names.get(column));
    }
  }

  private void warn(String template, int column) {
    lines.source().warn(0, template, columns.names.get(column));
  }
}
