package org.skeletonlp.bench.report;

import org.skeletonlp.bench.suite.DesignParts;

/** The table of optimal designs. */
final class DesignTables {
  private DesignTables() {}

  static String races(Results results) {
    Table table =
        new Table(
            "Table",
            "Parameters × candidates",
            "Criterion",
            "Skeleton LP",
            "REX",
            "Multiplicative",
            "Times as fast as the faster");
    for (DesignParts.Race race : DesignParts.RACES) {
      Contest contest = Contest.of(results, race);
      if (contest.run().has(race.ours())) {
        table.row(
            race.table(),
            race.shape().label(),
            race.criterion(),
            contest.run().text(race.ours()),
            contest.peers().stream().map(contest.run()::text),
            contest.leadText());
      }
    }
    return table.toString();
  }
}
