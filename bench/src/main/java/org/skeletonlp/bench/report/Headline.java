package org.skeletonlp.bench.report;

import java.util.Comparator;
import java.util.List;
import org.skeletonlp.bench.measure.ColdStartBenchmark;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.DesignParts;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.RegressionParts;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** The README's table: each kind of work beside its fastest peer, won or lost. */
final class Headline {
  private final Table table =
      new Table("Problem", SolveTables.OURS, "Fastest peer", "Its time over ours");

  private Headline() {}

  static String table(Results results) {
    Headline headline = new Headline();
    for (Shape shape : Shapes.USUAL) {
      headline.race("Random dense, " + shape.label(), Contest.of(results, Family.RANDOM, shape));
    }
    headline.race(
        "Borrowed arrays, " + Shapes.MEDIUM.label(),
        Contest.of(results, Family.RANDOM, Shapes.MEDIUM).from("borrowed"));
    headline.race(
        "Mixed units, " + Shapes.TINY.label(), Contest.of(results, Family.UNITS, Shapes.TINY));
    headline.race(
        "Degenerate, " + Shapes.MEDIUM.label(),
        Contest.of(results, Family.DEGENERATE, Shapes.MEDIUM));
    headline.race(
        "Bounded variables, " + Shapes.SMALL.label(),
        Contest.of(results, Family.BOUNDED, Shapes.SMALL));
    for (Shape shape : List.of(Shapes.TALL.get(0), Shapes.TALL.get(3))) {
      headline.race(
          Targets.inequalities(shape) + ", in a workspace",
          Contest.tall(results, Family.TALL, shape));
    }
    headline.race("Median fit, 100,000 rows by 10", Contest.of(results, RegressionParts.USUAL));
    headline.race(
        "D-optimal design, 20 parameters, 1,000,000 candidates",
        Contest.of(results, DesignParts.MILLION));
    headline.netlib(new Netlib(results));
    headline.coldStart(results, "The first solve", 1);
    headline.coldStart(results, "The first 100 solves", 100);
    return headline.table.toString();
  }

  private void race(String work, Contest contest) {
    if (contest.run().has(contest.ours())) {
      contest
          .fastestPeer()
          .ifPresent(
              peer ->
                  table.row(
                      work,
                      contest.run().text(contest.ours()),
                      peers(contest, peer),
                      contest.leadText(peer)));
    }
  }

  private static String peers(Contest contest, Figure fastest) {
    return timeOf(fastest)
        + contest
            .fastestSolver()
            .filter(solver -> !solver.equals(fastest))
            .map(solver -> "; then " + timeOf(solver))
            .orElse("");
  }

  private static String timeOf(Figure peer) {
    return peer.text() + " (" + peer.peerName() + ")";
  }

  private void netlib(Netlib netlib) {
    Peer.GENERAL.stream()
        .filter(peer -> Double.isFinite(netlib.mean(peer)))
        .min(Comparator.comparingDouble(netlib::mean))
        .ifPresent(
            peer -> {
              String bound = netlib.count(peer, figure -> !figure.isRight()) > 0 ? "> " : "";
              table.row(
                  netlib.models().size() + " Netlib models, shifted geometric mean",
                  Text.time(netlib.mean(Netlib.OURS)),
                  bound + Text.time(netlib.mean(peer)) + " (" + Text.peer(peer) + ")",
                  bound + Text.number(1 / netlib.meanOver(peer)));
            });
  }

  private void coldStart(Results results, String work, int solves) {
    Key ours = Key.coldStart(ColdStartBenchmark.WITH_MODULE, Shapes.SMALL, solves);
    Key peer = ours.with("solver", ColdStartBenchmark.OJALGO);
    Run run = results.comparing(ours, peer);
    if (run.has(ours) && run.has(peer)) {
      table.row(
          work + " of " + Shapes.SMALL.label() + " in a new JVM",
          run.text(ours),
          run.text(peer) + " (ojAlgo)",
          Text.number(run.ratio(peer, ours)));
    }
  }
}
