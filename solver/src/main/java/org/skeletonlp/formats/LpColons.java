package org.skeletonlp.formats;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.LpToken.Kind;

/**
 * Tells a name with a colon in it, such as PuLP's {@code x_08:00}, from a label that has no blank
 * after it, as in {@code c1:x}. The word is one name wherever no label can stand.
 */
final class LpColons {
  private static final LpToken NONE = new LpToken(Kind.OTHER, "", 0, 0, 0, false);

  private final ModelLines lines;
  private final Predicate<String> isVariable;
  private LpToken last = NONE;
  private long passed;

  /** Whether the last token was a label's colon. */
  private boolean afterLabel;

  /** Whether a relation has been passed, and nothing since but signs and a number. */
  private boolean inRightHandSide;

  private boolean joinedAny;
  private @Nullable String firstCut;
  private long firstCutLine;

  LpColons(ModelLines lines, Predicate<String> isVariable) {
    this.lines = lines;
    this.isVariable = isVariable;
  }

  /** Takes note of each token in turn. */
  void pass(LpToken token) {
    afterLabel = token.kind() == Kind.COLON && passed > 1 && !opensRows(last.text());
    passed++;
    inRightHandSide =
        token.isRelation()
            || (inRightHandSide
                && last.kind() != Kind.NUMBER
                && (token.kind() == Kind.SIGN || token.kind() == Kind.NUMBER));
    last = token;
  }

  /** Decides for the word that follows the last token. */
  boolean isOneName(String word, int firstColon, boolean startsLine, boolean endsInColon) {
    boolean noLabelFits =
        switch (last.kind()) {
          case SIGN, TIMES, AT_MOST, AT_LEAST, EQUAL -> true;
          case COLON -> afterLabel;
          case NUMBER ->
              !startsLine && !inRightHandSide && !opensRows(word.substring(0, firstColon));
          default -> false;
        };
    boolean isLabel = endsInColon && passed > 0 && !opensRows(word.substring(0, firstColon));
    if (noLabelFits || isLabel || isVariable.test(word)) {
      joinedAny |= !isLabel;
      return true;
    }
    if (firstCut == null && passed > 0) {
      firstCut = word;
      firstCutLine = lines.number();
    }
    return false;
  }

  /** A file that has both kinds may have been cut at the wrong place. */
  void finish() {
    if (joinedAny && firstCut != null) {
      String warning =
          "%s is read as a label and what follows it; if it is a variable, put a label before it";
      lines.source().warn(firstCutLine, warning, firstCut);
    }
  }

  private static boolean opensRows(String word) {
    return LpSection.named(word) == LpSection.CONSTRAINTS
        || word.equalsIgnoreCase("to")
        || word.equalsIgnoreCase("that");
  }
}
