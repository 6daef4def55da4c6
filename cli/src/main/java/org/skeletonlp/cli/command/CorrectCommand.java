package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.view.ManeuverView;
import org.skeletonlp.cli.view.Times;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.problems.Correction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Finds the impulses that reach a target with the least fuel.",
    description =
        "Column k of U(t) is the change of the final state for a unit impulse along axis k at"
            + " time t. The answer has the least total size with sum U(t) u(t) = target.",
    footer = {
      "  skeleton-lp correct influence.csv --target 0,1,0,0,0,0",
      "  skeleton-lp correct --axis \"10-t, 1\" --interval 0:10 --target 5,0 --norm max",
      "  skeleton-lp correct --axis \"10-t, 1\" --interval 0:10 --target 5,1 --thruster 1 --cost 1+t"
    })
final class CorrectCommand extends SolvingCommand {
  private static final Pattern TIME = Pattern.compile("(?i)(t|time)\\b.*");

  @Parameters(
      arity = "0..1",
      paramLabel = "TABLE",
      description =
          "A header, then t, u_1, ..., u_m on each line. Lines with the same t are the columns of"
              + " U(t).")
  @Nullable Path file;

  @Option(
      names = "--target",
      required = true,
      paramLabel = "B,B...",
      description = "The change of the final state.")
  String target;

  @Option(
      names = "--norm",
      paramLabel = "NORM",
      description = "What an impulse costs: euclidean (the default), one or max.")
  @Nullable String norm;

  @Option(
      names = "--thruster",
      paramLabel = "D,D...",
      description =
          "In place of --norm: an engine that pushes only this way, with a number for each axis. Repeat it for each engine.")
  List<String> thrusters = new ArrayList<>();

  @Option(
      names = "--cost",
      paramLabel = "FORMULA",
      description =
          "What a unit of impulse costs at time t, if it is not 1: a formula in t, or the name of a column of the table.")
  @Nullable String cost;

  @Option(
      names = "--axis",
      paramLabel = "FORMULAS",
      description = "In place of a table: a column of U(t). Repeat it for each axis.")
  List<String> axes = new ArrayList<>();

  @Mixin DomainOptions domain = new DomainOptions();
  @Mixin InputOptions.Tables input = new InputOptions.Tables();

  @Override
  Job<?> read(Terminal terminal) throws IOException {
    if (file == null ? axes.isEmpty() : !axes.isEmpty() || domain.isGiven()) {
      throw new IllegalArgumentException("give either a table, or --axis with --interval");
    }
    if (norm != null && !thrusters.isEmpty()) {
      throw new IllegalArgumentException(
          "give either --norm or --thruster: the fuel of thrusters is the sum of their impulses");
    }
    Norm size = norm == null ? Norm.EUCLIDEAN : Converters.norm(norm);
    double[] change = Converters.numbers("--target", target);
    Correction problem =
        file == null
            ? fromFormulas(change)
            : fromTable(input.read(file, files, terminal, cost), change, terminal);
    Times times = file == null ? domain.times() : Times.listed("from " + file.getFileName());
    double[][] directions =
        thrusters.stream()
            .map(text -> Converters.numbers("--thruster", text))
            .toArray(double[][]::new);
    return new Job<>(
        thrusters.isEmpty() ? problem.withNorm(size) : problem.withThrusters(directions),
        maneuver -> new ManeuverView(size, thrusters.size(), cost != null, times, maneuver));
  }

  private Correction fromFormulas(double[] change) {
    List<Formulas> columns = axes.stream().map(axis -> domain.formulas("--axis", axis)).toList();
    for (Formulas column : columns) {
      requireSize(change, column.size(), "an --axis has %s");
    }
    Correction problem =
        Correction.over(
            domain.domain(),
            t -> matrix(columns.stream().map(column -> DomainOptions.at(column, t)).toList()),
            change);
    return cost == null ? problem : problem.withCost(domain.formula("--cost", cost));
  }

  private Correction fromTable(Table table, double[] change, Terminal terminal) throws IOException {
    List<String> names = new ArrayList<>(table.names());
    int costColumn = costColumn(names);
    if (costColumn > 0) {
      names.remove(costColumn);
    }
    // Read first, so that a mistyped name is blamed, and not the column that it leaves over.
    DoubleUnaryOperator formula = cost == null || costColumn > 0 ? null : costFormula(cost, names);
    // An unnamed first column holds the times only if the target needs all the others.
    int first = table.rowNameColumns();
    if (first > 0
        && change.length == names.size() - first
        && !TIME.matcher(names.get(first)).matches()) {
      first--;
    }
    requireSize(change, names.size() - 1 - first, "the table has %s after its first column, t");
    warnOfMisplacedTimes(names.subList(first, names.size()), terminal);
    double[] times = table.column(first);
    Terms effects = Terms.ofColumns(table, List.of(first, costColumn), "");
    Map<Double, List<double[]>> byTime = new TreeMap<>();
    for (int row = 0; row < times.length; row++) {
      double time = times[row] + 0.0; // A map would keep -0 apart from 0.
      byTime.computeIfAbsent(time, unused -> new ArrayList<>()).add(effects.row(row));
    }
    Correction problem =
        Correction.table(
            byTime.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            byTime.values().stream().map(CorrectCommand::matrix).toList(),
            change);
    if (costColumn > 0) {
      return problem.withCost(listedCosts(table, times, table.column(costColumn)));
    }
    return formula == null ? problem : problem.withCost(formula);
  }

  private DoubleUnaryOperator costFormula(String text, List<String> names) {
    try {
      return domain.formula("--cost", text);
    } catch (IllegalArgumentException notFormula) {
      throw new IllegalArgumentException(
          notFormula.getMessage()
              + "; or name a column after the first: "
              + String.join(", ", names.stream().skip(1).map(Source::quote).toList()),
          notFormula);
    }
  }

  /** The column that --cost names, or -1. The cost t is always the time. */
  private int costColumn(List<String> names) {
    if (cost == null || cost.strip().equals("t")) {
      return -1;
    }
    String name = cost.strip();
    List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
    return names.indexOf(alike.size() == 1 ? alike.get(0) : name);
  }

  private static DoubleUnaryOperator listedCosts(Table table, double[] times, double[] costs)
      throws IOException {
    Map<Double, Double> byTime = new TreeMap<>();
    for (int row = 0; row < times.length; row++) {
      if (costs[row] <= 0) {
        throw table.error(row, "the cost must be positive, but is " + Numbers.text(costs[row]));
      }
      Double earlier = byTime.put(times[row] + 0.0, costs[row]);
      if (earlier != null && earlier != costs[row]) {
        throw table.error(
            row,
            "the cost is %s, but an earlier line with the same t has %s"
                .formatted(Numbers.text(costs[row]), Numbers.text(earlier)));
      }
    }
    return t -> byTime.getOrDefault(t, Double.NaN);
  }

  /** A later column t may also be a part of the state, as in r, t, n, so it is no error. */
  private static void warnOfMisplacedTimes(List<String> names, Terminal terminal) {
    Optional<String> named = names.stream().filter(TIME.asMatchPredicate()).findFirst();
    if (named.isPresent() && !named.get().equals(names.get(0))) {
      terminal.warn(
          "the times are taken from the first column, %s, and not from %s"
              .formatted(Source.quote(names.get(0)), Source.quote(named.get())));
    }
  }

  private static void requireSize(double[] change, int size, String other) {
    if (change.length != size) {
      throw new IllegalArgumentException(
          "--target has " + change.length + " entries, but " + other.formatted(size));
    }
  }

  private static double[][] matrix(List<double[]> columns) {
    double[][] matrix = new double[columns.get(0).length][columns.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int k = 0; k < columns.size(); k++) {
        matrix[i][k] = columns.get(k)[i];
      }
    }
    return matrix;
  }
}
