package org.skeletonlp.cli.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.formula.NameLookup;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.problems.ModelMatrix;

/** How the variables of a table become terms. The fitted table fixes the levels of its factors. */
public final class Model {
  /** Whether a factor only multiplies its formula is tried on this many rows. */
  private static final int TRIED_ROWS = 100;

  private final List<String> columns;
  private final BitSet variables;
  private final Map<Integer, Factor> factors;

  /** Null stands for an intercept and then each variable. */
  private final @Nullable Formulas formulas;

  private final List<Effect> effects;

  Model(
      List<String> columns,
      BitSet variables,
      Map<Integer, Factor> factors,
      @Nullable Formulas formulas,
      Frame frame)
      throws FormatException {
    this.columns = columns;
    this.variables = variables;
    this.factors = factors;
    this.formulas = formulas;
    List<Effect> plain = new ArrayList<>();
    if (formulas == null) {
      plain.add(effect("1", IntStream.empty()));
      variables.stream().forEach(v -> plain.add(effect(columns.get(v), IntStream.of(v))));
    } else {
      for (int k = 0; k < formulas.size(); k++) {
        plain.add(effect(formulas.text(k), formulas.variables(k).stream()));
        for (Factor factor : plain.get(k).factors()) {
          requireProduct(formulas, k, factor, frame);
        }
      }
    }
    boolean coded = variables.stream().anyMatch(factors::containsKey);
    effects = coded ? Effect.code(plain, values(frame)) : plain;
  }

  private Effect effect(String text, IntStream used) {
    return new Effect(
        text, used.mapToObj(factors::get).filter(Objects::nonNull).toList(), List.of());
  }

  /** Doubling a factor must double its formula, and the opposite sign must negate it. */
  private static void requireProduct(Formulas formulas, int k, Factor factor, Frame frame) {
    int[] used = formulas.variables(k).stream().toArray();
    double[] cells = new double[frame.variables()];
    int tried = Math.min(TRIED_ROWS, frame.rows());
    for (int trial = 0; trial < tried; trial++) {
      frame.load((int) ((long) trial * frame.rows() / tried), used, cells);
      double once = formulas.value(k, cells);
      cells[factor.variable()] = -2;
      if (!(Math.abs(formulas.value(k, cells) + 2 * once) <= 4 * Math.ulp(once))
          && (Double.isFinite(once) || used.length == 1)) {
        throw new IllegalArgumentException(
            "--model: in %s, %s is a factor, so it can only stand alone or multiply a term, as in \"1, x, g, g*x\""
                .formatted(Source.quote(formulas.text(k)), Source.quote(factor.name())));
      }
    }
  }

  /** The variables on which the terms depend. */
  public int[] variables() {
    return variables.stream().toArray();
  }

  public String name(int variable) {
    return columns.get(variable);
  }

  public boolean isFactor(int variable) {
    return factors.containsKey(variable);
  }

  /** Finds the model's variables in another table, by their names. */
  public Frame frame(Table other, boolean dropMissing) throws FormatException {
    NameLookup lookup = new NameLookup(other.names());
    int[] found = new int[columns.size()];
    BitSet labelled = new BitSet();
    for (int variable : variables()) {
      List<Integer> matches = lookup.find(name(variable));
      found[variable] = matches.size() == 1 ? matches.get(0) : other.indexOf(name(variable));
      labelled.set(variable, isFactor(variable));
    }
    return Frame.of(other, variables, variable -> found[variable], labelled, dropMissing);
  }

  public ModelMatrix matrix(Frame frame) throws FormatException {
    double[][] values = values(frame);
    ModelMatrix.Builder builder = ModelMatrix.builder(frame.rows());
    TermNames names = new TermNames();
    for (int k = 0; k < values.length; k++) {
      Effect effect = effects.get(k);
      if (effect.factors().isEmpty()) {
        builder.term(names.unique(effect.text()), values[k]);
      } else {
        List<String> terms = effect.names().stream().map(names::unique).toList();
        builder.group(terms, effect.places(frame), values[k]);
      }
    }
    return builder.build();
  }

  private double[][] values(Frame frame) throws FormatException {
    if (formulas != null) {
      return frame.evaluate(formulas);
    }
    double[] ones = new double[frame.rows()];
    Arrays.fill(ones, 1);
    return IntStream.concat(IntStream.of(-1), variables.stream())
        .mapToObj(v -> v < 0 || isFactor(v) ? ones : frame.numbers(v))
        .toArray(double[][]::new);
  }
}
