package org.skeletonlp.formats;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.DecimalArray;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Triplets;
import org.skeletonlp.data.Typed;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Limits;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.numerics.Numeral;

/** A model while it is being read, with the rules that both formats share. */
final class ModelDraft {
  /** CPLEX, Gurobi and HiGHS take a bound of this size as none. */
  private static final double NO_BOUND = 1e20;

  /** What writers put for "no bound": reading it that way needs no warning. */
  private static final double PLAINLY_NO_BOUND = 1e30;

  // The least heap that the finished model and its draft take together.
  private static final int BYTES_FOR_A_NAME = 160;
  private static final int BYTES_FOR_A_COEFFICIENT = 40;

  final Axis rows = new Axis();
  final Axis columns = new Axis();
  String name;
  Sense sense = Sense.MINIMIZE;
  Numeral constant = Numeral.ZERO;

  private final ModelLines lines;
  private final boolean relax;
  private final Triplets entries = new Triplets();
  private long coefficients;

  ModelDraft(ModelLines lines, boolean relax) {
    this.lines = lines;
    this.relax = relax;
    name = lines.problemName;
  }

  int addRow(String rowName) throws FormatException {
    checkSize(rows.size());
    return rows.add(rowName);
  }

  /** The index of a variable, which is added if it is new. */
  int column(String columnName) throws FormatException {
    int column = columns.find(columnName);
    if (column >= 0) {
      return column;
    }
    checkSize(columns.size());
    return columns.add(columnName);
  }

  /** Adds to a coefficient. */
  void add(int row, int column, Numeral value) throws FormatException {
    checkSize(coefficients++);
    entries.add(row, column, value);
  }

  void addCost(int column, Numeral value) {
    Numeral sum = new Numeral(columns.cost[column], columns.typedCosts.get(column)).plus(value);
    columns.cost[column] = sum.value();
    columns.typedCosts.set(column, sum.decimal());
  }

  /** Sets a lower bound on the current line. */
  void setLower(Axis axis, int index, Numeral value) throws FormatException {
    axis.lower[index] = bound(axis, index, value.value(), Double.NEGATIVE_INFINITY);
    axis.typedBounds.lower().set(index, value.decimal());
  }

  /** Sets an upper bound on the current line. */
  void setUpper(Axis axis, int index, Numeral value) throws FormatException {
    axis.upper[index] = bound(axis, index, value.value(), Double.POSITIVE_INFINITY);
    axis.typedBounds.upper().set(index, value.decimal());
  }

  /** Refuses what marks variables as integer, unless the caller wants the relaxation. */
  void integers(int position, String what) throws FormatException {
    if (!relax) {
      throw lines.error(
          position,
          what
              + " makes this an integer program; to solve its LP relaxation, use --relax"
              + " (in Java, relaxIntegers)");
    }
  }

  /** The error for something that no linear program has. */
  FormatException notLinear(int position, String what) {
    return lines.error(position, what + " cannot be read: only linear programs are supported");
  }

  LinearProgram finish() throws FormatException {
    lines.checkDecimalMarks();
    int n = columns.size();
    DecimalArray typedEntries = new DecimalArray();
    try {
      return new ProgramData(
          entries.toMatrix(rows.size(), n, typedEntries),
          Objective.copyOf(sense, Arrays.copyOf(columns.cost, n), constant.value(), n),
          bounds("row", rows, Double.NEGATIVE_INFINITY),
          bounds("variable", columns, 0),
          new Names(lines.ownDialect ? OwnDialect.decode(name) : name, names(rows), names(columns)),
          new Typed(
              typedEntries,
              columns.typedCosts,
              constant.decimal(),
              rows.typedBounds,
              columns.typedBounds,
              lines.numerals.vanished));
    } catch (IllegalArgumentException e) {
      // Such as repeated coefficients whose sum overflows.
      throw lines.source().error(0, 0, "the model is not valid: " + e.getMessage());
    }
  }

  private double bound(Axis axis, int index, double value, double none) throws FormatException {
    if (value == -none) {
      throw lines.error(
          -1,
          "%s has %s as its %s bound"
              .formatted(
                  axis.names.get(index).isEmpty() ? "the row" : Source.quote(axis.names.get(index)),
                  Decimals.format(value),
                  none < 0 ? "lower" : "upper"));
    }
    double size = Math.signum(none) * value;
    if (size < NO_BOUND || lines.ownDialect) {
      return value;
    }
    if (size < PLAINLY_NO_BOUND) {
      lines.warn("the bound %s is read as infinite", Decimals.format(value));
    }
    return none;
  }

  private List<String> names(Axis axis) {
    return lines.ownDialect ? axis.names.stream().map(OwnDialect::decode).toList() : axis.names;
  }

  private static Bounds bounds(String kind, Axis axis, double defaultLower) {
    double[] lower = Arrays.copyOf(axis.lower, axis.size());
    double[] upper = Arrays.copyOf(axis.upper, axis.size());
    for (int k = 0; k < lower.length; k++) {
      lower[k] = Double.isNaN(lower[k]) ? defaultLower : lower[k];
      upper[k] = Double.isNaN(upper[k]) ? Double.POSITIVE_INFINITY : upper[k];
    }
    return Bounds.copyOf(kind, lower, upper, lower.length);
  }

  private void checkSize(long count) throws FormatException {
    if (count % 1024 != 0) {
      return;
    }
    if (count >= Limits.COUNT) {
      throw lines.error(
          -1, "the model is over the limit of " + Limits.COUNT + " rows, columns or coefficients");
    }
    long names = (long) rows.size() + columns.size();
    if (!Limits.fitsInHeap(names * BYTES_FOR_A_NAME + coefficients * BYTES_FOR_A_COEFFICIENT)) {
      throw lines.error(-1, Limits.heapTooSmall());
    }
  }
}
