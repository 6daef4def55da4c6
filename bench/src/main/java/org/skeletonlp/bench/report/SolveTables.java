package org.skeletonlp.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.Findings;
import org.skeletonlp.bench.measure.PeerBenchmark;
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
    for (Family family : Family.values()) {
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
    Table table = peerTable(Peer.GENERAL, "Problem");
    Contest estimation = Contest.estimation(results);
    if (estimation.run().has(estimation.ours())) {
      double points = estimation.run().metric(estimation.peer("clp"), Findings.COLUMNS) / 2;
      table.row(
          "Estimation at degree 8; peers on " + Text.count(points) + " times",
          cells(estimation, Peer.GENERAL));
    }
    for (Shape shape : List.of(Shapes.FIT, Shapes.LARGE_FIT)) {
      Contest fit = Contest.medianFit(results, shape);
      if (fit.run().has(fit.ours())) {
        table.row(
            "Median fit, " + Text.count(shape.columns()) + " rows by " + shape.rows(),
            cells(fit, Peer.GENERAL));
      }
    }
    return table.toString();
  }

  /** The default solve beside other policies and the plain kernel. */
  static String variants(Results results) {
    Results solves = results.of(Part.SOLVES);
    Table table = new Table("Family", "Shape", "Variant", "Time", "Over the default solve");
    for (Shape shape : Results.shapes(solves.keys(SolveBenchmark.class))) {
      for (Key key : solves.keys(SolveBenchmark.class).toList()) {
        Key usual = Key.solve(key.get("family"), shape);
        if (key.get("shape").equals(shape.toString()) && !key.equals(usual)) {
          Run run = solves.comparing(key, usual);
          String variant = Text.code(key.get("policy")) + ", " + key.get("kernel") + " kernel";
          table.row(
              key.get("family"),
              shape.label(),
              variant,
              run.text(key),
              Text.number(run.ratio(key, usual)));
        }
      }
    }
    return table.toString();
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
    String lead = contest.fastestPeer().map(contest::leadText).orElse(Text.MISSING);
    Optional<Figure> sifting = contest.run().find(contest.peer(Peer.SIFTING));
    cells.add(lead + sifting.map(loop -> " (sifting: " + contest.leadText(loop) + ")").orElse(""));
    return cells.stream();
  }

  private static void plot(Contest contest, Chart chart) {
    String place = contest.shape().label();
    chart.add(OURS, place, contest.run().micros(contest.ours()) / 1e3);
    for (String peer : Peer.ALL) {
      chart.add(Text.peer(peer), place, contest.run().micros(contest.peer(peer)) / 1e3);
    }
  }
}
