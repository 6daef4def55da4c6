package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

/** Writes free MPS that is also fixed MPS wherever names and numbers fit the fixed fields. */
final class MpsWriter {
  static final String BOUND_SET = "BND";

  /** Other readers limit a field's length, and subtract in binary anyway. */
  private static final int LONGEST_FOREIGN_NUMBER = 24;

  private final LinearProgram program;
  private final @Nullable Dialect dialect;
  private final Writer out;
  private final String[] rowNames;
  private final String objective;

  /** Without a dialect, the file is for no tool in particular. */
  MpsWriter(LinearProgram program, Writer out, @Nullable Dialect dialect) {
    this.dialect = dialect;
    this.program = program;
    this.out = out;
    rowNames = new String[program.rows()];
    Arrays.setAll(rowNames, i -> encode(program.rowName(i)));
    objective = OwnDialect.objectiveName(rowNames);
  }

  /** The remark, unless it is empty, becomes a comment. */
  void write(String remark) throws IOException {
    checkRows();
    out.write("* " + OwnDialect.MARK + "\n" + (remark.isEmpty() ? "" : "* " + remark + "\n"));
    String name = Spelling.plain(program.name(), ModelFormat.MPS);
    if (isFor(Tool.CLP)) {
      // Otherwise CLP guesses, line by line, whether the fields are fixed.
      name = (name.isEmpty() ? "model" : name) + " FREE";
    }
    out.write(("NAME          " + name).strip() + "\n");
    if (program.sense() == Sense.MAXIMIZE) {
      out.write(isFor(Tool.GUROBI) ? "OBJSENSE    MAX\n" : "OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n");
    line("N", objective);
    for (int i = 0; i < program.rows(); i++) {
      line(type(i), rowNames[i]);
    }
    writeColumns();
    writeRightHandSides();
    writeRanges();
    writeBounds();
    out.write("ENDATA\n");
  }

  private void checkRows() {
    for (int i = 0; i < program.rows(); i++) {
      double lower = program.rowLowerBound(i);
      double upper = program.rowUpperBound(i);
      if (lower > upper || (isRanged(i) && Double.isInfinite(upper - lower))) {
        throw new IllegalArgumentException(
            "MPS cannot hold the bounds [%s, %s] of the row %s; write the LP format"
                .formatted(lower, upper, Source.quote(program.rowName(i))));
      }
    }
  }

  private void writeColumns() throws IOException {
    out.write("COLUMNS\n");
    SparseMatrix matrix = ProgramData.of(program).matrix().sparse();
    for (int j = 0; j < program.columns(); j++) {
      String name = encode(program.columnName(j));
      if (program.cost(j) != 0 || matrix.start[j] == matrix.start[j + 1]) {
        line("", name, objective, Decimals.format(program.cost(j)));
      }
      for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
        line("", name, rowNames[matrix.index[at]], Decimals.format(matrix.value[at]));
      }
    }
  }

  private void writeRightHandSides() throws IOException {
    out.write("RHS\n");
    if (program.objectiveConstant() != 0) {
      line("", "RHS", objective, Decimals.format(-program.objectiveConstant()));
    }
    for (int i = 0; i < program.rows(); i++) {
      double side = type(i).equals("L") ? program.rowUpperBound(i) : program.rowLowerBound(i);
      if (side != 0 && Double.isFinite(side)) {
        line("", "RHS", rowNames[i], Decimals.format(side));
      }
    }
  }

  private void writeRanges() throws IOException {
    String header = "RANGES\n";
    for (int i = 0; i < program.rows(); i++) {
      if (isRanged(i)) {
        out.write(header);
        header = "";
        String range = MpsRange.between(program.rowLowerBound(i), program.rowUpperBound(i));
        if (dialect != null && range.length() > LONGEST_FOREIGN_NUMBER) {
          range = Decimals.format(Double.parseDouble(range));
        }
        line("", "RNG", rowNames[i], range);
      }
    }
  }

  private void writeBounds() throws IOException {
    String header = "BOUNDS\n";
    for (int j = 0; j < program.columns(); j++) {
      double lower = program.lowerBound(j);
      double upper = program.upperBound(j);
      if (lower == 0 && Double.isInfinite(upper)) {
        continue;
      }
      out.write(header);
      header = "";
      String name = encode(program.columnName(j));
      if (lower == upper) {
        line("FX", BOUND_SET, name, Decimals.format(lower));
        continue;
      }
      if (Double.isInfinite(lower)) {
        line(Double.isInfinite(upper) ? "FR" : "MI", BOUND_SET, name);
      } else if (lower != 0 || upper < 0) {
        line("LO", BOUND_SET, name, Decimals.format(lower));
      }
      if (Double.isFinite(upper)) {
        line("UP", BOUND_SET, name, Decimals.format(upper));
      }
    }
  }

  private boolean isRanged(int row) {
    double lower = program.rowLowerBound(row);
    double upper = program.rowUpperBound(row);
    return Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
  }

  /** A ranged row is given by its smaller bound, which other tools then lose the least of. */
  private String type(int row) {
    double lower = program.rowLowerBound(row);
    double upper = program.rowUpperBound(row);
    if (lower == upper) {
      return "E";
    }
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return "N";
    }
    return Math.abs(upper) < Math.abs(lower) ? "L" : "G";
  }

  private void line(String... fields) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int k = 0; k < fields.length; k++) {
      do {
        line.append(' ');
      } while (line.length() < MpsLine.FIELD_START[k]);
      line.append(fields[k]);
    }
    out.append(line).append('\n');
  }

  private boolean isFor(Tool tool) {
    return dialect != null && dialect.tool() == tool;
  }

  private String encode(String name) {
    return dialect == null ? Spelling.plain(name, ModelFormat.MPS) : dialect.spell(name);
  }
}
