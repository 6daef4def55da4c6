package org.skeletonlp.formats;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.numerics.Numeral;

/** The sections ROWS, RHS and RANGES, which together give the rows' bounds. */
final class MpsRows {
  /** The index that stands for the objective row. */
  static final int OBJECTIVE = -2;

  private static final int UNKNOWN = -1;

  private final ModelLines lines;
  private final ModelDraft draft;
  private final StringBuilder types = new StringBuilder();
  private final Map<MpsSection, FirstSet> sets = new EnumMap<>(MpsSection.class);

  private final Map<Integer, Numeral> rightHandSides = new HashMap<>();
  private final Map<Integer, Numeral> ranges = new HashMap<>();

  private @Nullable String chosenObjective;
  private @Nullable String objective;

  /** Takes the value in one field of a line for a row. */
  @FunctionalInterface
  interface PairReader {
    void read(int row, MpsLine line, int valueField) throws FormatException;
  }

  MpsRows(ModelLines lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  void chooseObjective(String name) {
    chosenObjective = name;
  }

  boolean has(String name) {
    return find(name) != UNKNOWN;
  }

  /** Reads a line of ROWS. The first N row is the objective, and later ones are free rows. */
  void declare(MpsLine free, @Nullable MpsLine fixed) throws FormatException {
    // Gurobi may put a lazy row's level after its type.
    String type = free.keyword(0);
    if (type.length() == 2 && "123".indexOf(type.charAt(1)) >= 0) {
      type = type.substring(0, 1);
    }
    if (type.length() != 1 || !"NLGE".contains(type)) {
      throw free.expected(0, "a row type (N, L, G or E) or a section such as COLUMNS");
    }
    if (free.isBlank(1)) {
      throw free.expected(1, "a row name");
    }
    String name = free.word(1);
    if (!free.endsAt(2)) {
      if (type.equals("N") && free.count() == 6 && free.isNumber(2) && free.isNumber(5)) {
        throw draft.notLinear(free.position(2), "a model with several weighted objectives");
      }
      if (fixed == null || fixed.isBlank(0) || fixed.isBlank(1) || !fixed.endsAt(2)) {
        throw free.error(2, "a name with spaces must fit columns 5 to 12, as in fixed MPS");
      }
      name = fixed.word(1);
    }
    if (has(name)) {
      throw free.error(1, "the row " + Source.quote(name) + " is declared twice");
    }
    boolean chosen = chosenObjective == null || chosenObjective.equals(name);
    if (type.equals("N") && objective == null && chosen) {
      objective = name;
    } else {
      types.append(type);
      setBounds(draft.addRow(name));
    }
  }

  /** Reads a line of RHS or RANGES, whose set name may be missing. */
  void readValues(MpsSection section, MpsLine free, @Nullable MpsLine fixed)
      throws FormatException {
    FirstSet set = sets.computeIfAbsent(section, key -> new FirstSet(lines, key));
    PairReader reader = (row, line, field) -> setValue(section, row, line, field);
    if (fixed != null && hasFixedPairs(fixed)) {
      if (set.includes(fixed.word(1))) {
        readPairs(fixed, 2, reader);
      }
      return;
    }
    boolean named = hasPairs(free, 1) || !(free.count() == 2 || hasPairs(free, 0));
    if (set.includes(named ? free.word(0) : "")) {
      readPairs(free, named ? 1 : 0, reader);
    } else {
      readPairs(free, named ? 1 : 0, (row, line, field) -> line.number(field));
    }
  }

  /** Whether the fixed fields hold a name, then one or two rows, each with a value. */
  boolean hasFixedPairs(MpsLine fixed) {
    return fixed.isBlank(0) && hasPairs(fixed, 2) && fixed.isBlank(4) == fixed.isBlank(5);
  }

  /** Reads rows, each with its value, from this field to the end of the line. */
  void readPairs(MpsLine line, int first, PairReader reader) throws FormatException {
    int field = first;
    do {
      int row = find(line.word(field));
      if (row == UNKNOWN) {
        throw line.isBlank(field)
            ? line.expected(field, "a row name and a value, unless this is a misspelt section")
            : line.error(field, Source.quote(line.word(field)) + " is not a row declared in ROWS");
      }
      reader.read(row, line, field + 1);
      field += 2;
    } while (continuesAt(line, field));
  }

  String name(int row) {
    return row == OBJECTIVE ? String.valueOf(objective) : draft.rows.names.get(row);
  }

  void finish() throws FormatException {
    if (objective == null && chosenObjective != null) {
      String cause = "OBJNAME names " + Source.quote(chosenObjective) + ", which is not an N row";
      throw lines.source().error(0, 0, cause);
    }
  }

  private int find(String name) {
    return name.equals(objective) ? OBJECTIVE : draft.rows.find(name);
  }

  /** Whether rows, each with a value, fill the line from this field on. */
  boolean hasPairs(MpsLine line, int first) {
    int field = first;
    do {
      if (!line.isNumber(field + 1) || !has(line.word(field))) {
        return false;
      }
      field += 2;
    } while (continuesAt(line, field));
    return true;
  }

  /** A row may be named like a comment, such as *OBJ*. */
  private boolean continuesAt(MpsLine line, int field) {
    return !line.endsAt(field) || (line.isNumber(field + 1) && has(line.word(field)));
  }

  private void setValue(MpsSection section, int row, MpsLine line, int field)
      throws FormatException {
    Numeral typed = line.numeral(field);
    double value = typed.value();
    Numeral earlier = (section == MpsSection.RHS ? rightHandSides : ranges).put(row, typed);
    if (earlier != null && earlier.value() != value) {
      lines.warn("the row %s has two values in " + section + "; the last is used", name(row));
    }
    if (row == OBJECTIVE && section == MpsSection.RHS) {
      if (Double.isInfinite(value)) {
        throw line.expected(field, "a finite objective constant");
      }
      draft.constant = Numeral.ZERO.minus(typed);
    } else if (row != OBJECTIVE && types.charAt(row) != 'N') {
      setBounds(row);
    } else if (value != 0) {
      lines.warn("skipped the value in " + section + " for the free row %s", name(row));
    }
  }

  private void setBounds(int row) throws FormatException {
    char type = types.charAt(row);
    Numeral side = rightHandSides.getOrDefault(row, Numeral.ZERO);
    Numeral range = ranges.get(row);
    Numeral lower = type == 'G' || type == 'E' ? side : Numeral.of(Double.NEGATIVE_INFINITY);
    Numeral upper = type == 'L' || type == 'E' ? side : Numeral.of(Double.POSITIVE_INFINITY);
    if (range != null && (type == 'L' || (type == 'E' && range.value() < 0))) {
      lower = MpsRange.otherEnd(side, range, -1);
    } else if (range != null) {
      upper = MpsRange.otherEnd(side, range, 1);
    }
    draft.setLower(draft.rows, row, lower);
    draft.setUpper(draft.rows, row, upper);
  }
}
