package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.skeletonlp.data.TypedProgram;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

/** Writes the LP format of lp_solve, for a program that has been adapted to it. */
final class LpSolveWriter {
  private LpSolveWriter() {}

  static void write(LinearProgram program, Writer out) throws IOException {
    String[] names = new String[program.columns()];
    Arrays.setAll(names, j -> Spelling.lpSolve(program.columnName(j)));
    WrappedLines lines = new WrappedLines(TypedProgram.of(program), out, names);
    out.write("/* The LP format of lp_solve, written by Skeleton LP */\n");
    lines.piece(program.sense() == Sense.MAXIMIZE ? "max:" : "min:");
    lines.objective();
    lines.end(";\n");
    for (int i = 0; i < program.rows(); i++) {
      // The label keeps a row of one term from being read as a bound.
      String label = Spelling.lpSolve(program.rowName(i));
      lines.row(label, i);
      lines.end(";");
    }
    out.write('\n');
    for (int j = 0; j < names.length; j++) {
      double lower = program.lowerBound(j);
      if (lower != 0) {
        String bound = Double.isFinite(lower) ? Decimals.format(lower) : "-1e30";
        out.write(" " + names[j] + " >= " + bound + ";\n");
      }
      if (Double.isFinite(program.upperBound(j))) {
        out.write(" " + names[j] + " <= " + Decimals.format(program.upperBound(j)) + ";\n");
      }
    }
  }
}
