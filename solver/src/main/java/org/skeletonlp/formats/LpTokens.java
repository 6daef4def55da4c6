package org.skeletonlp.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.formats.LpToken.Kind;
import org.skeletonlp.formats.text.Source;

/** The parser's place among the tokens: it looks ahead, and says what it expected to find. */
final class LpTokens {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpLexer lexer;
  private final List<LpToken> ahead = new ArrayList<>();

  LpTokens(ModelLines lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
    lexer = new LpLexer(lines, name -> draft.columns.find(name) >= 0);
  }

  /** The token that follows this many others. */
  LpToken peek(int skipped) throws IOException {
    while (ahead.size() <= skipped) {
      ahead.add(lexer.scan());
    }
    return ahead.get(skipped);
  }

  boolean sees(Kind kind) throws IOException {
    return peek(0).kind() == kind;
  }

  LpToken next() throws IOException {
    LpToken token = peek(0);
    ahead.remove(0);
    lines.reportAt(token.line());
    return token;
  }

  LpToken expect(Kind kind, String what) throws IOException {
    if (!sees(kind)) {
      throw expected(what);
    }
    return next();
  }

  /** Reads any run of signs, and returns their product. */
  double signs() throws IOException {
    double sign = 1;
    while (sees(Kind.SIGN)) {
      sign *= next().value();
    }
    return sign;
  }

  boolean endedLineWithSemicolon() {
    return lexer.endedLineWithSemicolon();
  }

  /** Gives the warnings that depend on the whole file. */
  void finish() {
    lexer.finish();
  }

  FormatException expected(String what) throws IOException {
    LpToken found = next();
    int position = found.position();
    int first = found.text().isEmpty() ? 0 : found.text().codePointAt(0);
    if (found.kind() == Kind.NAME && Typography.isDoubtful(first)) {
      String cause = "expected " + what + ", but found the character " + Typography.describe(first);
      return lines.error(position, cause);
    }
    if (found.kind() == Kind.TIMES && sees(Kind.NUMBER)) {
      String cause = " cannot have a number after it; write one number, before its variable";
      return lines.error(position, Source.quote(found.text()) + cause);
    }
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
