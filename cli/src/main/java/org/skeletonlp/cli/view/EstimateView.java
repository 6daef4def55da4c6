package org.skeletonlp.cli.view;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.problems.Estimate;
import org.skeletonlp.problems.Graph;

/** A minimax estimate: when to measure, and each measurement's weight. */
public record EstimateView(String model, Times times, boolean constrained, Estimate estimate)
    implements View {
  @Override
  public Result result() {
    double[] chosen = estimate.times();
    Result.Figure bound = new Result.Figure("lowerBound", "Lower bound", estimate.lowerBound());
    Result.Figure offset = new Result.Figure("offset", "Constant to add", estimate.offset());
    return new Result(
        new Result.Wording(
            "Minimax estimate for the model (" + model + ") " + times.where(),
            "Worst-case error",
            "no measurements determine the target"
                + (constrained ? ", and the constraints do not bound it" : "")),
        estimate,
        constrained ? List.of(bound, offset) : List.of(bound),
        new Listing(
            "support",
            chosen.length,
            times.columns(
                chosen, estimate.candidates(), times.dependent("weight", estimate.weights()))));
  }

  @Override
  public List<Chart> pictures() {
    double[] chosen = estimate.times();
    if (chosen.length == 0) {
      return List.of();
    }
    Graph curve = estimate.dualCurve();
    double[] signs = Arrays.stream(estimate.weights()).map(Math::signum).toArray();
    Chart dual =
        new Chart(
            "Dual curve",
            "The worst signal that the errors can hide. At the optimum it stays within the error"
                + " bounds and touches them at the chosen times.");
    Chart weights =
        new Chart("Weights", "The estimate is the sum of the measurements with these weights.");
    return List.of(
        times.touching(dual.axes("t", "share of the error bound"), curve, chosen, signs, -1, 1),
        Times.stems(weights.axes("t", "weight"), curve, chosen, estimate.weights()));
  }
}
