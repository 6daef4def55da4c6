package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.TypedProgram;
import org.skeletonlp.data.TypedProgram.Span;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.numerics.Numeral;

/** Writes the sums of the algebraic formats, breaking lines between terms. */
final class WrappedLines {
  private static final int LINE_WIDTH = 100;

  private final TypedProgram program;
  private final SparseMatrix byRows;
  private final Writer out;
  private final String[] columnNames;
  private int width;

  WrappedLines(TypedProgram program, Writer out, String[] columnNames) {
    this.program = program;
    byRows = program.data().matrix().sparse().transpose();
    this.out = out;
    this.columnNames = columnNames;
  }

  /** Every variable is listed, even at no cost, since the first mention fixes their order. */
  void objective() throws IOException {
    for (int j = 0; j < columnNames.length; j++) {
      piece(signed(program.cost(j)) + " " + columnNames[j]);
    }
    if (program.constant().value() != 0) {
      piece(signed(program.constant()));
    }
  }

  /** A row with its label and its bounds. */
  void row(String name, int row) throws IOException {
    Span bounds = program.row(row);
    piece(name + ":" + (bounds.hasTwoEnds() ? " " + Decimals.format(bounds.lower()) + " <=" : ""));
    for (int at = byRows.start[row]; at < byRows.start[row + 1]; at++) {
      int column = byRows.index[at];
      piece(signed(program.entry(row, column, byRows.value[at])) + " " + columnNames[column]);
    }
    if (byRows.start[row] == byRows.start[row + 1]) {
      piece(columnNames.length == 0 ? "0" : "0 " + columnNames[0]);
    }
    if (bounds.hasUpper()) {
      piece((bounds.isPoint() ? "= " : "<= ") + Decimals.format(bounds.upper()));
    } else {
      piece(">= " + Decimals.format(bounds.lower()));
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

  private static String signed(Numeral number) {
    boolean negative = number.value() < 0;
    return (negative ? "- " : "+ ") + Decimals.format(number.signed(negative ? -1 : 1));
  }
}
