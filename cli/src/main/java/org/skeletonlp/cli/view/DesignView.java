package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.cli.report.Series;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.problems.ExperimentPlan;
import org.skeletonlp.problems.Graph;

/**
 * A design: where to measure, and each point's part of the runs.
 *
 * @param runs their number, or 0 for shares
 */
public record DesignView(Criterion criterion, Space space, int runs, ExperimentPlan plan)
    implements View {
  @Override
  public Result result() {
    List<Result.Figure> figures = new ArrayList<>();
    figures.add(
        new Result.Figure("efficiencyBound", "Efficiency at least", plan.efficiencyBound()));
    String title = criterion + "-optimal design for " + space.description();
    if (runs > 0) {
      title += ", made into " + Words.count(runs, "whole run") + " by a search";
      figures.add(
          new Result.Figure(
              "approximateObjective",
              "With the best shares, which the status is about",
              plan.approximateCriterion()));
    }
    return new Result(
        new Result.Wording(title, criterion.objective, whyInfeasible()),
        plan,
        figures,
        new Listing("support", plan.weights().length, columns()));
  }

  private String whyInfeasible() {
    List<String> terms =
        Arrays.stream(plan.redundantTerms())
            .mapToObj(space.terms()::get)
            .map(Source::quote)
            .toList();
    return "no design can estimate all that the criterion asks for: wherever one may measure, "
        + (terms.size() == 1 ? "the term " : "each of the terms ")
        + String.join(", ", terms)
        + " is zero or a mix of those before it, to within rounding";
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < space.axes().size(); k++) {
      Space.Axis axis = space.axes().get(k);
      columns.add(axis.values().column(axis.name(), values(k)));
    }
    int[] candidates = plan.candidates();
    if (Arrays.stream(candidates).anyMatch(index -> index >= 0)) {
      columns.add(Column.numbers("candidate", k -> candidates[k] + 1));
    }
    if (space.groups() != null) {
      columns.add(space.groups().column(candidates));
    }
    Times loosest =
        space.axes().stream()
            .map(Space.Axis::values)
            .reduce((a, b) -> a.span() > 0 ? a : b)
            .orElseThrow();
    columns.add(loosest.dependent("weight", plan.weights()));
    if (runs > 0) {
      columns.add(Column.numbers("runs", heights()));
    }
    return columns;
  }

  private double[] values(int axis) {
    return Arrays.stream(plan.settings()).mapToDouble(setting -> setting[axis]).toArray();
  }

  private double[] heights() {
    return runs > 0 ? Arrays.stream(plan.runs()).asDoubleStream().toArray() : plan.weights();
  }

  @Override
  public List<Chart> pictures() {
    if (plan.weights().length == 0) {
      return List.of();
    }
    List<Space.Axis> axes = space.axes();
    List<Chart> charts = new ArrayList<>();
    String height = runs > 0 ? "runs" : "weight";
    Chart weights =
        new Chart(
            "Design weights",
            "The %s runs to spend at each point."
                .formatted(runs > 0 ? "number of" : "share of the"));
    if (axes.size() == 1) {
      weights.axes(axes.get(0).name(), height);
      charts.add(Times.stems(weights, plan.sensitivityCurve(), values(0), heights()));
    } else {
      List<String> lines =
          IntStream.rangeClosed(1, heights().length).mapToObj(String::valueOf).toList();
      charts.add(weights.axes("line of the table", height).bars(lines, heights()));
      charts.add(
          new Chart("Design points", "The settings of the first two factors.")
              .axes(axes.get(0).name(), axes.get(1).name())
              .with(new Series("chosen", Series.Style.MARKS, values(0), values(1))));
    }
    IntStream.range(0, axes.size()).mapToObj(this::sensitivity).forEach(charts::add);
    return charts;
  }

  private Chart sensitivity(int index) {
    Space.Axis axis = space.axes().get(index);
    boolean alone = space.axes().size() == 1;
    Chart chart =
        new Chart(
            alone ? "Sensitivity" : "Sensitivity along " + axis.name(),
            (alone ? "" : "The highest on the lines through the design's points. ")
                + "Shares are optimal when this stays below 1 and touches 1 at their points.");
    Graph curve = plan.sensitivityCurve(index);
    double[] chosen = Arrays.stream(values(index)).distinct().toArray();
    double[] heights = Arrays.stream(chosen).map(highestAt(curve)).toArray();
    return axis.values()
        .touching(chart.axes(axis.name(), "sensitivity"), curve, chosen, heights, 1);
  }

  private static DoubleUnaryOperator highestAt(Graph curve) {
    double[] points = curve.points();
    double[] values = curve.values();
    return at ->
        IntStream.range(0, points.length)
            .filter(k -> points[k] == at && !Double.isNaN(values[k]))
            .mapToDouble(k -> values[k])
            .max()
            .orElse(Double.NaN);
  }
}
