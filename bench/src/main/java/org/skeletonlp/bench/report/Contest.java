package org.skeletonlp.bench.report;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.MedianFit;
import org.skeletonlp.bench.workload.PowerEstimation;
import org.skeletonlp.bench.workload.Shape;

/** Our solver beside the peers on one workload, from one run. */
record Contest(Run run, Key ours, Object family, Shape shape) {
  static Contest of(Results results, Key ours, Object family, Shape shape) {
    Stream<Key> peers = peers().map(peer -> Key.peer(peer, family, shape));
    return new Contest(
        results.comparing(Stream.concat(Stream.of(ours), peers).toList()), ours, family, shape);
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

  private static Stream<String> peers() {
    return Stream.concat(Peer.ALL.stream(), Stream.of(Peer.SDLP));
  }

  /** The same race, with another of our calls. */
  Contest from(String entry) {
    return new Contest(run, ours.with("from", entry), family, shape);
  }

  Key peer(String name) {
    return Key.peer(name, family, shape);
  }

  /**
   * A peer whose answers were wrong does not count, and one that was stopped counts as it stood.
   */
  Optional<Figure> fastestPeer() {
    return fastestOf(peers());
  }

  /** The fastest of the peers that need no loop written around them. */
  Optional<Figure> fastestSolver() {
    return fastestOf(peers().filter(name -> !name.equals(Peer.SIFTING)));
  }

  private Optional<Figure> fastestOf(Stream<String> names) {
    return names
        .flatMap(name -> run.find(peer(name)).stream())
        .filter(figure -> Double.isFinite(figure.leastMicros()))
        .min(Comparator.comparingDouble(Figure::leastMicros));
  }

  /** How many times as fast we are; zero without a right answer. */
  double lead(Figure peer) {
    return peer.leastMicros() / run.micros(ours);
  }

  String leadText(Figure peer) {
    return (peer.isRight() || Double.isInfinite(lead(peer)) ? "" : "> ") + Text.number(lead(peer));
  }
}
