package org.skeletonlp.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.view.DesignView;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.Measurements;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Finds the optimal design of an experiment.",
    description = "The answer says where to measure, and what share of the runs to spend there.%n",
    footer = {
      "  skeleton-lp design --model \"1, t, t^2\" --interval=-1:1 --criterion A",
      "  skeleton-lp design --model \"1, t, t^2\" --interval 0:1 --target 1,2,4",
      "  skeleton-lp design --candidates runs.csv --criterion L --matrix \"1,0; 0,4\""
    })
final class DesignCommand extends SolvingCommand {
  @Mixin MeasurementOptions measurements = new MeasurementOptions();

  @Option(
      names = "--criterion",
      paramLabel = "A|c|L",
      description =
          "A: the total variance of all parameters. c: the variance of one --target. L: the total"
              + " variance of several, or the trace for --matrix. By default, whichever fits the"
              + " other options.")
  @Nullable String criterion;

  @Option(
      names = "--target",
      paramLabel = "C,C...",
      description = "A mix of parameters to estimate. Repeat it for several.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--matrix",
      paramLabel = "ROW;ROW...",
      description = "The symmetric, positive semidefinite L of the L-criterion.")
  @Nullable String matrix;

  @Override
  Job<?> read(Terminal terminal) throws IOException {
    String name = criterionName();
    MeasurementOptions.Given given = measurements.read(files, terminal);
    return new Job<>(
        design(given.measurements()),
        plan -> new DesignView(name, given.model(), given.times(), plan));
  }

  private String criterionName() {
    if (matrix != null && !targets.isEmpty()) {
      throw new IllegalArgumentException("give --target or --matrix, not both");
    }
    String implied = matrix != null || targets.size() > 1 ? "L" : targets.isEmpty() ? "A" : "c";
    if (criterion == null) {
      return implied;
    }
    return switch (criterion.strip().toUpperCase(Locale.ROOT)) {
      case "A" -> require("A", implied.equals("A"), "takes no --target and no --matrix");
      case "C" -> require("c", implied.equals("c"), "needs one --target");
      case "L" -> require("L", !implied.equals("A"), "needs --target or --matrix");
      default ->
          throw new IllegalArgumentException(
              "--criterion takes one of A, c, L, not '" + criterion + "'");
    };
  }

  private static String require(String name, boolean met, String need) {
    if (!met) {
      throw new IllegalArgumentException("--criterion " + name + " " + need);
    }
    return name;
  }

  private Design design(Measurements possible) {
    if (matrix != null) {
      return Design.lOptimal(possible, rows("--matrix", Arrays.asList(matrix.split(";", -1))));
    }
    double[][] mixes = rows("--target", targets);
    return switch (mixes.length) {
      case 0 -> Design.aOptimal(possible);
      case 1 -> Design.cOptimal(possible, mixes[0]);
      default -> Design.forTargets(possible, mixes);
    };
  }

  private static double[][] rows(String option, List<String> texts) {
    return texts.stream().map(text -> Converters.numbers(option, text)).toArray(double[][]::new);
  }
}
