package org.skeletonlp.cli.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Token.Kind;
import org.skeletonlp.formats.text.Source;

/**
 * Translates one formula as people type it into the strict text that {@link TreeBuilder} takes,
 * with every product and bracket written out. Faults are found here, where their place is known.
 */
final class Translation {
  static final int NESTING_LIMIT = 100;
  static final int TOKEN_LIMIT = 2_000;

  private final Lexer lexer;
  private final StringBuilder strict = new StringBuilder();
  private final List<Node> operands = new ArrayList<>();
  private final BitSet variables = new BitSet();
  private final Deque<Level> outer = new ArrayDeque<>();
  private Level level = new Level(null, false);
  private boolean wantsOperand = true;
  private @Nullable Token function;

  /** The formula itself, or what is inside one pair of brackets. */
  private static final class Level {
    /** The bracket, or the function whose arguments these are. */
    final @Nullable Token opener;

    /** Whether the brackets were left out, as in sin 2t. */
    final boolean implied;

    int arguments = 1;
    boolean afterConstant;

    /** Whether a factor that follows with no sign or space could belong to the last operand. */
    boolean inDivisor;

    boolean inExponentOfConstant;

    Level(@Nullable Token opener, boolean implied) {
      this.opener = opener;
      this.implied = implied;
    }
  }

  Translation(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Reads up to the end of the formula, and returns the token that ends it. */
  Token read(Token first) {
    int count = 0;
    for (Token token = first; ; token = lexer.next()) {
      if (++count > TOKEN_LIMIT) {
        throw error(token, "one formula is over the limit of " + TOKEN_LIMIT + " symbols");
      }
      if (wantsOperand) {
        readOperand(token);
      } else if (!readAfterOperand(token)) {
        return token;
      }
    }
  }

  Node toNode() {
    return TreeBuilder.build(strict.toString(), operands);
  }

  BitSet variables() {
    return variables;
  }

  private void readOperand(Token token) {
    Token pending = function;
    function = null;
    if (pending != null) {
      if (token.is("^") || token.kind() == Kind.SUPERSCRIPT) {
        throw error(token, "write a function's power after its argument, as in sin(t)^2");
      }
      open(pending, token.kind() != Kind.OPEN);
      if (token.kind() == Kind.OPEN) {
        return;
      }
    }
    switch (token.kind()) {
      case NUMBER, NAME -> operand(token);
      case OPEN -> open(token, false);
      case FUNCTION -> {
        strict.append(token.text());
        function = token;
      }
      default -> {
        if (!token.is("-") && !token.is("+")) {
          String found =
              token.kind() == Kind.END ? "the text ends" : "found " + Source.quote(token.text());
          throw error(token, "expected a number, a name or '(', but " + found);
        }
        strict.append(token.is("-") ? " - " : "");
      }
    }
  }

  /** Returns false at the end of the formula. */
  private boolean readAfterOperand(Token token) {
    boolean staysInArgument =
        token.kind() == Kind.NAME || token.kind() == Kind.SUPERSCRIPT || token.is("^");
    if (level.implied && !staysInArgument) {
      if (token.is("/") || (token.is("*") && !token.spaced())) {
        throw error(token, "put the function's argument in brackets, to show where it ends");
      }
      while (level.implied) {
        close();
      }
    }
    switch (token.kind()) {
      case OPERATOR -> operator(token.text());
      case SUPERSCRIPT -> {
        operator("^");
        operand(token);
        level.inExponentOfConstant = false;
      }
      case NUMBER -> throw error(token, "an operator or a comma is missing before the number");
      case NAME, FUNCTION, OPEN -> impliedProduct(token);
      case CLOSE -> {
        if (outer.isEmpty()) {
          throw error(token, "this ')' has no '('");
        }
        close();
      }
      default -> {
        return separate(token);
      }
    }
    return true;
  }

  private boolean separate(Token token) {
    Token opener = level.opener;
    if (opener == null) {
      return false;
    }
    if (token.kind() == Kind.END || opener.kind() == Kind.OPEN) {
      throw error(
          token, "')' is missing for the '(' at or after character " + (opener.position() + 1));
    }
    level.arguments++;
    operator(",");
    return true;
  }

  private void impliedProduct(Token token) {
    if (!token.spaced() && level.inDivisor) {
      throw error(token, "it is unclear what is divided by; write (1/2)*t or 1/(2*t)");
    }
    if (!token.spaced() && level.inExponentOfConstant && token.kind() == Kind.NAME) {
      throw error(token, "it is unclear where the exponent ends; write e^(2*t) or (e^2)*t");
    }
    operator("*");
    readOperand(token);
  }

  private void operator(String symbol) {
    boolean power = symbol.equals("^");
    level.inDivisor = power ? level.inDivisor : symbol.equals("/");
    level.inExponentOfConstant = power && level.afterConstant;
    strict.append(' ').append(symbol).append(' ');
    wantsOperand = true;
  }

  private void operand(Token token) {
    Node node = Objects.requireNonNull(token.operand());
    if (node instanceof Node.Variable variable) {
      variables.set(variable.index());
    }
    level.afterConstant = node instanceof Node.Constant;
    strict.append(TreeBuilder.placeholder(operands.size()));
    operands.add(node);
    wantsOperand = false;
  }

  private void open(Token opener, boolean implied) {
    if (outer.size() == NESTING_LIMIT) {
      throw error(opener, "brackets are nested deeper than the limit of " + NESTING_LIMIT);
    }
    outer.push(level);
    level = new Level(opener, implied);
    strict.append('(');
  }

  private void close() {
    Token opener = Objects.requireNonNull(level.opener);
    int arity = opener.kind() == Kind.FUNCTION ? Functions.arity(opener.text()) : 1;
    if (level.arguments != arity) {
      throw error(
          opener, opener.text() + " takes " + (arity == 1 ? "one argument" : "two arguments"));
    }
    level = outer.pop();
    level.afterConstant = false;
    strict.append(')');
  }

  private IllegalArgumentException error(Token token, String cause) {
    return lexer.error(token.position(), cause);
  }
}
