package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.model.LinearProgram;

/** Writes the sums of the algebraic formats, breaking lines between terms. */
final class WrappedLines {
  private static final int LINE_WIDTH = 100;

  private final Writer out;
  private final String[] columnNames;
  private int width;

  WrappedLines(Writer out, String[] columnNames) {
    this.out = out;
    this.columnNames = columnNames;
  }

  /** Every variable is listed, even at no cost, since the first mention fixes their order. */
  void objective(LinearProgram program) throws IOException {
    for (int j = 0; j < program.columns(); j++) {
      piece(signed(program.cost(j)) + " " + columnNames[j]);
    }
    if (program.objectiveConstant() != 0) {
      piece(signed(program.objectiveConstant()));
    }
  }

  /** A row with its label and its bounds. */
  void row(String name, SparseMatrix byRows, int row, double lower, double upper)
      throws IOException {
    boolean ranged = Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
    piece(name + ":" + (ranged ? " " + Decimals.format(lower) + " <=" : ""));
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
  }

  void piece(String text) throws IOException {
    if (width > 0 && width + text.length() >= LINE_WIDTH) {
      end("");
    }
    out.append(' ').append(text);
    width += text.length() + 1;
  }

  void end(String mark) throws IOException {
    out.append(mark).append('\n');
    width = 0;
  }

  private static String signed(double value) {
    return (value < 0 ? "- " : "+ ") + Decimals.format(Math.abs(value));
  }
}
