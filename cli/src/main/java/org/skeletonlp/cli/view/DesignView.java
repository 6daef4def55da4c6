package org.skeletonlp.cli.view;

import java.util.List;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.problems.ExperimentPlan;
import org.skeletonlp.problems.Graph;

/** An optimal design: where to measure, and each point's share of the runs. */
public record DesignView(String criterion, String model, Times times, ExperimentPlan plan)
    implements View {
  @Override
  public Result result() {
    double[] points = plan.points();
    return new Result(
        new Result.Wording(
            criterion + "-optimal design for the model (" + model + ") " + times.where(),
            criterion.equals("c") ? "Variance" : "Trace",
            "no design determines all that the criterion asks for"),
        plan,
        List.of(
            new Result.Figure("efficiencyBound", "Efficiency at least", plan.efficiencyBound())),
        new Listing(
            "support",
            points.length,
            times.columns(points, plan.candidates(), times.dependent("weight", plan.weights()))));
  }

  @Override
  public List<Chart> pictures() {
    double[] points = plan.points();
    if (points.length == 0) {
      return List.of();
    }
    Graph curve = plan.sensitivityCurve();
    Chart weights = new Chart("Design weights", "The share of the runs to spend at each point.");
    Chart sensitivity =
        new Chart(
            "Sensitivity",
            "A design is optimal when this stays below 1 and touches 1 at the design's points.");
    return List.of(
        Times.stems(weights.axes("t", "weight"), curve, points, plan.weights()),
        times.touching(
            sensitivity.axes("t", "sensitivity"), curve, points, Times.ones(points.length), 1));
  }
}
