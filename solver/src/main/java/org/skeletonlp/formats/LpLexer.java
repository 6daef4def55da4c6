package org.skeletonlp.formats;

import java.io.IOException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skeletonlp.formats.LpToken.Kind;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Limits;

/** Cuts LP text into tokens, across lines and without comments. */
final class LpLexer {
  private static final String OPERATORS = "+-<>=:*^\\";

  /** LaTeX's commands start as comments do, so they would hide the rest of their line. */
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\(cdot|times|[lg]eq?(slant)?|d?frac|sum|[lc]?dots|quad)(?![a-zA-Z])|\\\\[,;]");

  private final ModelLines lines;
  private final LpColons colons;
  private String line = "";
  private int at;
  private boolean startsLine;
  private boolean startsFile = true;
  private boolean endedLineWithSemicolon;

  LpLexer(ModelLines lines, Predicate<String> isVariable) {
    this.lines = lines;
    colons = new LpColons(lines, isVariable);
  }

  /** Whether a line so far has ended as the statements of lp_solve's format do. */
  boolean endedLineWithSemicolon() {
    return endedLineWithSemicolon;
  }

  void finish() {
    colons.finish();
  }

  LpToken scan() throws IOException {
    if (!skipBlanksAndComments()) {
      return new LpToken(Kind.END_OF_FILE, "", 0, lines.number(), -1, true);
    }
    int from = at;
    Kind kind = advance();
    lines.checkWordLength(from, at);
    double value = 0;
    if (kind == Kind.NUMBER) {
      value = Decimals.parse(line, from, at);
      lines.noteNumber(line, from, at);
    } else if (kind == Kind.SIGN) {
      value = charAt(from) == '+' ? 1 : -1;
    }
    boolean first = startsLine;
    startsLine = false;
    startsFile = false;
    LpToken token = new LpToken(kind, line.substring(from, at), value, lines.number(), from, first);
    colons.pass(token);
    return token;
  }

  private boolean skipBlanksAndComments() throws IOException {
    while (true) {
      at = Blanks.skip(line, at);
      if (at < line.length() && line.charAt(at) != '\\') {
        return true;
      }
      if (at < line.length()) {
        readComment();
      }
      String next = lines.next();
      if (next == null) {
        return false;
      }
      line = next;
      at = 0;
      startsLine = true;
      endedLineWithSemicolon |= FormatDetection.endsWithSemicolon(line);
    }
  }

  private void readComment() {
    String comment = Blanks.strip(line.substring(at));
    lines.provenance.hear(comment, lines.number());
    Matcher command = LATEX.matcher(comment);
    if (!startsLine && command.lookingAt()) {
      String warning = "%s starts a comment, so the rest of its line is skipped";
      lines.source().warn(lines.number(), warning, command.group());
    }
  }

  /** Moves past one token. */
  private Kind advance() {
    char c = charAt(at);
    if (Typography.likely(c) != 0) {
      String warning = "read " + Typography.describe(c) + " as '" + Typography.likely(c) + "'";
      lines.source().warn(lines.number(), warning);
      c = Typography.likely(c);
    }
    boolean startsWord = OPERATORS.indexOf(c) < 0;
    if (startsWord && startsLine && !startsFile && skipLabel()) {
      return Kind.NAME;
    }
    if (Decimals.isDigit(c) || (c == '.' && Decimals.isDigit(charAt(at + 1)))) {
      return skipNumberOrLabel();
    }
    if (startsWord && c != '[' && c != ']' && c != ';') {
      skipNameWithColons();
      return Kind.NAME;
    }
    at++;
    if (c == '-' && charAt(at) == '>') {
      at++;
      return Kind.IMPLIES;
    }
    if (Decimals.isSign(c)) {
      return Kind.SIGN;
    }
    if (c == '=' && "<>=".indexOf(charAt(at)) >= 0) {
      c = charAt(at++);
    } else if ((c == '<' || c == '>') && charAt(at) == '=') {
      at++;
    }
    return switch (c) {
      case '<' -> Kind.AT_MOST;
      case '>' -> Kind.AT_LEAST;
      case '=' -> Kind.EQUAL;
      case ':' -> Kind.COLON;
      case '*' -> Kind.TIMES;
      case '[', '^' -> Kind.QUADRATIC;
      default -> Kind.OTHER;
    };
  }

  /** A word whose one colon is at its end is no sum, whatever it holds: PuLP writes age>=65:. */
  private boolean skipLabel() {
    int end = at;
    while (!Blanks.is(charAt(end)) && charAt(end) != ':' && charAt(end) != '\\') {
      end++;
    }
    boolean label =
        charAt(end) == ':'
            && Blanks.is(charAt(end + 1))
            && LpSection.named(line.substring(at, end).replace('-', ' ')) == null;
    at = label ? end : at;
    return label;
  }

  private Kind skipNumberOrLabel() {
    int from = at;
    // Models converted from MPS keep row names such as 10A.
    if (startsLine) {
      skipName();
      if (charAt(Blanks.skip(line, at)) == ':') {
        return Kind.NAME;
      }
      at = from;
    }
    skipDigits();
    if (charAt(at) == '.' || (charAt(at) == ',' && Decimals.isDigit(charAt(at + 1)))) {
      at++;
      skipDigits();
    }
    int exponent = at + 1 < line.length() && Decimals.isSign(line.charAt(at + 1)) ? at + 2 : at + 1;
    if ((charAt(at) == 'e' || charAt(at) == 'E') && Decimals.isDigit(charAt(exponent))) {
      at = exponent;
      skipDigits();
    }
    if (charAt(at) == '.' || charAt(at) == ',' || charAt(at) == '/') {
      // Otherwise "1.2.3 x" or "1/2x" would read as a number and a strangely named variable.
      skipName();
      return Kind.OTHER;
    }
    return Kind.NUMBER;
  }

  private void skipNameWithColons() {
    int from = at;
    skipName();
    int firstColon = at;
    while (charAt(at) == ':' && continuesName(at + 1) && at - from <= Limits.WORD_LENGTH) {
      at++;
      skipName();
    }
    boolean endsInColon = charAt(at) == ':';
    if (at > firstColon
        && !colons.isOneName(
            line.substring(from, at), firstColon - from, startsLine, endsInColon)) {
      at = firstColon;
    }
  }

  private boolean continuesName(int position) {
    return !Blanks.is(charAt(position)) && OPERATORS.indexOf(charAt(position)) < 0;
  }

  /** Within brackets that close in the same word, as in x[-1] or f(a-b), a sign is no operator. */
  private void skipName() {
    int depth = 0;
    int firstSign = -1;
    // A program writes its operators in ASCII and between blanks, so others belong to the name.
    boolean keepsSymbols = lines.provenance.byProgram() && (at == 0 || Blanks.is(charAt(at - 1)));
    for (; at < line.length() && !Blanks.is(line.charAt(at)); at++) {
      char c = keepsSymbols && charAt(at) != ':' ? line.charAt(at) : charAt(at);
      if (c == '(' || c == '[') {
        depth++;
      } else if ((c == ')' || c == ']') && depth > 0) {
        firstSign = --depth == 0 ? -1 : firstSign;
      } else if (depth > 0 && (Decimals.isSign(c) || c == ':')) {
        firstSign = firstSign < 0 ? at : firstSign;
      } else if (OPERATORS.indexOf(c) >= 0) {
        break;
      }
      if (firstSign >= 0 && at - firstSign > Limits.WORD_LENGTH) {
        return;
      }
    }
    at = firstSign < 0 ? at : firstSign;
  }

  private void skipDigits() {
    while (Decimals.isDigit(charAt(at))) {
      at++;
    }
  }

  private char charAt(int position) {
    return position < line.length() ? Typography.plain(line.charAt(position)) : ' ';
  }
}
