package org.skeletonlp.cli.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.formats.text.Source;

/** Reads limits on coefficients, such as {@code 0 <= x <= 1} or {@code a + b = 1}. */
public final class Constraints<P> {
  /** Gives a problem one more constraint: the factors' sum lies between two limits. */
  @FunctionalInterface
  public interface Adding<P> {
    P with(P problem, double[] factors, double lower, double upper);
  }

  private static final Pattern QUOTED = Pattern.compile("`[^`]*`|\\[[^\\]]*]");

  /** A quoted name, a bracket, a comma, or a comparison. */
  private static final Pattern PIECE =
      Pattern.compile(QUOTED + "|[(),]|(?<relation>[<>]=?|=[<>=]?|[≤≥])");

  /** Beside a coefficient this large, a formula's constant vanishes without a trace. */
  private static final double HUGE = 0x1p200;

  private static final double ROUNDING = 1e-9;
  private static final int TRIALS = 8;

  /** The names of the terms, and then a word for the one that is named 1. */
  private final List<String> names;

  private final int terms;
  private final Adding<P> adding;
  private P problem;

  private Constraints(P problem, Adding<P> adding, List<String> terms) {
    this.problem = problem;
    this.adding = adding;
    this.terms = terms.size();
    names = new ArrayList<>(terms);
    // A term that was typed as a quoted column is known by the same spelling here.
    names.replaceAll(
        name -> {
          String bare =
              QUOTED.matcher(name).matches() ? name.substring(1, name.length() - 1) : name;
          return terms.contains(bare) ? name : bare;
        });
    if (terms.contains("1") && terms.stream().noneMatch("intercept"::equalsIgnoreCase)) {
      names.add("intercept");
    }
  }

  /** Adds the constraints of a text, which commas separate. A term's name is its coefficient. */
  public static <P> P add(P problem, Adding<P> adding, List<String> terms, String text) {
    Constraints<P> constraints = new Constraints<>(problem, adding, terms);
    List<String> chain = new ArrayList<>();
    Matcher piece = PIECE.matcher(text + ",");
    for (int from = 0, depth = 0; piece.find(); ) {
      depth += piece.group().equals("(") ? 1 : piece.group().equals(")") ? -1 : 0;
      boolean ends = piece.start() == text.length() || (depth == 0 && piece.group().equals(","));
      if (ends || (depth == 0 && piece.group("relation") != null)) {
        chain.add(text.substring(from, piece.start()));
        chain.add(piece.group());
        from = piece.end();
      }
      if (ends) {
        constraints.addChain(chain);
        chain.clear();
      }
    }
    return constraints.problem;
  }

  /** Each side is followed by its relation to the next, and the last by a comma. */
  private void addChain(List<String> chain) {
    if (chain.size() < 4) {
      throw new IllegalArgumentException(
          Source.quote(chain.get(0).strip()) + " has no <=, >= or =; write it as in \"x >= 0\"");
    }
    for (int k = 0; k + 2 < chain.size(); k += 2) {
      double[] left = linear(chain.get(k));
      double[] right = linear(chain.get(k + 2));
      double[] factors = new double[terms];
      boolean limits = false;
      for (int i = 0; i < terms; i++) {
        factors[i] = left[i] - right[i];
        limits |= factors[i] != 0;
      }
      String relation = chain.get(k + 1);
      if (!limits) {
        String text = String.join("", chain.subList(k, k + 3)).strip();
        throw new IllegalArgumentException(
            Source.quote(text) + " names no coefficient; that of the term 1 is [1] or intercept");
      }
      double limit = right[terms] - left[terms];
      problem =
          adding.with(
              problem,
              factors,
              relation.matches(".?[<≤].?") ? Double.NEGATIVE_INFINITY : limit,
              relation.matches(".?[>≥].?") ? Double.POSITIVE_INFINITY : limit);
    }
  }

  /** The factor of each coefficient in a formula, and then its constant. */
  private double[] linear(String text) {
    Formulas formula = Formulas.parse(text, names);
    int[] used = formula.variables(0).stream().toArray();
    double[] point = new double[names.size()];
    double[] slopes = new double[names.size()];
    double[] linear = new double[terms + 1];
    linear[terms] = formula.value(0, point);
    for (int i : used) {
      point[i] = HUGE;
      slopes[i] = (formula.value(0, point) - linear[terms]) / HUGE;
      point[i] = 0;
      linear[i < terms ? i : names.indexOf("1")] += slopes[i];
    }
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      double expected = linear[terms];
      double size = Math.abs(expected);
      for (int i : used) {
        point[i] = random.nextGaussian();
        expected += slopes[i] * point[i];
        size += Math.abs(slopes[i] * point[i]);
      }
      if (formula.size() > 1
          || !(Math.abs(formula.value(0, point) - expected) <= ROUNDING * size)) {
        throw new IllegalArgumentException(
            Source.quote(text.strip())
                + " is not linear in the coefficients; the coefficient of a term x^2 is [x^2]");
      }
    }
    return linear;
  }
}
