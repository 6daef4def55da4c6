package org.skeletonlp.cli.view;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.data.TypedProgram;
import org.skeletonlp.data.TypedProgram.Span;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.hybrid.Conflict;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.numerics.Numeral;

/** The members of a conflict, written out. Numbers keep every digit: the last may be the cause. */
final class Constraints {
  private static final int MOST_TERMS = 40;

  private final LinearProgram program;
  private final TypedProgram typed;
  private final int[] bounded;

  Constraints(Conflict conflict) {
    program = conflict.program();
    typed = TypedProgram.of(program);
    bounded =
        IntStream.range(0, program.columns())
            .filter(
                j ->
                    Double.isFinite(program.lowerBound(j))
                        || Double.isFinite(program.upperBound(j)))
            .toArray();
  }

  Listing rows() {
    String[] sums = sums();
    return new Listing(
        "rows in conflict",
        program.rows(),
        List.of(
            Column.text("row", program::rowName),
            Column.text("constraint", i -> between(sums[i], typed.row(i)))));
  }

  Listing bounds() {
    return new Listing(
        "bounds in conflict",
        bounded.length,
        List.of(
            Column.text("variable", k -> program.columnName(bounded[k])),
            Column.text("bound", k -> bound(bounded[k]))));
  }

  Map<String, String> rowSides() {
    Map<String, String> sides = new LinkedHashMap<>();
    for (int i = 0; i < program.rows(); i++) {
      sides.put(program.rowName(i), side(program.rowLowerBound(i), program.rowUpperBound(i)));
    }
    return sides;
  }

  Map<String, String> boundSides() {
    Map<String, String> sides = new LinkedHashMap<>();
    for (int j : bounded) {
      sides.put(program.columnName(j), side(program.lowerBound(j), program.upperBound(j)));
    }
    return sides;
  }

  private String bound(int j) {
    return between(program.columnName(j), typed.column(j));
  }

  private String[] sums() {
    StringBuilder[] sums = new StringBuilder[program.rows()];
    Arrays.setAll(sums, i -> new StringBuilder());
    int[] terms = new int[sums.length];
    for (int j = 0; j < program.columns(); j++) {
      int column = j;
      String name = program.columnName(j);
      program.forEachInColumn(
          j,
          (i, value) -> {
            if (++terms[i] <= MOST_TERMS) {
              sums[i].append(term(typed.entry(i, column, value), name, terms[i] == 1));
            }
          });
    }
    String[] texts = new String[sums.length];
    for (int i = 0; i < texts.length; i++) {
      int more = terms[i] - MOST_TERMS;
      texts[i] = terms[i] == 0 ? "0" : sums[i] + (more > 0 ? " + (" + more + " more)" : "");
    }
    return texts;
  }

  private static String term(Numeral coefficient, String name, boolean first) {
    boolean negative = coefficient.value() < 0;
    String sign = first ? (negative ? "-" : "") : (negative ? " - " : " + ");
    String size = Decimals.format(coefficient.signed(negative ? -1 : 1));
    return sign + (size.equals("1") ? "" : size + " ") + name;
  }

  private static String between(String sum, Span bounds) {
    String lower = Decimals.format(bounds.lower());
    if (!bounds.hasUpper() || bounds.isPoint()) {
      return sum + (bounds.isPoint() ? " = " : " >= ") + lower;
    }
    String left = bounds.hasLower() ? lower + " <= " : "";
    return left + sum + " <= " + Decimals.format(bounds.upper());
  }

  private static String side(double lower, double upper) {
    return Double.isInfinite(upper) ? "lower" : Double.isInfinite(lower) ? "upper" : "both";
  }
}
