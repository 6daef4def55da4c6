package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

/** Writes the CPLEX LP format. */
final class LpWriter {
  private final LinearProgram program;
  private final Writer out;
  private final String[] rowNames;
  private final String[] columnNames;
  private final WrappedLines lines;

  LpWriter(LinearProgram program, Writer out, UnaryOperator<String> spelling) {
    this.program = program;
    this.out = out;
    rowNames = new String[program.rows()];
    columnNames = new String[program.columns()];
    Arrays.setAll(rowNames, i -> spelling.apply(program.rowName(i)));
    Arrays.setAll(columnNames, j -> spelling.apply(program.columnName(j)));
    lines = new WrappedLines(out, columnNames);
  }

  void write() throws IOException {
    out.write("\\ " + OwnDialect.MARK + "\n");
    if (!program.name().isEmpty()) {
      out.write("\\Problem name: " + Spelling.plain(program.name(), ModelFormat.LP) + "\n");
    }
    out.write(program.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
    lines.piece(OwnDialect.objectiveName(rowNames) + ":");
    lines.objective(program);
    lines.end("");
    out.write("Subject To\n");
    SparseMatrix byRows = ProgramData.of(program).matrix().sparse().transpose();
    for (int i = 0; i < program.rows(); i++) {
      lines.row(rowNames[i], byRows, i, program.rowLowerBound(i), program.rowUpperBound(i));
      lines.end("");
    }
    out.write("Bounds\n");
    for (int j = 0; j < program.columns(); j++) {
      writeBounds(columnNames[j], program.lowerBound(j), program.upperBound(j));
    }
    out.write("End\n");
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
}
