package org.skeletonlp.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.LpToken.Kind;

/**
 * Keeps track of the section, and tells the LP format's keywords from names: a word is a keyword
 * only where no name can stand.
 */
final class LpKeywords {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpTokens tokens;
  private LpSection section = LpSection.MINIMIZE;

  /** Where the section's keyword starts in its line. */
  private int indent;

  /** Whether the section's entries stand further right than its keyword. */
  private boolean entriesAreIndented;

  LpKeywords(ModelLines lines, ModelDraft draft, LpTokens tokens) {
    this.lines = lines;
    this.draft = draft;
    this.tokens = tokens;
  }

  LpSection section() {
    return section;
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
    int length = keywordLength();
    if (length > 1) {
      LpSection pair = LpSection.named(word.text() + " " + tokens.peek(length - 1).text());
      return section.listsIntegers() && isVariable(word) && isVariable(tokens.peek(1))
          ? null
          : pair;
    }
    return single == null || isName(word, single) ? null : single;
  }

  /** Moves past the keyword of the section that {@link #header} found. */
  void enter(LpSection header) throws IOException {
    indent = tokens.peek(0).position();
    for (int left = keywordLength(); left > 0; left--) {
      tokens.next();
    }
    if (tokens.sees(Kind.COLON)) {
      tokens.next();
    }
    // Gurobi's "Lazy Constraints 2" says how eagerly the rows are used.
    int signs = tokens.sees(Kind.SIGN) ? 1 : 0;
    LpToken level = tokens.peek(signs);
    if (header == LpSection.POOL
        && level.kind() == Kind.NUMBER
        && !tokens.peek(0).startsLine()
        && (tokens.peek(signs + 1).startsLine() || tokens.peek(signs + 2).kind() == Kind.COLON)) {
      tokens.signs();
      tokens.next();
    }
    section = header;
    // HiGHS writes the keywords of empty sections, one below the other.
    entriesAreIndented =
        (tokens.peek(0).startsLine() && tokens.peek(0).position() > indent)
            || lines.provenance.writer() == Provenance.Writer.HIGHS;
  }

  /** Whether what comes next starts something else, although a variable could stand there. */
  boolean endsSum() throws IOException {
    LpToken word = tokens.peek(0);
    if (word.kind() != Kind.NAME) {
      return word.kind() == Kind.END_OF_FILE;
    }
    if (tokens.peek(1).kind() == Kind.COLON) {
      return true;
    }
    LpSection next = header();
    if (next == null || word.startsLine()) {
      return next != null;
    }
    // In "2 bin" the word is a variable; in the middle of a line only "st" and its like end a sum.
    LpToken after = tokens.peek(1);
    return next == LpSection.CONSTRAINTS
        && !(isVariable(word) || after.kind() == Kind.SIGN || after.startsLine());
  }

  /** The tokens of a keyword such as "subject to" or "semi-continuous"; 1 if there is none. */
  private int keywordLength() throws IOException {
    String first = tokens.peek(0).text();
    int last = first.equalsIgnoreCase("semi") && tokens.peek(1).kind() == Kind.SIGN ? 2 : 1;
    LpToken second = tokens.peek(last);
    LpSection pair = LpSection.named(first + " " + second.text());
    boolean together =
        !second.startsLine()
            || (pair == LpSection.CONSTRAINTS
                && tokens.peek(2).startsLine()
                && !isVariable(second));
    return pair != null && together ? last + 1 : 1;
  }

  private boolean isName(LpToken word, LpSection keyword) throws IOException {
    if (section.listsIntegers() && isVariable(word)) {
      return isEntry(word, keyword);
    }
    LpToken next = tokens.peek(1);
    boolean opensRows = keyword == LpSection.CONSTRAINTS && section.isObjective();
    boolean opensStatements = opensRows || keyword == LpSection.BOUNDS;
    if (next.isRelation()) {
      // No objective has a relation, so this one is that of an empty first row.
      return !(opensRows && next.startsLine());
    }
    if (section.isObjective() && next.kind() == Kind.NAME && keyword != LpSection.END) {
      LpSection after = LpSection.named(next.text());
      Kind third = tokens.peek(2).kind();
      if (!opensRows && after == LpSection.CONSTRAINTS && third != Kind.COLON) {
        return true;
      }
    }
    return switch (next.kind()) {
      case COLON -> !tokens.peek(2).startsLine() || !opensStatements;
      case SIGN ->
          next.startsLine()
              ? isVariable(word) && !opensStatements
              : isVariable(word) || !opensStatements;
      default -> next.is("free") && !next.startsLine();
    };
  }

  /** In a list, only the layout tells a variable from the keyword of the same spelling. */
  private boolean isEntry(LpToken word, LpSection keyword) throws IOException {
    LpToken next = tokens.peek(1);
    if (keyword == LpSection.END && next.kind() == Kind.END_OF_FILE) {
      return false;
    }
    if (!word.startsLine() || word.position() > indent) {
      return true;
    }
    if (entriesAreIndented || (next.startsLine() && next.position() > word.position())) {
      return false;
    }
    lines
        .source()
        .warn(word.line(), "%s is read as the variable, not as a section's keyword", word.text());
    return true;
  }

  private boolean isVariable(LpToken word) {
    return draft.columns.find(word.text()) >= 0;
  }
}
