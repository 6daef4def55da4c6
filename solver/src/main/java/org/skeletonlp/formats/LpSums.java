package org.skeletonlp.formats;

import java.io.IOException;
import java.util.Arrays;
import org.skeletonlp.formats.LpToken.Kind;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.numerics.Numeral;

/** Reads the linear sums of the LP format, such as {@code 2 x - y + 3}, into the draft. */
final class LpSums {
  /** Stands for the objective where a row is asked for. */
  static final int OBJECTIVE = -1;

  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpTokens tokens;
  private final LpKeywords keywords;
  private final LpNames names;

  /** For each variable, a mark of the last sum that it was seen in, or 0. */
  private int[] lastRow = new int[0];

  LpSums(ModelLines lines, ModelDraft draft, LpTokens tokens, LpKeywords keywords, LpNames names) {
    this.lines = lines;
    this.draft = draft;
    this.tokens = tokens;
    this.keywords = keywords;
    this.names = names;
  }

  /** Reads the terms of a row or of the objective, and returns the sum of its constants. */
  Numeral read(int row) throws IOException {
    Numeral constant = Numeral.ZERO;
    if (!tokens.sees(Kind.SIGN) && (tokens.peek(0).isRelation() || keywords.endsSum())) {
      return constant;
    }
    do {
      Numeral factor = Numeral.of(tokens.signs());
      boolean counted = tokens.sees(Kind.NUMBER);
      if (counted) {
        factor = finite(tokens.next()).signed(factor.value());
      }
      if (counted && tokens.sees(Kind.TIMES)) {
        tokens.next();
      } else if (counted && (!tokens.sees(Kind.NAME) || keywords.endsSum())) {
        constant = constant.plus(factor);
        continue;
      }
      if (tokens.peek(0).isValue() || (tokens.peek(0).startsLine() && keywords.endsSum())) {
        throw tokens.expected("a variable");
      }
      int column = names.inSum(tokens.expect(Kind.NAME, "a number or a variable"));
      warnIfRepeated(row, column);
      if (row == OBJECTIVE) {
        draft.addCost(column, factor);
      } else {
        draft.add(row, column, factor);
      }
    } while (tokens.sees(Kind.SIGN));
    return constant;
  }

  private void warnIfRepeated(int row, int column) {
    if (column >= lastRow.length) {
      lastRow = Arrays.copyOf(lastRow, 2 * column + 16);
    }
    int mark = row - OBJECTIVE + 1;
    if (lastRow[column] == mark) {
      lines.warn(
          "%s is given twice in one sum; the terms are added up", draft.columns.names.get(column));
    }
    lastRow[column] = mark;
  }

  private Numeral finite(LpToken number) throws FormatException {
    if (Double.isInfinite(number.value())) {
      throw lines.error(number.position(), Source.quote(number.text()) + " is too large");
    }
    return lines.numerals.of(number);
  }
}
