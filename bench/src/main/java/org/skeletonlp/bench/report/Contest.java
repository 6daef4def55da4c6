package org.skeletonlp.bench.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skeletonlp.bench.peer.DesignPeer;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.DesignParts;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.RegressionParts;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.MedianFit;
import org.skeletonlp.bench.workload.PowerEstimation;
import org.skeletonlp.bench.workload.Shape;

/** Our solver beside the peers on one workload, from one run. */
record Contest(Run run, Key ours, List<Key> peers) {
  private static Contest of(Results results, Key ours, List<Key> peers) {
    return new Contest(
        results.comparing(Stream.concat(Stream.of(ours), peers.stream()).toList()), ours, peers);
  }

  private static Contest of(Results results, Key ours, Object family, Shape shape) {
    Stream<String> names = Stream.concat(Peer.ALL.stream(), Stream.of(Peer.SDLP));
    return of(results, ours, names.map(peer -> Key.peer(peer, family, shape)).toList());
  }

  static Contest of(Results results, DesignParts.Race race) {
    return of(results, race.ours(), DesignPeer.ALL.stream().map(race::peer).toList());
  }

  static Contest of(Results results, RegressionParts.Race race) {
    return of(results, race.ours(), race.peers());
  }

  static Contest of(Results results, Family family, Shape shape) {
    return of(results, Key.solve(family, shape), family, shape);
  }

  static Contest estimation(Results results) {
    return of(
        results,
        Key.problem(PowerEstimation.NAME, Shapes.ESTIMATION),
        PowerEstimation.NAME,
        Shapes.ESTIMATION);
  }

  static Contest medianFit(Results results, Shape shape) {
    return of(results, Key.problem(MedianFit.NAME, shape), MedianFit.NAME, shape);
  }

  static Contest tall(Results results, Family family, Shape shape) {
    return of(results, Key.solve(family, shape).with("from", "workspace"), family, shape);
  }

  /** The same race, with another of our calls. */
  Contest from(String entry) {
    return new Contest(run, ours.with("from", entry), peers);
  }

  Key peer(String name) {
    return peers.stream().filter(key -> key.get("peer").equals(name)).findFirst().orElseThrow();
  }

  /**
   * A peer whose answers were wrong does not count, and one that was stopped counts as it stood.
   */
  Optional<Figure> fastestPeer() {
    return fastestOf(peers.stream());
  }

  /** The fastest of the peers that need no loop written around them. */
  Optional<Figure> fastestSolver() {
    return fastestOf(peers.stream().filter(key -> !key.get("peer").equals(Peer.SIFTING)));
  }

  private Optional<Figure> fastestOf(Stream<Key> keys) {
    return keys.flatMap(key -> run.find(key).stream())
        .filter(figure -> Double.isFinite(figure.leastMicros()))
        .min(Comparator.comparingDouble(Figure::leastMicros));
  }

  /** How many times as fast we are; zero without a right answer. */
  double lead(Figure peer) {
    return peer.leastMicros() / run.micros(ours);
  }

  /** Over the fastest peer. */
  String leadText() {
    return fastestPeer().map(this::leadText).orElse(Text.MISSING);
  }

  String leadText(Figure peer) {
    return (peer.isRight() || Double.isInfinite(lead(peer)) ? "" : "> ") + Text.number(lead(peer));
  }
}
