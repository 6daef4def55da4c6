package org.skeletonlp.formats;

import java.io.IOException;
import org.skeletonlp.formats.LpToken.Kind;
import org.skeletonlp.model.Sense;

/** Reads the CPLEX LP format, section by section. */
final class LpParser {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpTokens tokens;
  private final LpKeywords keywords;
  private final LpNames names;
  private final LpIntegers integers;
  private final LpStatements statements;

  LpParser(ModelLines lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
    tokens = new LpTokens(lines, draft);
    keywords = new LpKeywords(lines, draft, tokens);
    names = new LpNames(lines, draft);
    integers = new LpIntegers(lines, draft, names);
    statements = new LpStatements(lines, draft, tokens, keywords, names);
  }

  void parse() throws IOException {
    try {
      readModel();
    } catch (FormatException e) {
      throw tokens.endedLineWithSemicolon()
          ? lines.source().error(e.line(), e.column(), FormatDetection.LP_SOLVE_FORMAT)
          : e;
    }
    integers.finish();
    names.finish();
    tokens.finish();
    lines.provenance.settleLpConstant(draft, lines.numerals);
    warnOfNegativeUpperBounds();
  }

  private void readModel() throws IOException {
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
  }

  /** Returns the word End, or the end of the file. */
  private LpToken readSections() throws IOException {
    while (!tokens.sees(Kind.END_OF_FILE)) {
      LpSection header = keywords.header();
      if (header == LpSection.END) {
        return tokens.next();
      }
      if (header == null) {
        readStatement(keywords.section());
      } else if (header.isObjective()) {
        throw draft.notLinear(tokens.next().position(), "a second objective");
      } else {
        keywords.enter(header);
      }
    }
    return tokens.peek(0);
  }

  /** Writers often leave empty sections for integers and the like, so only an entry is refused. */
  private void readStatement(LpSection section) throws IOException {
    switch (section) {
      case MINIMIZE, MAXIMIZE -> {
        // Here "st: x <= 1" cannot be a row of that name.
        if (LpSection.named(tokens.peek(0).text()) != LpSection.CONSTRAINTS) {
          throw statements.afterObjective();
        }
        keywords.enter(LpSection.CONSTRAINTS);
      }
      case CONSTRAINTS, POOL -> statements.constraint();
      case BOUNDS -> statements.bound();
      case GENERAL, INTEGER, BINARY ->
          integers.add(tokens.expect(Kind.NAME, "a variable"), section);
      default ->
          throw draft.notLinear(tokens.next().position(), "the section of " + section.beyondLinear);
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
