package org.skeletonlp.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.problems.Fitting;
import picocli.CommandLine.Option;

/** The options that ask for a fit's standard errors and intervals. */
final class ConfidenceOptions {
  private static final double USUAL_LEVEL = 0.95;
  private static final long USUAL_SEED = 1;
  private static final int MOST_DRAWS = 1_000_000;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description =
          "Adds standard errors, and intervals of a level such as 0.95, by the Hendricks-Koenker"
              + " sandwich.")
  @Nullable String confidence;

  @Option(
      names = "--bootstrap",
      paramLabel = "DRAWS",
      description = "Takes them from this many fits under random weights instead, such as 200.")
  @Nullable Integer draws;

  @Option(names = "--seed", paramLabel = "N", description = "The bootstrap's seed: 1 by default.")
  @Nullable Long seed;

  /** NaN if no intervals are wanted. */
  double level() {
    if (seed != null && draws == null) {
      throw new IllegalArgumentException("--seed is for --bootstrap, which is not given");
    }
    if (draws != null && (draws < 2 || draws > MOST_DRAWS)) {
      throw new IllegalArgumentException(
          "--bootstrap takes from 2 to " + MOST_DRAWS + " draws, not " + draws);
    }
    if (confidence == null) {
      return draws == null ? Double.NaN : USUAL_LEVEL;
    }
    double level = Converters.number("--confidence", confidence.replace("%", "/100"));
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "--confidence takes a level between 0 and 1, such as 0.95, not '" + confidence + "'");
    }
    return level;
  }

  Fitting apply(Fitting fitting) {
    Integer count = draws;
    if (count != null) {
      long chosen = seed == null ? USUAL_SEED : seed;
      return Converters.naming("--bootstrap", () -> fitting.withBootstrap(count, chosen));
    }
    return confidence == null ? fitting : Converters.naming("--confidence", fitting::withSandwich);
  }

  List<Result.Figure> figures() {
    List<Result.Figure> figures = new ArrayList<>();
    if (!Double.isNaN(level())) {
      figures.add(new Result.Figure("confidence", "Confidence", level()));
    }
    if (draws != null) {
      figures.add(new Result.Figure("bootstrapDraws", "Bootstrap draws", draws));
    }
    return figures;
  }
}
