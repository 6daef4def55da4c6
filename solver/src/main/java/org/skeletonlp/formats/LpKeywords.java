package org.skeletonlp.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.LpToken.Kind;

/** Tells the LP format's keywords from names: a word is a keyword only where no name can stand. */
final class LpKeywords {
  private final ModelDraft draft;
  private final LpTokens tokens;

  LpKeywords(ModelDraft draft, LpTokens tokens) {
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

  /** Whether what comes next starts something else, although a variable could stand there. */
  boolean endsSum() throws IOException {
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

  private static boolean opensStatements(@Nullable LpSection section) {
    return section == LpSection.CONSTRAINTS || section == LpSection.BOUNDS;
  }
}
