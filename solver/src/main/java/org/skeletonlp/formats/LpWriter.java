package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

/** Writes the CPLEX LP format. */
final class LpWriter {
  private static final int LINE_WIDTH = 100;
  private static final String NAME_SYMBOLS = "!\"#$&(),.?@_'`{}|~";

  private final LinearProgram program;
  private final Writer out;
  private final String[] rowNames;
  private final String[] columnNames;
  private int width;

  LpWriter(LinearProgram program, Writer out) {
    this.program = program;
    this.out = out;
    rowNames = new String[program.rows()];
    columnNames = new String[program.columns()];
    Arrays.setAll(rowNames, i -> encode(program.rowName(i)));
    Arrays.setAll(columnNames, j -> encode(program.columnName(j)));
  }

  void write() throws IOException {
    out.write("\\ " + OwnDialect.MARK + "\n");
    if (!program.name().isEmpty()) {
      out.write("\\Problem name: " + encode(program.name()) + "\n");
    }
    writeObjective();
    out.write("Subject To\n");
    SparseMatrix byRows = ProgramData.of(program).matrix().sparse().transpose();
    for (int i = 0; i < program.rows(); i++) {
      writeRow(byRows, i);
    }
    out.write("Bounds\n");
    for (int j = 0; j < program.columns(); j++) {
      writeBounds(columnNames[j], program.lowerBound(j), program.upperBound(j));
    }
    out.write("End\n");
  }

  /** Every variable is listed, even at no cost, since the first mention fixes their order. */
  private void writeObjective() throws IOException {
    out.write(program.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
    piece(OwnDialect.objectiveName(rowNames) + ":");
    for (int j = 0; j < program.columns(); j++) {
      piece(signed(program.cost(j)) + " " + columnNames[j]);
    }
    if (program.objectiveConstant() != 0) {
      piece(signed(program.objectiveConstant()));
    }
    endLine();
  }

  private void writeRow(SparseMatrix byRows, int row) throws IOException {
    double lower = program.rowLowerBound(row);
    double upper = program.rowUpperBound(row);
    boolean ranged = Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
    piece(rowNames[row] + ":" + (ranged ? " " + Decimals.format(lower) + " <=" : ""));
    for (int at = byRows.start[row]; at < byRows.start[row + 1]; at++) {
      piece(signed(byRows.value[at]) + " " + columnNames[byRows.index[at]]);
    }
    if (byRows.start[row] == byRows.start[row + 1]) {
      piece(columnNames.length == 0 ? "0" : "0 " + columnNames[0]);
    }
    if (Double.isInfinite(upper)) {
      piece(">= " + Decimals.format(lower));
    } else {
      piece((lower == upper ? "= " : "<= ") + Decimals.format(upper));
    }
    endLine();
  }

  private void writeBounds(String name, double lower, double upper) throws IOException {
    if (lower == upper) {
      out.write(" " + name + " = " + Decimals.format(lower) + "\n");
    } else if (Double.isFinite(upper)) {
      out.write(
          " " + Decimals.format(lower) + " <= " + name + " <= " + Decimals.format(upper) + "\n");
    } else if (Double.isInfinite(lower)) {
      out.write(" " + name + " free\n");
    } else if (lower != 0) {
      out.write(" " + name + " >= " + Decimals.format(lower) + "\n");
    }
  }

  private void piece(String text) throws IOException {
    if (width > 0 && width + text.length() >= LINE_WIDTH) {
      endLine();
    }
    out.append(' ').append(text);
    width += text.length() + 1;
  }

  private void endLine() throws IOException {
    out.write('\n');
    width = 0;
  }

  private static String signed(double value) {
    return (value < 0 ? "- " : "+ ") + Decimals.format(Math.abs(value));
  }

  private static String encode(String name) {
    boolean reserved =
        Decimals.isDigit(name.charAt(0))
            || ".,(".indexOf(name.charAt(0)) >= 0
            || Decimals.isInfinity(name)
            || name.equalsIgnoreCase("free")
            || LpSection.named(name) != null
            || LpSection.opensPair(name);
    String symbols = name.endsWith(",") ? NAME_SYMBOLS.replace(",", "") : NAME_SYMBOLS;
    return OwnDialect.encode(
        name, c -> Character.isLetterOrDigit(c) || symbols.indexOf(c) >= 0, reserved);
  }
}
