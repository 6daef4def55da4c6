package org.skeletonlp.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.model.Constraints;
import org.skeletonlp.cli.view.EstimateView;
import org.skeletonlp.problems.Estimation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Finds the linear estimate with the least worst-case error.",
    description =
        "Measurements are y(t) = H(t)'theta + error, where --model gives H and the error is"
            + " bounded. The answer says when to measure, and with what weights, to estimate"
            + " target'theta.%n",
    footer = {
      "  skeleton-lp estimate --model \"1, sin(t), cos(t)\" --interval 0:1 --target 0,1,0",
      "  skeleton-lp estimate --model \"1, t\" --interval 0:5 --error 1+t --target 0,1",
      "  skeleton-lp estimate --candidates sensors.csv --error noise --target 0,1"
    })
final class EstimateCommand extends SolvingCommand {
  @Mixin MeasurementOptions measurements = new MeasurementOptions();

  @Option(
      names = "--target",
      required = true,
      paramLabel = "B,B...",
      description = "The mix of parameters to estimate, with a number for each term.")
  String target;

  @Option(
      names = "--start",
      paramLabel = "T,T...",
      description = "Starts from the estimate that uses these times.")
  @Nullable String start;

  @Option(
      names = "--constraint",
      paramLabel = "LIMITS",
      description =
          "What is known of the parameters, each named by its term: \"-1 <= [t^2] <= 1, t <= intercept\".")
  List<String> constraints = new ArrayList<>();

  @Override
  Job<?> read(Terminal terminal) throws IOException {
    MeasurementOptions.Given given = measurements.read(files, terminal);
    Estimation problem =
        Estimation.of(given.measurements(), Converters.numbers("--target", target));
    for (String text : constraints) {
      Estimation before = problem;
      problem =
          Converters.naming(
              "--constraint",
              () -> Constraints.add(before, Estimation::withConstraint, given.terms(), text));
    }
    return new Job<>(
        start == null ? problem : problem.startingAt(Converters.numbers("--start", start)),
        estimate ->
            new EstimateView(given.model(), given.times(), !constraints.isEmpty(), estimate));
  }
}
