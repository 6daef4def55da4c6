package org.skeletonlp.bench.report;

import org.skeletonlp.bench.peer.Quantreg;
import org.skeletonlp.bench.suite.RegressionParts;

/** The table of quantile regressions. */
final class RegressionTables {
  private RegressionTables() {}

  static String races(Results results) {
    Table table =
        new Table(
            "Table",
            "Rows by numeric terms",
            SolveTables.OURS,
            Quantreg.METHODS.stream().map(Text::code),
            "Times as fast as the fastest");
    for (RegressionParts.Race race : RegressionParts.RACES) {
      Contest contest = Contest.of(results, race);
      if (contest.run().has(race.ours())) {
        table.row(
            race.table(),
            size(race),
            contest.run().text(race.ours()),
            Quantreg.METHODS.stream().map(race::peer).map(contest.run()::text),
            contest.leadText());
      }
    }
    return table.toString();
  }

  static String size(RegressionParts.Race race) {
    return Text.count(race.shape().columns()) + " by " + race.shape().rows();
  }
}
