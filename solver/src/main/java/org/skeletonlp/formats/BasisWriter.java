package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;

/** Writes how a basis differs from the one with all rows basic and all variables at lower. */
final class BasisWriter {
  /** CLP skips a line that names no row, and writes this itself. */
  private static final String NO_ROW = "_dummy_";

  private static final Pattern WORD = Pattern.compile("[^\\p{Z}\\p{C}]+");

  private final LinearProgram program;
  private final Writer out;
  private final boolean encodes;

  /**
   * Other tools know the names as they stand in the model, so those are kept where they can be. CLP
   * knows a name without its blanks.
   */
  BasisWriter(LinearProgram program, Writer out) {
    this.program = program;
    this.out = out;
    encodes =
        !areWords(program.rows(), program::rowName)
            || !areWords(program.columns(), program::columnName);
  }

  void write(Basis basis) throws IOException {
    if (encodes) {
      out.write("* " + OwnDialect.MARK + "\n");
    }
    out.write(("NAME          " + Spelling.plain(program.name(), ModelFormat.MPS)).strip() + "\n");
    PrimitiveIterator.OfInt tight =
        IntStream.range(0, basis.rows()).filter(i -> basis.row(i) != BasisStatus.BASIC).iterator();
    for (int j = 0; j < basis.columns(); j++) {
      if (basis.column(j) == BasisStatus.BASIC && tight.hasNext()) {
        int row = tight.nextInt();
        line(basis.row(row) == BasisStatus.AT_UPPER ? "XU" : "XL", j, spell(program.rowName(row)));
      } else if (basis.column(j) == BasisStatus.AT_UPPER) {
        line("UL", j, NO_ROW);
      }
    }
    out.write("ENDATA\n");
  }

  private void line(String type, int column, String row) throws IOException {
    out.write(" %s %-8s  %s\n".formatted(type, spell(program.columnName(column)), row));
  }

  private String spell(String name) {
    return encodes ? Spelling.plain(name, ModelFormat.MPS) : name.replace(" ", "");
  }

  private static boolean areWords(int count, IntFunction<String> names) {
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, count)
        .mapToObj(k -> names.apply(k).replace(" ", ""))
        .allMatch(word -> WORD.matcher(word).matches() && seen.add(word));
  }
}
