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

  private SolveCharts() {}

  static List<Chart> of(Profile profile, History history) {
    return List.of(objective(profile, history), times(profile), ladder(profile, history));
  }

  private static Chart objective(Profile profile, History history) {
    String title = "Objective against work";
    String switchover = " Switchover: " + profile.switchReason() + ".";
    List<History.Point> points = history.objectives();
    if (points.isEmpty()) {
      return new Chart(title, "No feasible point was reached." + switchover);
    }
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(History.Point::objective).summaryStatistics();
    Chart chart =
        new Chart(title, "The objective of the linear program that was solved." + switchover)
            .axes("steps: descents, ascents, pivots and passes", "objective")
            .logarithmic(
                range.getMin() > 0 && range.getMax() > WIDEST_LINEAR_RATIO * range.getMin());
    history.switchover().ifPresent(step -> chart.mark("switchover", (double) step));
    for (Stage stage : Stage.values()) {
      List<History.Point> own = points.stream().filter(point -> point.stage() == stage).toList();
      if (!own.isEmpty()) {
        chart.with(
            new Series(
                stage.label(),
                Series.Style.PATH,
                own.size(),
                i -> (double) own.get(i).step(),
                i -> own.get(i).objective()));
      }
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

  private static Chart ladder(Profile profile, History history) {
    String title = "The skeleton's ladder";
    List<Integer> levels = history.levels();
    if (levels.isEmpty()) {
      return new Chart(title, "No descent or ascent was made: " + profile.switchReason() + ".");
    }
    String caption =
        "Each descent poses the problem one dimension lower; each ascent brings a ray up.";
    if (levels.size() < history.levelChanges()) {
      caption += " These are the first " + levels.size() + " of " + history.levelChanges() + ".";
    }
    return new Chart(title, caption)
        .axes("descents and ascents", "level")
        .with(new Series("level", Series.Style.PATH, levels.size(), i -> i + 1, levels::get));
  }
}
