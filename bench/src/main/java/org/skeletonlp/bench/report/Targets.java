package org.skeletonlp.bench.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.ColdStartBenchmark;
import org.skeletonlp.bench.measure.CommandBenchmark;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** The main speed targets. */
final class Targets extends TargetTable {
  private static final int[] LEADS = {8, 25, 150, 45};
  private static final double[] OVER_SDLP = {1.5, 1, 0.5, 0.5, 0.5};
  private static final Map<Family, String> UNITS =
      Map.of(
          Family.UNITS_COSTS, "Costs times 750",
          Family.UNITS_B, "`b` times 40,000",
          Family.UNITS_ROWS, "Rows in mixed units",
          Family.UNITS, "All three");

  private Targets(List<Results> jdks) {
    super(jdks);
  }

  static String table(List<Results> jdks) {
    Targets targets = new Targets(jdks);
    targets.wide();
    targets.units();
    targets.tall();
    targets.policies();
    targets.starts();
    targets.netlib("shifted geometric mean", "at most CLP's", n -> n.meanOver("clp"), r -> r <= 1);
    targets.netlib(
        "geometric mean",
        "at most CLP's",
        n -> n.plainMean(Netlib.OURS) / n.plainMean("clp"),
        r -> r <= 1);
    targets.release();
    return targets.toString();
  }

  static String inequalities(Shape shape) {
    return Text.count(shape.rows()) + " inequalities in " + shape.columns() + " variables";
  }

  private void wide() {
    for (int k = 0; k < LEADS.length; k++) {
      Shape shape = Shapes.USUAL.get(k);
      lead(shape.label(), LEADS[k], results -> Contest.of(results, Family.RANDOM, shape));
      if (shape.equals(Shapes.MEDIUM) || shape.equals(Shapes.DEEP)) {
        lead(
            "The same, on borrowed arrays",
            LEADS[k],
            results -> Contest.of(results, Family.RANDOM, shape).from("borrowed"));
      }
    }
    add(
        Shapes.WIDE.label() + ", model already built",
        "at most 3 bare reads of the matrix",
        results -> atMost(3, results, ScaleTables.BUILT, ScaleTables.READ));
  }

  private void units() {
    for (Family family : Family.IN_OTHER_UNITS) {
      add(
          UNITS.get(family) + ", at the four usual shapes",
          "at most 1.25 times the plain case",
          results -> everyShape(1.25, results, key -> key.with("family", family), key -> key));
    }
  }

  private void tall() {
    for (int k = 0; k < OVER_SDLP.length; k++) {
      Shape shape = Shapes.TALL.get(k);
      double most = OVER_SDLP[k];
      Key ours = Key.solve(Family.TALL, shape).with("from", "workspace");
      add(
          inequalities(shape),
          "at most " + most + " times SDLP's time",
          results -> atMost(most, results, ours, Key.peer(Peer.SDLP, Family.TALL, shape)));
    }
  }

  private void policies() {
    add(
        "Default policy, at the four usual shapes",
        "at most `simplex-only`'s time",
        results ->
            everyShape(1, results, key -> key, key -> key.with("policy", PolicyMap.BASELINE)));
    add(
        "… mean of the map's cold starts with 4 to 32 rows",
        "at most 0.9 of it",
        Targets::coldCells);
  }

  private static String coldCells(Results results) {
    List<PolicyMap.Cell> cells =
        new PolicyMap(results)
            .cells(
                cell -> !cell.badStart() && cell.shape().rows() >= 4 && cell.shape().rows() <= 32);
    double mean = PolicyMap.meanTime(cells, "default");
    return Double.isNaN(mean)
        ? NOT_MEASURED
        : verdict(Text.number(mean) + " (" + cells.size() + " cells)", mean <= 0.9);
  }

  private void starts() {
    Key with = Key.coldStart(ColdStartBenchmark.WITH_MODULE, Shapes.SMALL, 100);
    add(
        "A new JVM's first 100 solves of " + Shapes.SMALL.label() + ", with the vector module",
        "at most 1.2 times the time without",
        results ->
            atMost(1.2, results, with, with.with("solver", ColdStartBenchmark.WITHOUT_MODULE)));
    add(
        "The whole command `solve`",
        "at most 0.6 of the release's time",
        results ->
            StartTables.commandModels(results).stream()
                .findFirst()
                .map(
                    model ->
                        atMost(
                            0.6,
                            results,
                            Key.command(CommandBenchmark.CURRENT, model),
                            Key.command(Peer.RELEASE, model)))
                .orElse(NOT_MEASURED));
  }

  private void release() {
    List<List<Key>> pairs =
        Stream.of(Shapes.SMALL, Shapes.MEDIUM, Shapes.DEEP)
            .map(
                shape ->
                    List.of(
                        Key.solve(Family.RANDOM, shape),
                        Key.peer(Peer.RELEASE, Family.RANDOM, shape)))
            .toList();
    netlib(
        "shifted geometric mean",
        "at most 1.1 times the release's",
        n -> n.meanOver(Peer.RELEASE),
        r -> r <= 1.1);
    add(
        "The usual shapes from " + Shapes.SMALL.label() + " up",
        "at most 1.1 times the release's time",
        results -> everyPair(1.1, results, pairs));
    add(
        Shapes.WIDE.label() + ", from arrays",
        "at most 1.1 times the release's time",
        results ->
            atMost(
                1.1,
                results,
                Key.solve(Family.RANDOM, Shapes.WIDE),
                Key.peer(Peer.RELEASE, Family.RANDOM, Shapes.WIDE)));
  }
}
