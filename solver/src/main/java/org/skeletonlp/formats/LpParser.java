package org.skeletonlp.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.LpToken.Kind;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.Sense;

/** Reads the CPLEX LP format, section by section. */
final class LpParser {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpTokens tokens;
  private final LpKeywords keywords;
  private final LpStatements statements;

  LpParser(ModelLines lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
    tokens = new LpTokens(lines, draft);
    keywords = new LpKeywords(draft, tokens);
    statements = new LpStatements(lines, draft, tokens, keywords);
  }

  void parse() throws IOException {
    LpToken first = tokens.next();
    draft.sense =
        LpSection.named(first.text()) == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
    if (tokens.sees(Kind.COLON)) {
      tokens.next();
    }
    if (tokens.peek(0).is("multi") && tokens.peek(2).is("objectives")) {
      throw draft.notLinear(tokens.next().position(), "a model with several objectives");
    }
    statements.objective();
    LpToken last = readSections();
    if (last.kind() == Kind.END_OF_FILE) {
      // A model typed on one line cannot have lost lines; any other may have.
      if (lines.reportedLine() != first.line() || draft.rows.size() == 0) {
        throw lines.error(-1, "the file ends without End: it is truncated (if not, add that line)");
      }
      lines.warn("the model has no End");
    } else {
      skipTail();
    }
    warnOfNegativeUpperBounds();
  }

  /** Returns the word End, or the end of the file. */
  private LpToken readSections() throws IOException {
    @Nullable LpSection section = null;
    while (!tokens.sees(Kind.END_OF_FILE)) {
      LpSection header = keywords.header();
      if (header == LpSection.END) {
        return tokens.next();
      }
      if (header != null) {
        enter(header);
        section = header;
      } else if (section == null) {
        throw statements.afterObjective();
      } else {
        readStatement(section);
      }
    }
    return tokens.peek(0);
  }

  private void enter(LpSection header) throws IOException {
    LpToken word = tokens.next();
    if (header == LpSection.MINIMIZE || header == LpSection.MAXIMIZE) {
      throw draft.notLinear(word.position(), "a second objective");
    }
    if (LpSection.named(word.text()) != header) {
      tokens.next();
    }
    if (header == LpSection.SEMI && tokens.sees(Kind.SIGN) && tokens.peek(1).is("continuous")) {
      tokens.next();
      tokens.next();
    }
    if (tokens.sees(Kind.COLON)) {
      tokens.next();
    }
  }

  /** Writers often leave empty sections for integers and the like, so only an entry is refused. */
  private void readStatement(LpSection section) throws IOException {
    switch (section) {
      case CONSTRAINTS -> statements.constraint();
      case BOUNDS -> statements.bound();
      case GENERAL, BINARY -> readInteger(section);
      default ->
          throw draft.notLinear(tokens.next().position(), "the section of " + section.beyondLinear);
    }
  }

  private void readInteger(LpSection section) throws IOException {
    LpToken name = tokens.expect(Kind.NAME, "a variable");
    String kind = section == LpSection.BINARY ? "the Binary section" : "the General section";
    draft.integers(name.position(), Source.quote(name.text()) + " in " + kind);
    int column = draft.column(name.text());
    if (section == LpSection.BINARY) {
      Axis columns = draft.columns;
      columns.lower[column] = columns.lower[column] > 0 ? columns.lower[column] : 0;
      columns.upper[column] = columns.upper[column] < 1 ? columns.upper[column] : 1;
    }
  }

  /** Reading on also checks gzip's checksum. */
  private void skipTail() throws IOException {
    if (!tokens.sees(Kind.END_OF_FILE)) {
      lines.warn("skipped %s and all else after End", tokens.next().text());
    }
    lines.skipRest();
  }

  private void warnOfNegativeUpperBounds() {
    Axis columns = draft.columns;
    for (int j = 0; j < columns.size(); j++) {
      if (columns.upper[j] < 0 && Double.isNaN(columns.lower[j])) {
        String warning = "%s has a negative upper bound, but its lower bound is still 0";
        lines.source().warn(0, warning, columns.names.get(j));
      }
    }
  }
}
