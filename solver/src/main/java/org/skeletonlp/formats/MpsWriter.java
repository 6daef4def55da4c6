package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.TypedProgram;
import org.skeletonlp.data.TypedProgram.Span;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.numerics.Numeral;

/** Writes free MPS that is also fixed MPS wherever names and numbers fit the fixed fields. */
final class MpsWriter {
  static final String BOUND_SET = "BND";

  private final LinearProgram program;
  private final TypedProgram typed;
  private final @Nullable Dialect dialect;
  private final Writer out;
  private final String[] rowNames;
  private final String objective;

  /** Without a dialect, the file is for no tool in particular. */
  MpsWriter(LinearProgram program, Writer out, @Nullable Dialect dialect) {
    this.dialect = dialect;
    this.program = program;
    typed = TypedProgram.of(program);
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
      if (typed.row(i).isCrossed()
          || (typed.row(i).hasTwoEnds() && Double.isInfinite(upper - lower))) {
        throw new IllegalArgumentException(
            "MPS cannot hold the bounds [%s, %s] of the row %s; write the LP format"
                .formatted(
                    Decimals.format(typed.row(i).lower()),
                    Decimals.format(typed.row(i).upper()),
                    Source.quote(program.rowName(i))));
      }
    }
  }

  private void writeColumns() throws IOException {
    out.write("COLUMNS\n");
    SparseMatrix matrix = typed.data().matrix().sparse();
    for (int j = 0; j < program.columns(); j++) {
      String name = encode(program.columnName(j));
      if (program.cost(j) != 0 || matrix.start[j] == matrix.start[j + 1]) {
        line("", name, objective, Decimals.format(typed.cost(j)));
      }
      for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
        int row = matrix.index[at];
        line("", name, rowNames[row], Decimals.format(typed.entry(row, j, matrix.value[at])));
      }
    }
  }

  private void writeRightHandSides() throws IOException {
    out.write("RHS\n");
    if (program.objectiveConstant() != 0) {
      line("", "RHS", objective, Decimals.format(typed.constant().signed(-1)));
    }
    for (int i = 0; i < program.rows(); i++) {
      Numeral side = type(i).equals("L") ? typed.row(i).upper() : typed.row(i).lower();
      if (side.value() != 0 && Double.isFinite(side.value())) {
        line("", "RHS", rowNames[i], Decimals.format(side));
      }
    }
  }

  private void writeRanges() throws IOException {
    String header = "RANGES\n";
    for (int i = 0; i < program.rows(); i++) {
      if (typed.row(i).hasTwoEnds()) {
        out.write(header);
        header = "";
        String range = MpsRange.between(typed.row(i));
        if (dialect != null && range.length() > dialect.longestNumber()) {
          // Other readers subtract in binary anyway.
          range = Decimals.format(Double.parseDouble(range));
        }
        line("", "RNG", rowNames[i], range);
      }
    }
  }

  private void writeBounds() throws IOException {
    String header = "BOUNDS\n";
    for (int j = 0; j < program.columns(); j++) {
      Span bounds = typed.column(j);
      if (bounds.lower().value() == 0 && !bounds.hasUpper()) {
        continue;
      }
      out.write(header);
      header = "";
      String name = encode(program.columnName(j));
      if (bounds.isPoint()) {
        line("FX", BOUND_SET, name, Decimals.format(bounds.lower()));
        continue;
      }
      if (!bounds.hasLower()) {
        line(bounds.hasUpper() ? "MI" : "FR", BOUND_SET, name);
      } else if (bounds.lower().value() != 0 || bounds.upper().value() < 0) {
        line("LO", BOUND_SET, name, Decimals.format(bounds.lower()));
      }
      if (bounds.hasUpper()) {
        line("UP", BOUND_SET, name, Decimals.format(bounds.upper()));
      }
    }
  }

  /** A ranged row is given by its smaller bound, which other tools then lose the least of. */
  private String type(int row) {
    Span bounds = typed.row(row);
    if (bounds.isPoint()) {
      return "E";
    }
    if (!bounds.hasLower() && !bounds.hasUpper()) {
      return "N";
    }
    return Math.abs(bounds.upper().value()) < Math.abs(bounds.lower().value()) ? "L" : "G";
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
