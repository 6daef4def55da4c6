package org.skeletonlp.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.LpToken.Kind;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.numerics.Numeral;

/** The objective, constraints and bounds of the LP format. Line ends do not end a statement. */
final class LpStatements {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpTokens tokens;
  private final LpKeywords keywords;
  private final LpNames names;
  private final LpSums sums;

  LpStatements(
      ModelLines lines, ModelDraft draft, LpTokens tokens, LpKeywords keywords, LpNames names) {
    this.lines = lines;
    this.draft = draft;
    this.tokens = tokens;
    this.keywords = keywords;
    this.names = names;
    sums = new LpSums(lines, draft, tokens, keywords, names);
  }

  void objective() throws IOException {
    if (keywords.header() == null) {
      label();
      draft.constant = sums.read(LpSums.OBJECTIVE);
    }
  }

  /** The error for what stands between the objective and the next section. */
  FormatException afterObjective() throws IOException {
    if (tokens.peek(1).kind() == Kind.COLON && tokens.sees(Kind.NAME)) {
      return tokens.expected("Subject To (a model has one objective)");
    }
    return tokens.expected("+, - or Subject To");
  }

  /** Reads {@code [name:] [value relation] sum [relation value]}. */
  void constraint() throws IOException {
    String name = label();
    if (draft.rows.find(name) >= 0) {
      lines.warn("the name %s is taken by an earlier row, so this row gets another", name);
      name = "";
    }
    int row = draft.addRow(name);
    LpToken relation = null;
    Numeral before = Numeral.ZERO;
    if (startsWithValue()) {
      before = value();
      relation = tokens.next();
    }
    Numeral constant = sums.read(row);
    if (relation != null) {
      limit(draft.rows, row, mirrored(relation), before.minus(constant));
    }
    if (relation == null || tokens.peek(0).isRelation()) {
      Kind kind = secondRelation(relation, "+, -, <=, >= or =");
      limit(draft.rows, row, kind, rightHandSide().minus(constant));
    }
  }

  /** Reads {@code [value relation] name [relation value]} or {@code name free}. */
  void bound() throws IOException {
    LpToken relation = null;
    Numeral before = Numeral.ZERO;
    if (startsWithValue()) {
      before = value();
      relation = tokens.next();
    }
    LpToken name = tokens.expect(Kind.NAME, "a bound such as x <= 5, or a section");
    int column = names.outsideSums(name, "has a bound");
    if (relation != null) {
      limit(draft.columns, column, mirrored(relation), before);
    }
    if (relation == null && tokens.peek(0).is("free")) {
      tokens.next();
      limit(draft.columns, column, Kind.AT_LEAST, Numeral.of(Double.NEGATIVE_INFINITY));
      limit(draft.columns, column, Kind.AT_MOST, Numeral.of(Double.POSITIVE_INFINITY));
    } else if (relation == null || tokens.peek(0).isRelation()) {
      Kind kind = secondRelation(relation, "<=, >=, = or free after " + Source.quote(name.text()));
      limit(draft.columns, column, kind, value());
    }
  }

  private String label() throws IOException {
    if (!tokens.sees(Kind.NAME) || tokens.peek(1).kind() != Kind.COLON) {
      return "";
    }
    String name = tokens.next().text();
    tokens.next();
    // MOSEK marks a ranged row with a second colon.
    if (tokens.sees(Kind.COLON)) {
      tokens.next();
    }
    return name;
  }

  private boolean startsWithValue() throws IOException {
    int skipped = tokens.sees(Kind.SIGN) ? 1 : 0;
    // Some writers give an empty row as "0 >= 5", where the first number is the sum.
    return tokens.peek(skipped).isValue()
        && tokens.peek(skipped + 1).isRelation()
        && !isLoneValue(skipped + 2);
  }

  private boolean isLoneValue(int from) throws IOException {
    int at = tokens.peek(from).kind() == Kind.SIGN ? from + 1 : from;
    LpToken after = tokens.peek(at + 1);
    return tokens.peek(at).isValue() && after.startsLine() && !after.isRelation();
  }

  private Numeral rightHandSide() throws IOException {
    if ((tokens.peek(0).is("S1") || tokens.peek(0).is("S2"))
        && draft.columns.find(tokens.peek(0).text()) < 0) {
      throw draft.notLinear(tokens.next().position(), "a row that stands for special ordered sets");
    }
    Numeral value = value();
    LpToken next = tokens.peek(0);
    // "x >= 2 y + z <= 5" must not pass for two constraints.
    boolean labelled = tokens.peek(1).kind() == Kind.COLON;
    if (!next.startsLine() && !labelled && keywords.header() == null) {
      throw tokens.expected(
          "the constraint to end: only one number may stand on its right-hand side");
    }
    return value;
  }

  private Numeral value() throws IOException {
    double sign = tokens.signs();
    if (!tokens.peek(0).isValue()) {
      throw tokens.expected("a number");
    }
    LpToken token = tokens.next();
    return token.kind() == Kind.NUMBER
        ? lines.numerals.of(token).signed(sign)
        : Numeral.of(sign * Double.POSITIVE_INFINITY);
  }

  private Kind secondRelation(@Nullable LpToken first, String what) throws IOException {
    if (!tokens.peek(0).isRelation()) {
      throw tokens.expected(what);
    }
    LpToken second = tokens.next();
    if (first != null && (first.kind() != second.kind() || first.kind() == Kind.EQUAL)) {
      throw lines.error(second.position(), "a range needs <= twice or >= twice");
    }
    return second.kind();
  }

  private static Kind mirrored(LpToken relation) {
    return switch (relation.kind()) {
      case AT_MOST -> Kind.AT_LEAST;
      case AT_LEAST -> Kind.AT_MOST;
      default -> Kind.EQUAL;
    };
  }

  private void limit(Axis axis, int index, Kind relation, Numeral typed) throws FormatException {
    double value = typed.value();
    if (Double.isNaN(value)) {
      throw lines.error(-1, "the constants are too large");
    }
    boolean replaces =
        (relation != Kind.AT_MOST && isOtherBound(axis.lower[index], value))
            || (relation != Kind.AT_LEAST && isOtherBound(axis.upper[index], value));
    if (replaces) {
      lines.warn("a bound of %s is given twice; the last is used", axis.names.get(index));
    }
    if (relation != Kind.AT_MOST) {
      draft.setLower(axis, index, typed);
    }
    if (relation != Kind.AT_LEAST) {
      draft.setUpper(axis, index, typed);
    }
  }

  private static boolean isOtherBound(double earlier, double value) {
    return Double.isFinite(earlier) && earlier != value;
  }
}
