package org.skeletonlp.cli.formula;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Token.Kind;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;

/** Cuts a list of formulas into tokens, and resolves its names. */
final class Lexer {
  private static final String EXPONENT = "(?:[eE][-+−]?\\d+)?";
  private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)" + EXPONENT);
  private static final Pattern NUMBER_WITH_COMMA = Pattern.compile("\\d+,\\d+" + EXPONENT);
  private static final Pattern WORD = Pattern.compile("[π√]|[\\p{L}_][\\p{L}\\p{M}\\d_&&[^π]]*");
  private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[⁰¹²³⁴-⁹]+");
  private static final Pattern QUOTED = Pattern.compile("`[^`]*`|\"[^\"]*\"|'[^']*'|\\[[^\\]]*]");
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);

  private final String text;
  private final NameLookup lookup;
  private final boolean hasVariables;

  /** The names with more in them than letters and digits, longest first. */
  private final List<String> oddNames;

  /** Whether the list is separated by semicolons, which frees the comma to be a decimal mark. */
  private final boolean semicolons;

  private int at;
  private int start;
  private boolean spaced;

  Lexer(String text, List<String> variables) {
    this.text = text;
    lookup = new NameLookup(variables);
    hasVariables = !variables.isEmpty();
    oddNames =
        variables.stream()
            .filter(name -> WORD.matcher(name).lookingAt() && !WORD.matcher(name).matches())
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    semicolons = QUOTED.matcher(text).replaceAll("").contains(";");
  }

  String text(int from, int to) {
    return Blanks.strip(text.substring(from, to));
  }

  IllegalArgumentException error(int position, String cause) {
    int from = Math.max(0, position - 40);
    String shown = (from > 0 ? "..." : "") + text.substring(from);
    return new IllegalArgumentException(
        "in %s, at character %d: %s".formatted(Source.quote(shown), position + 1, cause));
  }

  Token next() {
    start = Blanks.skip(text, at);
    spaced = start > at;
    at = start;
    if (at == text.length()) {
      return token(Kind.END, "", null);
    }
    if ((semicolons && take(NUMBER_WITH_COMMA)) || take(NUMBER)) {
      return number(Kind.NUMBER, typed());
    }
    if (take(SUPERSCRIPT)) {
      return number(Kind.SUPERSCRIPT, Normalizer.normalize(typed(), Normalizer.Form.NFKC));
    }
    if (take(WORD)) {
      return word();
    }
    if (take(QUOTED)) {
      return variable(text.substring(start + 1, at - 1));
    }
    return symbol();
  }

  private Token symbol() {
    char c = text.charAt(at++);
    if (c == '*' && text.startsWith("*", at)) {
      at++;
      return token(Kind.OPERATOR, "^", null);
    }
    return switch (c) {
      case '+', '^' -> token(Kind.OPERATOR, typed(), null);
      case '-', '−', '–' -> token(Kind.OPERATOR, "-", null);
      case '*', '·', '×', '⋅' -> token(Kind.OPERATOR, "*", null);
      case '/', '÷' -> token(Kind.OPERATOR, "/", null);
      case '(' -> token(Kind.OPEN, "(", null);
      case ')' -> token(Kind.CLOSE, ")", null);
      case ',', ';' -> token(Kind.SEPARATOR, typed(), null);
      case '|' -> throw error(start, "write an absolute value as abs(...)");
      default -> throw error(start, Source.quote(typed()) + " has no meaning here");
    };
  }

  private Token number(Kind kind, String digits) {
    double value = Decimals.parse(digits, 0, digits.length());
    if (!Double.isFinite(value)) {
      throw error(start, "the number is too large");
    }
    return token(kind, typed(), new Node.Constant(value));
  }

  private Token word() {
    String word = typed();
    String lower = word.replace("√", "sqrt").toLowerCase(Locale.ROOT);
    int after = Blanks.skip(text, at);
    char next = after < text.length() ? text.charAt(after) : ' ';
    boolean isVariable = !lookup.find(word).isEmpty();
    if (Functions.arity(lower) > 0 && next == '(') {
      return token(Kind.FUNCTION, lower, null);
    }
    // With columns a, b and a-b, the text a-b is the difference.
    if (!isVariable || "+-*/^,".indexOf(next) < 0) {
      for (String name : oddNames) {
        int end = start + name.length();
        if (text.regionMatches(true, start, name, 0, name.length()) && !splitsWord(end)) {
          at = end;
          return variable(typed());
        }
      }
    }
    Double constant = CONSTANTS.get(lower);
    if (!isVariable && constant != null) {
      return token(Kind.NAME, word, new Node.Constant(constant));
    }
    if (!isVariable && Functions.arity(lower) > 0) {
      return token(Kind.FUNCTION, lower, null);
    }
    if (!isVariable && next == '(') {
      throw error(start, Source.quote(word) + " is not one of the functions " + Functions.names());
    }
    return variable(word);
  }

  private Token variable(String name) {
    List<Integer> found = lookup.find(name);
    if (found.size() > 1) {
      throw error(start, "several columns are named " + Source.quote(name));
    }
    if (found.isEmpty()) {
      String known = hasVariables ? "the names are " + lookup + ", pi and e" : "expected a number";
      throw error(start, Source.quote(name) + " is unknown; " + known);
    }
    return token(Kind.NAME, typed(), new Node.Variable(found.get(0)));
  }

  private boolean splitsWord(int end) {
    return end < text.length()
        && Character.isLetterOrDigit(text.charAt(end - 1))
        && Character.isLetterOrDigit(text.charAt(end));
  }

  private boolean take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    boolean found = matcher.lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private String typed() {
    return text.substring(start, at);
  }

  private Token token(Kind kind, String spelling, @Nullable Node operand) {
    return new Token(kind, spelling, operand, start, spaced);
  }
}
