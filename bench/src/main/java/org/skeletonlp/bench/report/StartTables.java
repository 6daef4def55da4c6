package org.skeletonlp.bench.report;

import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.ColdStartBenchmark;
import org.skeletonlp.bench.measure.CommandBenchmark;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.workload.Shape;

/** The tables of work in a new JVM. */
final class StartTables {
  private StartTables() {}

  static String cold(Results results) {
    Table table = new Table("Shape", "Solves", "With the vector module", "Without", "ojAlgo");
    for (Key key : results.keys(ColdStartBenchmark.class).toList()) {
      if (key.get("solver").equals(ColdStartBenchmark.WITH_MODULE)) {
        List<Key> keys =
            ColdStartBenchmark.SOLVERS.stream().map(s -> key.with("solver", s)).toList();
        table.row(
            Shape.parse(key.get("shape")).label(),
            key.get("solves"),
            keys.stream().map(results.comparing(keys)::text));
      }
    }
    return table.toString();
  }

  static String command(Results results) {
    Table table = new Table("Model", "The command", "With no archive of classes", "The release");
    for (String model : commandModels(results)) {
      List<Key> keys =
          Stream.of(CommandBenchmark.CURRENT, CommandBenchmark.UNCACHED, Peer.RELEASE)
              .map(version -> Key.command(version, model))
              .toList();
      table.row(Text.literal(model), keys.stream().map(results.comparing(keys)::text));
    }
    return table.toString();
  }

  /** Those of the newest run first. */
  static List<String> commandModels(Results results) {
    return Results.values(results.keys(CommandBenchmark.class), "model");
  }
}
