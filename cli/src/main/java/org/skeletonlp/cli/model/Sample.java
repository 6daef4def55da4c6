package org.skeletonlp.cli.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.table.TableColumn;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;

/** A table as a fit sees it: the rows that count, their response and weights, and the model. */
public final class Sample {
  /** Ends the message about a column that may be among the terms by accident. */
  public static final String CHOOSE_COLUMNS = "; to leave that column out, give --model";

  /** R's way to mark a factor within a model. */
  private static final Pattern MARKED =
      Pattern.compile("(?<![\\p{L}\\d_.])(?:as\\.)?factor\\(\\h*([\\[`]?([^()]+?)[\\]`]?)\\h*\\)");

  /** A sum outside any brackets, which in R would list several terms. */
  private static final Pattern SUM = Pattern.compile("[^(\\[`]*\\+.*");

  private static final String FROM_R =
      "; R's y ~ a + b + a:b + I(a^2) is --response y --model \"1, a, b, a*b, a^2\"";

  private final String responseName;
  private final Frame frame;
  private final Model model;
  private final double[] responses;
  private final double @Nullable [] weights;

  public Sample(Table table, Request request, Consumer<String> warnings) throws FormatException {
    Quantity response = Quantity.of(table, "--response", request.response());
    Quantity weight =
        request.weights() == null ? null : Quantity.of(table, "--weights", request.weights());
    BitSet quantities = (BitSet) response.variables().clone();
    quantities.or(weight == null ? quantities : weight.variables());
    BitSet factors = new BitSet();
    Formulas formulas = request.model() == null ? null : parse(request.model(), table, factors);
    BitSet variables = formulas == null ? allBut(table, quantities) : variables(formulas);
    if (response.formula() == null && variables.intersects(response.variables())) {
      warnings.accept("the model uses the response, " + response.name());
    }
    if (formulas != null && formulas.size() == 1 && SUM.matcher(formulas.text(0)).matches()) {
      warnings.accept("the model is one term, a sum, with no intercept" + FROM_R);
    }
    Map<Integer, String> baselines = mark(table, request, factors);
    requireUse(table, factors, variables, quantities);
    String advice = formulas == null ? CHOOSE_COLUMNS : "";
    BitSet marked = (BitSet) factors.clone();
    for (int variable : variables.stream().toArray()) {
      TableColumn cells = table.cells(variable);
      if (cells.isText() && !quantities.get(variable)) {
        factors.set(variable);
      } else if (!cells.hasWords() && !cells.hasNumbers()) {
        throw cells.error(table.line(0), "every cell is missing" + advice);
      } else if (!factors.get(variable)) {
        requireNumbers(cells, advice);
      }
    }
    BitSet used = (BitSet) variables.clone();
    used.or(quantities);
    frame = Frame.of(table, used, column -> column, factors, request.dropMissing());
    Map<Integer, Factor> levels = new LinkedHashMap<>();
    for (int variable : factors.stream().toArray()) {
      TableColumn cells = table.cells(variable);
      String name = table.names().get(variable);
      Factor factor = Factor.of(frame, variable, name, !cells.hasWords(), baselines.get(variable));
      if (!marked.get(variable)) {
        vet(factor, table, advice, warnings);
      }
      levels.put(variable, factor);
    }
    responseName = response.name();
    model = new Model(table.names(), variables, levels, formulas, frame);
    responses = response.values(frame);
    weights = weight == null ? null : notNegative(weight.values(frame));
  }

  /** Sets the columns that the model's text marks as factors. */
  private static Formulas parse(String text, Table table, BitSet factors) throws FormatException {
    Matcher marks = MARKED.matcher(text);
    while (marks.find()) {
      factors.set(table.indexOf(marks.group(2)));
    }
    try {
      return Formulas.parse(marks.replaceAll("$1"), table.names());
    } catch (IllegalArgumentException e) {
      boolean likeR = text.contains("~") || text.contains(":") || text.contains("I(");
      throw new IllegalArgumentException("--model: " + e.getMessage() + (likeR ? FROM_R : ""), e);
    }
  }

  private static BitSet variables(Formulas formulas) {
    BitSet variables = new BitSet();
    IntStream.range(0, formulas.size()).forEach(k -> variables.or(formulas.variables(k)));
    return variables;
  }

  private static BitSet allBut(Table table, BitSet taken) {
    BitSet variables = new BitSet();
    variables.set(table.rowNameColumns(), table.names().size());
    variables.andNot(taken);
    return variables;
  }

  /** Sets the columns that the options mark as factors, and returns their chosen baselines. */
  private static Map<Integer, String> mark(Table table, Request request, BitSet factors)
      throws FormatException {
    for (String given : request.factors()) {
      for (String name :
          table.names().contains(given) ? List.of(given) : List.of(given.split(","))) {
        factors.set(table.indexOf(name));
      }
    }
    Map<Integer, String> baselines = new HashMap<>();
    for (Map.Entry<String, String> choice : request.baselines().entrySet()) {
      baselines.put(table.indexOf(choice.getKey()), choice.getValue());
    }
    baselines.keySet().forEach(factors::set);
    return baselines;
  }

  private static void requireUse(Table table, BitSet factors, BitSet variables, BitSet quantities) {
    for (int factor : factors.stream().toArray()) {
      if (quantities.get(factor) || !variables.get(factor)) {
        throw new IllegalArgumentException(
            Source.quote(table.names().get(factor))
                + " is marked as a factor, but "
                + (quantities.get(factor)
                    ? "the response and the weights need numbers"
                    : "the model does not use it"));
      }
    }
  }

  private static void requireNumbers(TableColumn cells, String advice) throws FormatException {
    try {
      cells.numbers();
    } catch (FormatException e) {
      String levels = cells.hasWords() ? "; if the column holds levels, give --factor" : "";
      throw new FormatException(e.file(), e.line(), e.column(), e.reason() + levels + advice);
    }
  }

  /** Text becomes a factor unasked, so text that is more likely something else is pointed out. */
  private void vet(Factor factor, Table table, String advice, Consumer<String> warnings)
      throws FormatException {
    TableColumn cells = table.cells(factor.variable());
    String name = Source.quote(factor.name());
    int levels = factor.levels().size();
    if (levels == frame.rows() && levels > 1) {
      throw cells.error(
          table.line(frame.origin(0)),
          "every row has a label of its own, so a factor would fit each row exactly" + advice);
    }
    List<String> alike = factor.lookalikes().stream().map(Source::quote).toList();
    if (!alike.isEmpty()) {
      warnings.accept("in " + name + ", " + String.join(" and ", alike) + " are different levels");
    }
    if (cells.hasNumbers()) {
      warnings.accept(name + " holds both words and numbers, and is taken for a factor");
    } else if (levels > frame.rows() / 2 || levels == 1) {
      String count = levels == 1 ? "a single level" : levels + " levels";
      warnings.accept(
          "%s is taken for a factor, with %s on %d rows%s"
              .formatted(name, count, frame.rows(), advice));
    }
  }

  private double[] notNegative(double[] values) throws FormatException {
    for (int row = 0; row < values.length; row++) {
      if (values[row] < 0) {
        throw frame.error(
            row, "the weight must not be negative, but is " + Numbers.text(values[row]));
      }
    }
    return values;
  }

  public String responseName() {
    return responseName;
  }

  public Frame frame() {
    return frame;
  }

  public Model model() {
    return model;
  }

  public double[] responses() {
    return responses;
  }

  public double @Nullable [] weights() {
    return weights;
  }
}
