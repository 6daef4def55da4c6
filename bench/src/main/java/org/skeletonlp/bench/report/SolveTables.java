package org.skeletonlp.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.Findings;
import org.skeletonlp.bench.measure.PeerBenchmark;
import org.skeletonlp.bench.measure.ReleaseBenchmark;
import org.skeletonlp.bench.measure.SolveBenchmark;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Part;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** The tables of whole solves. */
final class SolveTables {
  static final String OURS = "Skeleton LP";

  private SolveTables() {}

  static String besidePeers(Results results, Attachments files) {
    Table table = peerTable(Peer.ALL, "Family", "Shape");
    Chart chart = Chart.logarithmic("rows × columns", "milliseconds a solve", 10);
    boolean charted = false;
    for (Family family : Stream.of(Family.values()).filter(f -> !f.isTall()).toList()) {
      Stream<Key> raced =
          results
              .keys(PeerBenchmark.class)
              .filter(key -> key.get("family").equals(family.toString()));
      for (Shape shape : Results.shapes(raced)) {
        Contest contest = Contest.of(results, family, shape);
        table.row(family, shape.label(), cells(contest, Peer.ALL));
        if (family == Family.RANDOM) {
          plot(contest, chart);
          charted = true;
        }
      }
    }
    String name = "solves-jdk" + results.jdk();
    return Table.join(
        table.toString(),
        charted ? files.show(name, "Time by shape on the random family", chart) : "");
  }

  static String problems(Results results) {
    List<String> peers = Stream.concat(Peer.GENERAL.stream(), Stream.of(Peer.CLP_DUAL)).toList();
    Table table = peerTable(peers, "Problem");
    Contest estimation = Contest.estimation(results);
    if (estimation.run().has(estimation.ours())) {
      double points = estimation.run().metric(estimation.peer("clp"), Findings.COLUMNS) / 2;
      table.row(
          "Estimation at degree 8; peers on " + Text.count(points) + " times",
          cells(estimation, peers));
    }
    for (Shape shape : List.of(Shapes.FIT, Shapes.LARGE_FIT)) {
      Contest fit = Contest.medianFit(results, shape);
      if (fit.run().has(fit.ours())) {
        table.row(
            "Median fit, " + Text.count(shape.columns()) + " rows by " + shape.rows(),
            cells(fit, peers));
      }
    }
    return table.toString();
  }

  static String tall(Results all) {
    Results results = all.of(Part.TALL);
    Table table =
        new Table(
            "Family",
            "Rows × variables",
            "In a workspace",
            "Bytes a solve",
            "Through the builder",
            "SDLP",
            "CLP's dual",
            "Workspace over SDLP");
    for (Family family : List.of(Family.TALL, Family.TALL_BOUNDED)) {
      for (Shape shape : Results.shapes(results.keys(SolveBenchmark.class))) {
        Contest contest = Contest.tall(results, family, shape);
        Run run = contest.run();
        if (run.has(contest.ours())) {
          table.row(
              family,
              shape.label(),
              run.text(contest.ours()),
              Text.count(run.metric(contest.ours(), Findings.BYTES)),
              run.text(Key.solve(family, shape)),
              run.text(contest.peer(Peer.SDLP)),
              run.text(contest.peer(Peer.CLP_DUAL)),
              Text.number(run.ratio(contest.ours(), contest.peer(Peer.SDLP))));
        }
      }
    }
    return table.toString();
  }

  /** The default solve beside other policies, calls, units and kernels, and beside a release. */
  static String variants(Results results) {
    Results solves = results.of(Part.SOLVES);
    Table table = new Table("Family", "Shape", "Variant", "Time", "Over the default solve");
    List<Key> keys =
        Stream.concat(solves.keys(SolveBenchmark.class), solves.keys(ReleaseBenchmark.class))
            .toList();
    for (Shape shape : Results.shapes(keys.stream())) {
      for (Key key : keys) {
        Key usual = Key.solve(Family.parse(key.get("family")).inPlainUnits(), shape);
        if (key.get("shape").equals(shape.toString()) && !key.equals(usual)) {
          Run run = solves.comparing(key, usual);
          table.row(
              usual.get("family"),
              shape.label(),
              difference(key, usual),
              run.text(key),
              Text.number(run.ratio(key, usual)));
        }
      }
    }
    return table.toString();
  }

  private static String difference(Key key, Key usual) {
    return key.isPeer()
        ? Text.peer(key.get("peer"))
        : Stream.of("family", "policy", "kernel", "from")
            .filter(name -> !key.get(name).equals(usual.get(name)))
            .map(name -> name + " " + Text.code(key.get(name)))
            .collect(Collectors.joining(", "));
  }

  private static Table peerTable(List<String> peers, String... first) {
    return new Table(
        Stream.of(first),
        OURS,
        peers.stream().map(Text::peer),
        "Times as fast as the fastest peer");
  }

  private static Stream<String> cells(Contest contest, List<String> peers) {
    List<String> cells = new ArrayList<>(List.of(contest.run().text(contest.ours())));
    peers.forEach(peer -> cells.add(contest.run().text(contest.peer(peer))));
    cells.add(contest.leadText());
    return cells.stream();
  }

  private static void plot(Contest contest, Chart chart) {
    String place = Shape.parse(contest.ours().get("shape")).label();
    chart.add(OURS, place, contest.run().micros(contest.ours()) / 1e3);
    for (String peer : Peer.ALL) {
      chart.add(Text.peer(peer), place, contest.run().micros(contest.peer(peer)) / 1e3);
    }
  }
}
