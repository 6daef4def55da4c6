package org.skeletonlp.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.LpToken.Kind;
import org.skeletonlp.text.Source;

/**
 * The objective, constraints and bounds of the LP format. Line ends do not end a statement, and
 * keywords are not reserved: a word is a keyword only where it cannot be a name.
 */
final class LpStatements {
  private static final int OBJECTIVE = -1;
  private static final Pattern BRACKETED_NAME = Pattern.compile("\\([^-+]*\\).*");

  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpLexer tokens;

  /** For each variable, a mark of the last sum that it was seen in, or 0. */
  private int[] lastRow = new int[0];

  LpStatements(ModelLines lines, ModelDraft draft, LpLexer tokens) {
    this.lines = lines;
    this.draft = draft;
    this.tokens = tokens;
  }

  /** The section whose keyword comes next, if one does. */
  @Nullable LpSection header() throws IOException {
    LpToken word = tokens.peek(0);
    if (word.kind() != Kind.NAME) {
      return null;
    }
    LpSection single = LpSection.named(word.text());
    if (single == null && !LpSection.opensPair(word.text())) {
      return null;
    }
    LpToken next = tokens.peek(1);
    if (next.startsLine()) {
      return next.isRelation() ? null : single;
    }
    LpSection pair = LpSection.named(word.text() + " " + next.text());
    if (pair != null) {
      return pair;
    }
    if (single == LpSection.SEMI && tokens.peek(2).is("continuous")) {
      return single;
    }
    boolean isName =
        switch (next.kind()) {
          case COLON -> !tokens.peek(2).startsLine() || !opensStatements(single);
          case SIGN -> draft.columns.find(word.text()) >= 0 || !opensStatements(single);
          default -> next.isRelation() || next.is("free");
        };
    return isName ? null : single;
  }

  void objective() throws IOException {
    if (header() == null) {
      label();
      draft.constant = sum(OBJECTIVE);
    }
  }

  /** The error for what stands between the objective and the next section. */
  FormatException afterObjective() throws IOException {
    if (tokens.peek(1).kind() == Kind.COLON && tokens.sees(Kind.NAME)) {
      return expected("Subject To (a model has one objective)");
    }
    return expected("+, - or Subject To");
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
    double before = 0;
    if (startsWithValue()) {
      before = value();
      relation = tokens.next();
    }
    double constant = sum(row);
    if (relation != null) {
      limit(draft.rows, row, mirrored(relation), before - constant);
    }
    if (relation == null || tokens.peek(0).isRelation()) {
      Kind kind = secondRelation(relation, "+, -, <=, >= or =");
      limit(draft.rows, row, kind, rightHandSide() - constant);
    }
  }

  /** Reads {@code [value relation] name [relation value]} or {@code name free}. */
  void bound() throws IOException {
    LpToken relation = null;
    double before = 0;
    if (startsWithValue()) {
      before = value();
      relation = tokens.next();
    }
    LpToken name = expect(Kind.NAME, "a bound such as x <= 5, or a section");
    int known = draft.columns.size();
    int column = draft.column(name.text());
    if (relation != null) {
      limit(draft.columns, column, mirrored(relation), before);
    }
    if (relation == null && tokens.peek(0).is("free")) {
      tokens.next();
      limit(draft.columns, column, Kind.AT_LEAST, Double.NEGATIVE_INFINITY);
      limit(draft.columns, column, Kind.AT_MOST, Double.POSITIVE_INFINITY);
    } else if (relation == null || tokens.peek(0).isRelation()) {
      Kind kind = secondRelation(relation, "<=, >=, = or free after " + Source.quote(name.text()));
      limit(draft.columns, column, kind, value());
    }
    if (column == known) {
      lines.warn("%s has a bound, but is in no constraint and not in the objective", name.text());
    }
  }

  LpToken expect(Kind kind, String what) throws IOException {
    if (!tokens.sees(kind)) {
      throw expected(what);
    }
    return tokens.next();
  }

  private static boolean opensStatements(@Nullable LpSection section) {
    return section == LpSection.CONSTRAINTS || section == LpSection.BOUNDS;
  }

  private String label() throws IOException {
    if (!tokens.sees(Kind.NAME) || tokens.peek(1).kind() != Kind.COLON) {
      return "";
    }
    String name = tokens.next().text();
    tokens.next();
    return name;
  }

  /** Reads the terms of a row or of the objective, and returns the sum of its constants. */
  private double sum(int row) throws IOException {
    double constant = 0;
    if (!tokens.sees(Kind.SIGN) && (tokens.peek(0).isRelation() || endsSum())) {
      return 0;
    }
    do {
      double factor = signs();
      boolean counted = tokens.sees(Kind.NUMBER);
      if (counted) {
        factor *= finite(tokens.next());
      }
      if (counted && tokens.sees(Kind.TIMES)) {
        tokens.next();
      } else if (counted && (!tokens.sees(Kind.NAME) || endsSum())) {
        constant += factor;
        continue;
      }
      if (tokens.peek(0).isValue() || (tokens.peek(0).startsLine() && endsSum())) {
        throw expected("a variable");
      }
      int column = variable(expect(Kind.NAME, "a number or a variable"));
      warnIfRepeated(row, column);
      if (row == OBJECTIVE) {
        draft.columns.cost[column] += factor;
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

  /** The format lets names hold brackets and the like, so algebra could pass for a new name. */
  private int variable(LpToken token) throws FormatException {
    String name = token.text();
    if (draft.columns.find(name) < 0) {
      if (name.startsWith("(") && !BRACKETED_NAME.matcher(name).matches()) {
        throw lines.error(token.position(), "the LP format has no brackets; multiply them out");
      }
      if (name.endsWith(";")) {
        throw lines.error(token.position(), "the CPLEX LP format has no ';' after a statement");
      }
      if (name.indexOf('/') > 0 || name.endsWith(",")) {
        lines.warn("%s is read as the name of one variable", name);
      }
    }
    return draft.column(name);
  }

  /** Whether what comes next starts something else, although a variable could stand there. */
  private boolean endsSum() throws IOException {
    LpToken word = tokens.peek(0);
    if (word.kind() != Kind.NAME) {
      return word.kind() == Kind.END_OF_FILE;
    }
    if (tokens.peek(1).kind() == Kind.COLON) {
      return true;
    }
    LpSection section = header();
    // In "2 bin" the word is a variable; a keyword in the middle of a line must be a long one.
    return section != null
        && (word.startsLine() || (section == LpSection.CONSTRAINTS && !isVariable(word)));
  }

  private boolean isVariable(LpToken word) throws IOException {
    LpToken next = tokens.peek(1);
    return draft.columns.find(word.text()) >= 0 || next.kind() == Kind.SIGN || next.startsLine();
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

  private double rightHandSide() throws IOException {
    double value = value();
    LpToken next = tokens.peek(0);
    // "x >= 2 y + z <= 5" must not pass for two constraints.
    boolean labelled = tokens.peek(1).kind() == Kind.COLON;
    if (!next.startsLine() && !labelled && header() == null) {
      throw expected("the constraint to end: only one number may stand on its right-hand side");
    }
    return value;
  }

  private double value() throws IOException {
    double sign = signs();
    if (!tokens.peek(0).isValue()) {
      throw expected("a number");
    }
    LpToken token = tokens.next();
    return sign * (token.kind() == Kind.NUMBER ? token.value() : Double.POSITIVE_INFINITY);
  }

  private double signs() throws IOException {
    double sign = 1;
    while (tokens.sees(Kind.SIGN)) {
      sign *= tokens.next().value();
    }
    return sign;
  }

  private double finite(LpToken number) throws FormatException {
    if (Double.isInfinite(number.value())) {
      throw lines.error(number.position(), Source.quote(number.text()) + " is too large");
    }
    return number.value();
  }

  private Kind secondRelation(@Nullable LpToken first, String what) throws IOException {
    if (!tokens.peek(0).isRelation()) {
      throw expected(what);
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

  private void limit(Axis axis, int index, Kind relation, double value) throws FormatException {
    if (Double.isNaN(value)) {
      throw lines.error(-1, "the constants are too large");
    }
    if (relation != Kind.AT_MOST) {
      draft.setLower(axis, index, value);
    }
    if (relation != Kind.AT_LEAST) {
      draft.setUpper(axis, index, value);
    }
  }

  private FormatException expected(String what) throws IOException {
    LpToken found = tokens.next();
    int position = found.position();
    return switch (found.kind()) {
      case QUADRATIC, TIMES ->
          draft.notLinear(position, "a quadratic term (" + Source.quote(found.text()) + ")");
      case IMPLIES -> draft.notLinear(position, "an indicator constraint ('->')");
      case END_OF_FILE -> lines.error(-1, "expected " + what + ", but the file is truncated here");
      default ->
          lines.error(position, "expected " + what + ", but found " + Source.quote(found.text()));
    };
  }
}
