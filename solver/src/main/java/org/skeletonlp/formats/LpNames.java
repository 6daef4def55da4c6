package org.skeletonlp.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;

/**
 * Admits the variables of an LP file. None is declared and a name may hold almost anything, so
 * algebra, pasted symbols and misspellings would all pass for new variables.
 */
final class LpNames {
  private static final Pattern BRACKETED_NAME = Pattern.compile("\\([^-+]*\\).*");
  private static final Pattern FUNCTION =
      Pattern.compile("(?i)(?:abs|sqrt|exp|log|ln|min|max|sum|)\\((.+)\\)|\\|(.+)\\|");
  private static final Pattern AMOUNT = Pattern.compile("\\p{Sc}\\d.*|%.*");

  /** What clings to a variable in a sentence or in TeX: y. and $x$, x_1 and x_{1}. */
  private static final Pattern MARKUP =
      Pattern.compile("\\$*+(\\p{L}++)(?:_?\\{(\\w++)}|_?(\\d++))?[$.]*+");

  /** Each Cyrillic or Greek letter of the first string looks like the Latin one below it. */
  private static final String FOREIGN = "аеорсухАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";

  private static final String LATIN = "aeopcyxABEKMHOPCTXoABEZHIKMNOPTYX";

  private final ModelLines lines;
  private final ModelDraft draft;
  private final BitSet inSums = new BitSet();

  /** The variables that were first met outside a sum. */
  private final Map<Integer, Stray> strays = new LinkedHashMap<>();

  /** The symbols that were taken for parts of names, as no variable stood before them. */
  private final List<Symbol> admitted = new ArrayList<>();

  LpNames(ModelLines lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  /** The index of a variable in the objective or in a row. */
  int inSum(LpToken name) throws FormatException {
    int column = column(name);
    inSums.set(column);
    return column;
  }

  /** The index of a variable in a bound or a list; {@code role} says which, for a warning. */
  int outsideSums(LpToken name, String role) throws FormatException {
    int column = column(name);
    if (!inSums.get(column)) {
      strays.putIfAbsent(column, new Stray(name.line(), role));
    }
    return column;
  }

  /** Makes the checks that depend on the whole file. */
  void finish() throws FormatException {
    for (Symbol symbol : admitted) {
      if (isKnown(symbol.before())) {
        throw refusal(symbol);
      }
    }
    List<String> names = draft.columns.names;
    strays.forEach(
        (column, stray) -> {
          if (!inSums.get(column)) {
            String warning =
                "%s "
                    + stray.role
                    + ", but occurs nowhere else: it is in no constraint and not in the objective";
            lines.source().warn(stray.line, warning, names.get(column));
          }
        });
    if (!lines.ownDialect) {
      warnOfTwins(names);
    }
  }

  private void warnOfTwins(List<String> names) {
    Map<String, String> byLook = new HashMap<>();
    for (String name : names) {
      boolean ascii = name.chars().allMatch(c -> c < 0x80);
      String letters = ascii ? name : look(name);
      String look = lines.provenance.byProgram() ? letters : withoutMarkup(letters);
      if (!ascii || !look.equals(name)) {
        String twin = !look.equals(name) && isKnown(look) ? look : byLook.put(look, name);
        if (twin != null) {
          lines.source().warn(0, "%s and %s look alike, but are two variables", twin, name);
        }
      }
    }
  }

  private int column(LpToken token) throws FormatException {
    int column = draft.columns.find(token.text());
    if (column >= 0) {
      return column;
    }
    refusePastedSymbols(token);
    refuseAlgebra(token);
    if (!lines.ownDialect && (looksLikeAlgebra(token.text()) || hasWideAlgebra(token.text()))) {
      lines.warn("%s is read as the name of one variable", token.text());
    }
    return draft.column(token.text());
  }

  /** A program writes blanks around its operators, so in its files such a word may be a name. */
  private void refusePastedSymbols(LpToken token) throws FormatException {
    String name = token.text();
    for (int at = 0; at < name.length(); at++) {
      int c = name.codePointAt(at);
      if (!Typography.isDoubtful(c) && !(at == 0 && Character.isDigit(c))) {
        continue;
      }
      Symbol symbol = new Symbol(token, at);
      if (!lines.provenance.byProgram() || at == 0 || isKnown(symbol.before())) {
        throw refusal(symbol);
      }
      lines.warn("%s is read as the name of one variable", name);
      admitted.add(symbol);
      return;
    }
  }

  private FormatException refusal(Symbol symbol) {
    LpToken word = symbol.word;
    int c = word.text().codePointAt(symbol.at);
    char plain = Typography.plain(word.text().charAt(symbol.at));
    char operator = Decimals.isSign(plain) ? plain : Typography.likely(c);
    String cause =
        "%s holds the character %s, which is no operator of the LP format; %s, or rename the variable"
            .formatted(
                Source.quote(word.text()),
                Typography.describe(c),
                operator == 0 ? "write a linear sum in ASCII" : "write '" + operator + "'");
    return lines.source().error(word.line(), word.position() + symbol.at + 1, cause);
  }

  private void refuseAlgebra(LpToken token) throws FormatException {
    String name = token.text();
    if (name.startsWith("(") && !BRACKETED_NAME.matcher(name).matches()) {
      throw lines.error(token.position(), "the LP format has no brackets; multiply them out");
    }
    if (name.endsWith(";")) {
      throw lines.error(token.position(), FormatDetection.LP_SOLVE_FORMAT);
    }
    if (name.startsWith("..")) {
      throw lines.error(token.position(), "the LP format has no '...'; write out every term");
    }
  }

  private boolean looksLikeAlgebra(String name) {
    if (name.indexOf('/') > 0 || name.endsWith(",") || AMOUNT.matcher(name).matches()) {
      return true;
    }
    Matcher call = FUNCTION.matcher(name);
    String list = call.matches() ? call.group(name.startsWith("|") ? 2 : 1) : name;
    return Arrays.stream(list.split(",", -1)).allMatch(this::isKnown);
  }

  /** Full-width brackets and slashes are common in Japanese names, so they are not refused. */
  private boolean hasWideAlgebra(String name) {
    if (Normalizer.isNormalized(name, Normalizer.Form.NFKC)) {
      return false;
    }
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return !isKnown(plain) && (plain.startsWith("(") || looksLikeAlgebra(plain));
  }

  private boolean isKnown(String name) {
    return draft.columns.find(name) >= 0;
  }

  private static String look(String name) {
    char[] letters = Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray();
    for (int k = 0; k < letters.length; k++) {
      int at = FOREIGN.indexOf(letters[k]);
      letters[k] = at < 0 ? letters[k] : LATIN.charAt(at);
    }
    return new String(letters);
  }

  private static String withoutMarkup(String name) {
    Matcher parts = MARKUP.matcher(name);
    return parts.matches() ? parts.replaceFirst("$1$2$3") : name;
  }

  private record Symbol(LpToken word, int at) {
    String before() {
      return word.text().substring(0, at);
    }
  }

  private record Stray(long line, String role) {}
}
