package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.ExactSolution;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Ranging;
import org.skeletonlp.model.Rational;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** The answer to a linear program from a file: variables and rows by name, and the certificate. */
public final class ProgramView implements View {
  private static final int MOST_BARS = 20;
  private static final Map<String, String> VARIABLE_KEYS =
      Map.of(
          "value", "variables",
          "exact value", "exactVariables",
          "exact ray", "exactRay",
          "reduced cost", "reducedCosts",
          "basis", "variableBasis",
          "cost range", "costRanges");
  private static final Map<String, String> ROW_KEYS =
      Map.of(
          "activity", "rowActivities",
          "dual", "duals",
          "exact dual", "exactDuals",
          "exact farkas", "exactFarkas",
          "basis", "rowBasis",
          "rhs range", "rightHandSideRanges");

  private final String source;
  private final LinearProgram program;
  private final Solution solution;
  private final @Nullable Ranging ranging;
  private final boolean exactWanted;
  private final @Nullable ExactSolution exact;

  /** Ranging needs an optimal basis. */
  public ProgramView(
      String source,
      LinearProgram program,
      Solution solution,
      boolean withRanging,
      boolean exactWanted) {
    this.source = source;
    this.program = program;
    this.solution = solution;
    ranging = withRanging ? solution.ranging() : null;
    this.exactWanted = exactWanted;
    exact = solution.exact().orElse(null);
  }

  @Override
  public Result result() {
    List<Listing> listings = List.of(variables(), rows());
    String title =
        "%s: %s over %s and %s"
            .formatted(
                source,
                program.sense() == Sense.MAXIMIZE ? "maximise" : "minimise",
                Words.count(program.columns(), "variable"),
                Words.count(program.rows(), "row"));
    List<Listing> shown =
        switch (solution.status()) {
          case INFEASIBLE ->
              List.of(nonZero("rows in conflict", "row", "multiplier", rowValues(), true));
          case UNBOUNDED ->
              List.of(nonZero("improving ray", "variable", "direction", variableValues(), false));
          default -> listings;
        };
    return new Result(
        new Result.Wording(title, "Objective", contradiction()),
        solution,
        List.of(),
        listings,
        shown,
        exactWanted ? List.of(exactObjective()) : List.of());
  }

  private Result.ExactFigure exactObjective() {
    Rational optimum = exact != null && exact.status() == Status.OPTIMAL ? exact.objective() : null;
    return new Result.ExactFigure("exactObjective", "Exact objective", optimum);
  }

  @Override
  public List<Chart> pictures() {
    return switch (solution.status()) {
      case INFEASIBLE ->
          List.of(
              largest(
                  "Rows in conflict",
                  "multiplier",
                  "The rows, added with these multipliers, cannot be met within the bounds.",
                  program::rowName,
                  rowValues()));
      case UNBOUNDED ->
          List.of(
              largest(
                  "Improving ray",
                  "direction",
                  "The objective improves for ever along this direction.",
                  program::columnName,
                  variableValues()));
      default ->
          List.of(
              largest(
                  "Variables",
                  "value",
                  "The variables that are not zero.",
                  program::columnName,
                  variableValues()),
              largest(
                  "Duals",
                  "dual",
                  "How fast the optimum changes with each row's right-hand side.",
                  program::rowName,
                  rowValues()));
    };
  }

  /** Crossed bounds are a proof by themselves, with no multipliers to show. */
  private String contradiction() {
    for (int j = 0; j < program.columns(); j++) {
      if (program.lowerBound(j) > program.upperBound(j)) {
        return "the variable " + program.columnName(j) + " has its lower bound above its upper";
      }
    }
    for (int i = 0; i < program.rows(); i++) {
      if (program.rowLowerBound(i) > program.rowUpperBound(i)) {
        return "the row " + program.rowName(i) + " has its lower bound above its upper";
      }
    }
    return "the rows below, added with these multipliers, cannot be met within the bounds";
  }

  private double[] variableValues() {
    return solution.status() == Status.UNBOUNDED ? solution.ray() : solution.primal();
  }

  private double[] rowValues() {
    return solution.status() == Status.INFEASIBLE ? solution.farkas() : solution.dual();
  }

  private Listing variables() {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("variable", program::columnName));
    columns.add(Column.numbers("value", solution.primal()));
    if (exact != null && exact.status() != Status.INFEASIBLE) {
      columns.add(new Column.Fractions("exact value", exact.primal()::get));
    }
    columns.add(computed("reduced cost", solution.reducedCosts(), solution.residuals().dual()));
    solution.basis().ifPresent(basis -> columns.add(basis(basis::column)));
    if (solution.status() == Status.UNBOUNDED) {
      columns.add(Column.numbers("ray", solution.ray()));
      if (exact != null) {
        columns.add(new Column.Fractions("exact ray", exact.ray()::get));
      }
    }
    if (ranging != null) {
      columns.add(ranges("cost", program.columns(), ranging::cost));
    }
    return new Listing("variables", program.columns(), columns, VARIABLE_KEYS);
  }

  private Listing rows() {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("row", program::rowName));
    columns.add(computed("activity", solution.rowActivities(), solution.residuals().primal()));
    columns.add(computed("dual", solution.dual(), solution.residuals().dual()));
    if (exact != null && exact.status() == Status.OPTIMAL) {
      columns.add(new Column.Fractions("exact dual", exact.dual()::get));
    }
    solution.basis().ifPresent(basis -> columns.add(basis(basis::row)));
    if (solution.status() == Status.INFEASIBLE) {
      columns.add(Column.numbers("farkas", solution.farkas()));
      if (exact != null) {
        columns.add(new Column.Fractions("exact farkas", exact.farkas()::get));
      }
    }
    if (ranging != null) {
      columns.add(ranges("rhs", program.rows(), ranging::rightHandSide));
    }
    return new Listing("rows", program.rows(), columns, ROW_KEYS);
  }

  private static Column computed(String name, double[] values, double residual) {
    return Column.numbers(name, values).shownAs(Numbers.withoutDust(values, residual));
  }

  private static Column basis(IntFunction<BasisStatus> status) {
    return Column.text(
        "basis", k -> status.apply(k).name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** A range costs a solve with the basis, so each is computed once, and only if it is written. */
  private static Column ranges(String what, int size, IntFunction<Ranging.Range> range) {
    Ranging.@Nullable Range[] known = new Ranging.Range[size];
    IntFunction<Ranging.Range> kept =
        k -> {
          Ranging.Range found = known[k];
          if (found == null) {
            found = range.apply(k);
            known[k] = found;
          }
          return found;
        };
    return new Column.Vector(
        what + " range",
        List.of(
            Column.numbers(what + " from", k -> kept.apply(k).lower()),
            Column.numbers(what + " to", k -> kept.apply(k).upper())));
  }

  private Listing nonZero(String name, String kind, String meaning, double[] values, boolean rows) {
    int[] at = IntStream.range(0, values.length).filter(k -> values[k] != 0).toArray();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text(kind, k -> rows ? program.rowName(at[k]) : program.columnName(at[k])));
    columns.add(Column.numbers(meaning, k -> values[at[k]]));
    if (exact != null) {
      List<Rational> fractions = rows ? exact.farkas() : exact.ray();
      columns.add(new Column.Fractions("exact " + meaning, k -> fractions.get(at[k])));
    }
    return new Listing(name, at.length, columns);
  }

  private static Chart largest(
      String title, String axis, String caption, IntFunction<String> names, double[] values) {
    List<Integer> order =
        IntStream.range(0, values.length)
            .filter(k -> Math.abs(values[k]) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.abs(values[k])))
            .toList();
    if (order.isEmpty()) {
      return new Chart(title, "There is no " + axis + " other than zero.");
    }
    List<Integer> drawn = order.subList(0, Math.min(order.size(), MOST_BARS));
    String part =
        drawn.size() < order.size()
            ? " These are the largest " + drawn.size() + " of " + order.size() + "."
            : "";
    return new Chart(title, caption + part)
        .axes("", axis)
        .bars(
            drawn.stream().map(names::apply).toList(),
            drawn.stream().mapToDouble(k -> values[k]).toArray());
  }
}
