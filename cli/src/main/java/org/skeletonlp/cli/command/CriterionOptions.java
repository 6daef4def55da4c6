package org.skeletonlp.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.view.Criterion;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.Experiments;
import picocli.CommandLine.Option;

/** The options that say what a design is to achieve. */
final class CriterionOptions {
  @Option(
      names = "--criterion",
      paramLabel = "NAME",
      description = {
        "D: the determinant of the information matrix. E: its least eigenvalue.",
        "A: the total variance of all parameters. MV: the largest among them, or among the"
            + " targets. I: the mean variance of prediction. c: the variance of one --target. L:"
            + " the total variance of several, or the trace for --matrix.",
        "By default A, c or L, whichever fits the other options."
      })
  @Nullable String name;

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

  Criterion criterion() {
    if (matrix != null && !targets.isEmpty()) {
      throw new IllegalArgumentException("give --target or --matrix, not both");
    }
    Criterion implied =
        matrix != null || targets.size() > 1
            ? Criterion.L
            : targets.isEmpty() ? Criterion.A : Criterion.C;
    Criterion named = name == null ? implied : Criterion.named(name);
    String need =
        switch (named) {
          case A, D, E, I -> implied == Criterion.A ? null : "takes no --target and no --matrix";
          case C -> implied == Criterion.C ? null : "needs one --target";
          case L -> implied != Criterion.A ? null : "needs --target or --matrix";
          case MV -> matrix == null ? null : "takes --target, and no --matrix";
        };
    if (need != null) {
      throw new IllegalArgumentException("--criterion " + named + " " + need);
    }
    return named;
  }

  Design design(Experiments possible) {
    return switch (criterion()) {
      case A -> Design.aOptimal(possible);
      case D -> Design.dOptimal(possible);
      case E -> Design.eOptimal(possible);
      case I -> Design.iOptimal(possible);
      case MV -> Design.mvOptimal(possible, rows("--target", targets));
      case C, L ->
          matrix == null
              ? Design.forTargets(possible, rows("--target", targets))
              : Design.lOptimal(possible, rows("--matrix", Arrays.asList(matrix.split(";", -1))));
    };
  }

  private static double[][] rows(String option, List<String> texts) {
    return texts.stream().map(text -> Converters.numbers(option, text)).toArray(double[][]::new);
  }
}
