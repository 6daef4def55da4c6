package org.skeletonlp.cli.formula;

import org.jspecify.annotations.Nullable;

/**
 * A word or symbol of a formula.
 *
 * @param text an operator's or function's one spelling, or else the text as typed
 * @param operand the value of a number, constant, variable or superscript
 * @param spaced whether a space stands before it
 */
record Token(Kind kind, String text, @Nullable Node operand, int position, boolean spaced) {
  enum Kind {
    NUMBER,
    NAME,
    FUNCTION,
    OPERATOR,
    SUPERSCRIPT,
    OPEN,
    CLOSE,
    SEPARATOR,
    END
  }

  boolean is(String operator) {
    return kind == Kind.OPERATOR && text.equals(operator);
  }
}
