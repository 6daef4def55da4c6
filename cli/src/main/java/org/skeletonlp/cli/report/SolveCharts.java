package org.skeletonlp.cli.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.skeletonlp.cli.progress.History;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;

/** The charts that show how any solve went. */
final class SolveCharts {
  private static final double WIDEST_LINEAR_RATIO = 100;

  /** Each gets a series, even an empty one, so that it has the same colour on every page. */
  private static final List<Stage> METHODS =
      List.of(Stage.SKELETON, Stage.CROSSOVER, Stage.SIMPLEX);

  private SolveCharts() {}

  static List<Chart> of(Profile profile, History history) {
    return List.of(objective(profile, history), times(profile), ladder(history));
  }

  private static Chart objective(Profile profile, History history) {
    String title = "Objective against work";
    boolean skipped = profile.stage(Stage.SKELETON).skipped();
    String switchover =
        (skipped ? " The skeleton was skipped (" : " The skeleton ended (")
            + profile.switchReason()
            + ").";
    List<History.Point> points =
        history.objectives().stream().filter(point -> METHODS.contains(point.stage())).toList();
    if (points.isEmpty()) {
      return new Chart(title, "No step was made from a feasible point." + switchover);
    }
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(History.Point::objective).summaryStatistics();
    Chart chart =
        new Chart(
                title,
                "The objective of the method behind the answer, or the dual simplex's bound on it."
                    + switchover)
            .axes("steps: descents, ascents, pivots and passes", "objective")
            .logarithmic(
                range.getMin() > 0 && range.getMax() > WIDEST_LINEAR_RATIO * range.getMin());
    history
        .switchover()
        .ifPresent(step -> chart.mark(skipped ? "no skeleton" : "switchover", (double) step));
    for (Stage stage : METHODS) {
      List<History.Point> own = points.stream().filter(point -> point.stage() == stage).toList();
      chart.with(
          new Series(
              stage.label(),
              Series.Style.PATH,
              own.size(),
              i -> (double) own.get(i).step(),
              i -> own.get(i).objective()));
    }
    return chart;
  }

  private static Chart times(Profile profile) {
    List<StageProfile> stages = profile.stages();
    return new Chart(
            "Time by stage", "One run in a fresh JVM, so it includes loading and compiling code.")
        .axes("", "milliseconds")
        .bars(
            stages.stream().map(stage -> stage.stage().label()).toList(),
            stages.stream().mapToDouble(stage -> stage.nanos() / 1e6).toArray());
  }

  private static Chart ladder(History history) {
    String title = "The skeleton's ladder";
    List<Integer> levels = history.levels();
    if (levels.isEmpty()) {
      return new Chart(title, "No descent or ascent was made.");
    }
    String caption =
        "Each descent poses the problem one dimension lower; each ascent brings a ray up.";
    int changes = levels.size() - 1;
    if (changes < history.levelChanges()) {
      caption += " These are the first " + changes + " of " + history.levelChanges() + ".";
    }
    return new Chart(title, caption)
        .axes("descents and ascents", "level")
        .with(new Series("level", Series.Style.PATH, levels.size(), i -> i, levels::get));
  }
}
