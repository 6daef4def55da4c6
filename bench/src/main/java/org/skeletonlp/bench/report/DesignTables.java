package org.skeletonlp.bench.report;

import java.util.List;
import org.skeletonlp.bench.peer.DesignPeer;
import org.skeletonlp.bench.suite.DesignParts;
import org.skeletonlp.bench.suite.Key;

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
      List<Key> keys =
          List.of(race.ours(), race.peer(DesignPeer.REX), race.peer(DesignPeer.MULTIPLICATIVE));
      Run run = results.comparing(keys);
      if (run.has(race.ours())) {
        table.row(
            race.table(),
            race.shape().label(),
            race.criterion(),
            keys.stream().map(run::text),
            lead(run, race.ours(), keys.subList(1, keys.size())));
      }
    }
    return table.toString();
  }

  private static String lead(Run run, Key ours, List<Key> peers) {
    return peers.stream()
        .flatMap(peer -> run.find(peer).stream())
        .min((a, b) -> Double.compare(a.leastMicros(), b.leastMicros()))
        .map(
            best ->
                (best.isRight() ? "" : "> ") + Text.number(best.leastMicros() / run.micros(ours)))
        .orElse(Text.MISSING);
  }
}
