package org.skeletonlp.bench.report;

import java.util.List;
import org.skeletonlp.bench.suite.DesignParts;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.RegressionParts;

/** The targets for optimal designs and quantile regression. */
final class StatisticsTargets extends TargetTable {
  /** From this many candidates on, a design must also lead its peers. */
  private static final int LARGE_SET = 100_000;

  private static final int MILLION = 1_000_000;

  private StatisticsTargets(List<Results> jdks) {
    super(jdks);
  }

  static String table(List<Results> jdks) {
    StatisticsTargets targets = new StatisticsTargets(jdks);
    DesignParts.RACES.forEach(targets::design);
    targets.regression();
    return targets.toString();
  }

  private void design(DesignParts.Race race) {
    String work = race.criterion() + "-optimal design, " + race.shape().label();
    int candidates = race.shape().columns();
    if (candidates < LARGE_SET) {
      within(work, 20e3, race.ours());
      return;
    }
    lead(work, 3, results -> Contest.of(results, race));
    if (candidates >= MILLION) {
      within("The same", 3e6, race.ours());
    }
  }

  private void within(String work, double micros, Key key) {
    add(
        work,
        "at most " + Text.time(micros),
        results ->
            results
                .comparing(key)
                .find(key)
                .map(figure -> verdict(figure.text(), figure.micros() <= micros))
                .orElse(NOT_MEASURED));
  }

  private void regression() {
    medianFit(RegressionParts.USUAL, "", 6);
    medianFit(RegressionParts.LONG, "", 12);
    medianFit(RegressionParts.BROAD, "", 2);
    medianFit(RegressionParts.FACTOR, ", and a factor of 200 levels", 2);
    add(
        "Median fit of a response that is mostly 0",
        "at most 3 times a smooth one's time",
        results -> atMost(3, results, RegressionParts.TIED.ours(), RegressionParts.UNTIED));
    add(
        "19 quantiles, " + RegressionTables.size(RegressionParts.USUAL),
        "at most 8 times the median's time",
        results ->
            atMost(8, results, RegressionParts.MANY_QUANTILES, RegressionParts.USUAL.ours()));
  }

  private void medianFit(RegressionParts.Race race, String more, int least) {
    lead(
        "Median fit, " + RegressionTables.size(race) + more,
        least,
        results -> Contest.of(results, race));
  }
}
