package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.skeletonlp.data.TypedProgram;
import org.skeletonlp.data.TypedProgram.Span;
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
    lines = new WrappedLines(TypedProgram.of(program), out, columnNames);
  }

  void write() throws IOException {
    out.write("\\ " + OwnDialect.MARK + "\n");
    if (!program.name().isEmpty()) {
      out.write("\\Problem name: " + Spelling.plain(program.name(), ModelFormat.LP) + "\n");
    }
    out.write(program.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
    lines.piece(OwnDialect.objectiveName(rowNames) + ":");
    lines.objective();
    lines.end("");
    out.write("Subject To\n");
    for (int i = 0; i < program.rows(); i++) {
      lines.row(rowNames[i], i);
      lines.end("");
    }
    out.write("Bounds\n");
    for (int j = 0; j < program.columns(); j++) {
      writeBounds(columnNames[j], TypedProgram.of(program).column(j));
    }
    out.write("End\n");
  }

  private void writeBounds(String name, Span bounds) throws IOException {
    String lower = Decimals.format(bounds.lower());
    if (bounds.isPoint()) {
      out.write(" " + name + " = " + lower + "\n");
    } else if (bounds.hasUpper()) {
      out.write(" " + lower + " <= " + name + " <= " + Decimals.format(bounds.upper()) + "\n");
    } else if (!bounds.hasLower()) {
      out.write(" " + name + " free\n");
    } else if (bounds.lower().value() != 0) {
      out.write(" " + name + " >= " + lower + "\n");
    }
  }
}
