package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.MedianFit;
import org.skeletonlp.bench.workload.PowerEstimation;
import org.skeletonlp.bench.workload.Shape;

/** The parts that time whole solves beside the peers. */
final class SolveParts {
  private static final int PEER_CAP_MILLIS = 2000;

  private static final int FIT_CAP_MILLIS = 5000;
  private static final int FIT_INSTANCES = 4;

  /** The heap in which the largest fit is promised to run. */
  private static final int FIT_HEAP_MEGABYTES = 2048;

  private SolveParts() {}

  static List<Session> solves(Selection selection) {
    List<String> policies = selection.policiesOr(List.of("default", "simplex-only"));
    List<Session> sessions = new ArrayList<>();
    for (Family family : selection.familiesOr(List.of(Family.RANDOM))) {
      for (Shape shape : selection.shapesOr(Shapes.USUAL)) {
        List<Key> keys = policies.stream().map(p -> ours(family, shape).with("policy", p)).toList();
        int heap = Session.heapFor(shape, shape.usualInstances() + 2);
        sessions.add(
            Session.of(
                heap,
                warmUp(keys.get(0), 2500),
                List.of(sweeps(keys, shape, Pace.of(2, 15, 200)), peers(family, shape, 3000))));
        List<Key> plain =
            selection.policiesOr(List.of("default")).stream()
                .map(policy -> ours(family, shape).with("policy", policy).with("kernel", "plain"))
                .toList();
        sessions.add(
            Session.of(
                    heap,
                    warmUp(plain.get(0), 2000),
                    List.of(sweeps(plain, shape, Pace.of(0, 5, 200))))
                .withoutVectorModule());
      }
    }
    return sessions;
  }

  static List<Session> families(Selection selection) {
    List<List<Case>> heats = new ArrayList<>();
    int heap = 0;
    for (Family family : selection.familiesOr(List.of(Family.POLYNOMIAL, Family.DEGENERATE))) {
      for (Shape shape : selection.shapesOr(Shapes.USUAL)) {
        List<Key> keys =
            selection.policiesOr(List.of("default")).stream()
                .map(policy -> ours(family, shape).with("policy", policy))
                .toList();
        heats.add(sweeps(keys, shape, Pace.of(2, 3, 200)));
        heats.add(peers(family, shape, 1000));
        heap = Math.max(heap, Session.heapFor(shape, shape.usualInstances() + 2));
      }
    }
    return List.of(Session.of(heap, warmUp(ours(Family.RANDOM, Shapes.SMALL), 2500), heats));
  }

  static List<Session> problems() {
    Key large = Key.problem(MedianFit.NAME, Shapes.LARGE_FIT).with("instances", 1);
    return List.of(
        problem(
            PowerEstimation.NAME, Shapes.ESTIMATION, Shapes.ESTIMATION.rows() - 1, PEER_CAP_MILLIS),
        problem(MedianFit.NAME, Shapes.FIT, FIT_INSTANCES, FIT_CAP_MILLIS),
        Session.of(
            FIT_HEAP_MEGABYTES,
            List.of(),
            List.of(List.of(new Case(large, Pace.of(0, 2, 1).allowing(3000))))));
  }

  private static Session problem(String name, Shape shape, int instances, int capMillis) {
    Key ours = Key.problem(name, shape).with("instances", instances);
    List<Case> peers =
        Peer.GENERAL.stream()
            .map(
                peer ->
                    Key.peer(peer, name, shape).with("instances", instances).with("cap", capMillis))
            .map(key -> new Case(key, Pace.of(1, 7, 100).allowing(3000)))
            .toList();
    Case solves = new Case(ours, Pace.of(1, 5, 300).allowing(4000)).sweeping(instances);
    return Session.of(FIT_HEAP_MEGABYTES, warmUp(ours, 4000), List.of(List.of(solves), peers));
  }

  static Key ours(Family family, Shape shape) {
    return Key.solve(family, shape).with("instances", shape.usualInstances());
  }

  static List<Case> warmUp(Key key, int millis) {
    return List.of(new Case(key, Pace.of(1, 0, millis)));
  }

  /** Every round of every case solves all the instances, however long that takes. */
  static List<Case> sweeps(List<Key> keys, Shape shape, Pace pace) {
    Pace patient = pace.allowing(2 * pace.allowanceMillis());
    return keys.stream()
        .map(key -> new Case(key, patient).sweeping(shape.usualInstances()))
        .toList();
  }

  private static List<Case> peers(Family family, Shape shape, int allowanceMillis) {
    List<Case> cases = new ArrayList<>();
    for (String peer : Peer.ALL) {
      Key key =
          Key.peer(peer, family, shape)
              .with("instances", shape.usualInstances())
              .with("cap", PEER_CAP_MILLIS);
      // Java peers need the compiler's time as much as we do.
      Pace pace = Peer.NATIVE.contains(peer) ? Pace.of(0, 6, 100) : Pace.of(6, 5, 150);
      cases.add(new Case(key, pace.allowing(allowanceMillis)));
    }
    return cases;
  }
}
