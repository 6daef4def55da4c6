package org.skeletonlp.cli.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.skeletonlp.formats.text.Source;

/**
 * A list of formulas in named variables, such as {@code 1, 2t, sin(pi t)}. It is immutable and safe
 * to share between threads. Every failure is an {@link IllegalArgumentException} with a message for
 * users.
 */
public final class Formulas {
  private final List<String> variables;
  private final List<String> texts = new ArrayList<>();
  private final BitSet used = new BitSet();
  private final List<BitSet> usedByEach = new ArrayList<>();
  private final Node[] nodes;

  private Formulas(String text, List<String> variables) {
    this.variables = List.copyOf(variables);
    Lexer lexer = new Lexer(text, this.variables);
    List<Node> parsed = new ArrayList<>();
    Token first = lexer.next();
    while (true) {
      Translation translation = new Translation(lexer);
      Token end = translation.read(first);
      parsed.add(translation.toNode());
      texts.add(lexer.text(first.position(), end.position()));
      used.or(translation.variables());
      usedByEach.add(translation.variables());
      if (end.kind() == Token.Kind.END) {
        break;
      }
      first = lexer.next();
    }
    nodes = parsed.toArray(Node[]::new);
  }

  /** Parses formulas that are separated by commas, or by semicolons. */
  public static Formulas parse(String text, List<String> variables) {
    return new Formulas(text, variables);
  }

  /** The finite values of formulas without variables, such as {@code 0, pi/2}. */
  public static double[] constants(String text) {
    Formulas formulas = parse(text, List.of());
    double[] values = new double[formulas.size()];
    formulas.evaluate(new double[0], values);
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        throw new IllegalArgumentException(
            Source.quote(formulas.text(k)) + " is not a finite number");
      }
    }
    return values;
  }

  public int size() {
    return nodes.length;
  }

  public List<String> texts() {
    return List.copyOf(texts);
  }

  /** One formula, as it was typed. */
  public String text(int formula) {
    return texts.get(formula);
  }

  /** Whether any of the formulas has this variable in it. */
  public boolean uses(int variable) {
    return used.get(variable);
  }

  /** The variables in one formula. */
  public BitSet variables(int formula) {
    return (BitSet) usedByEach.get(formula).clone();
  }

  /** The value of one formula. */
  public double value(int formula, double[] values) {
    return nodes[formula].value(values);
  }

  /** Evaluates formulas in one variable. */
  public void evaluate(double t, double[] out) {
    evaluate(new double[] {t}, out);
  }

  /** Writes each formula's value, which is NaN or infinite where it is undefined. */
  public void evaluate(double[] values, double[] out) {
    for (int k = 0; k < nodes.length; k++) {
      out[k] = nodes[k].value(values);
    }
  }

  /**
   * Throws, naming the place, if a formula in one variable is undefined on this closed interval.
   */
  public void requireDefined(double from, double to) {
    for (int k = 0; k < nodes.length; k++) {
      OptionalDouble place = DomainSearch.undefinedPoint(nodes[k], from, to);
      if (place.isPresent()) {
        BigDecimal rounded = new BigDecimal(place.getAsDouble(), new MathContext(10));
        throw new IllegalArgumentException(
            "the formula %s is undefined or infinite at %s = %s"
                .formatted(Source.quote(text(k)), variables.get(0), shortest(rounded)));
      }
    }
  }

  private static String shortest(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return Math.abs(stripped.scale()) < 15 ? stripped.toPlainString() : stripped.toString();
  }
}
