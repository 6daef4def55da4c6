package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.MedianFit;
import org.skeletonlp.bench.workload.PowerEstimation;
import org.skeletonlp.bench.workload.Shape;

/** The parts that time whole solves beside the peers. */
final class SolveParts {
  private static final int PEER_CAP_MILLIS = 1000;

  private static final int FIT_CAP_MILLIS = 2000;
  private static final int FIT_INSTANCES = 4;
  private static final int LARGE_INSTANCES = 4;

  /** The heap in which the largest fit is promised to run. */
  private static final int FIT_HEAP_MEGABYTES = 2048;

  private SolveParts() {}

  static List<Session> solves(Selection selection) {
    List<Family> families = selection.familiesOr(List.of(Family.RANDOM), f -> !f.isTall());
    List<Shape> shapes = selection.shapesOr(Shapes.USUAL);
    List<Session> sessions = new ArrayList<>();
    List<List<Case>> plain = new ArrayList<>();
    for (Family family : families) {
      for (Shape shape : shapes) {
        sessions.add(solves(selection, family, shape));
        List<Key> keys = policies(selection, ours(family, shape).with("kernel", "plain"));
        plain.add(sweeps(keys, shape, Pace.of(1, 4, 150)));
      }
    }
    // Beside the SIMD kernel, each would slow the other's calls.
    List<Case> warmUp = warmUp(ours(Family.RANDOM, Shapes.SMALL).with("kernel", "plain"), 2000);
    sessions.add(Session.of(heapFor(shapes), warmUp, plain).withoutVectorModule());
    return sessions;
  }

  private static Session solves(Selection selection, Family family, Shape shape) {
    Key usual = ours(family, shape);
    List<Key> compared = new ArrayList<>();
    selection
        .policiesOr(List.of("default", "simplex-only"))
        .forEach(policy -> compared.add(usual.with("policy", policy)));
    List<Case> warmUp = new ArrayList<>(warmUp(compared.get(0), 2500));
    List<Key> variants = new ArrayList<>();
    if (family.isStandardForm()) {
      Key borrowed = usual.with("from", "borrowed");
      variants.add(borrowed);
      warmUp.addAll(warmUp(borrowed, 1000));
      selection
          .release()
          .map(folder -> rival(Peer.RELEASE, family, shape).with("folder", folder))
          .filter(selection::admits)
          .ifPresent(
              release -> {
                compared.add(release);
                warmUp.addAll(warmUp(release, 2500));
              });
    }
    if (family == Family.RANDOM) {
      Family.IN_OTHER_UNITS.forEach(copy -> variants.add(usual.with("family", copy)));
    }
    List<Case> heat = new ArrayList<>(sweeps(compared, shape, Pace.of(1, 11, 80)));
    heat.addAll(sweeps(variants, shape, Pace.of(1, 7, 60)));
    heat.addAll(peers(Peer.ALL, family, shape, 1200));
    return Session.of(
        Session.heapFor(shape, (1 + Family.IN_OTHER_UNITS.size()) * shape.usualInstances() + 2),
        warmUp,
        List.of(heat));
  }

  static List<Session> families(Selection selection) {
    List<Family> usual =
        List.of(Family.POLYNOMIAL, Family.DEGENERATE, Family.UNITS, Family.BOUNDED);
    List<Shape> shapes = selection.shapesOr(Shapes.USUAL);
    List<List<Case>> heats = new ArrayList<>();
    List<Case> warmUp = new ArrayList<>();
    for (Family family : selection.familiesOr(usual, f -> !f.isTall())) {
      warmUp.addAll(warmUp(ours(family, Shapes.SMALL), 1000));
      for (Shape shape : shapes) {
        int instances = shape.entries() < 1 << 20 ? shape.usualInstances() : LARGE_INSTANCES;
        List<Case> heat = new ArrayList<>();
        policies(selection, ours(family, shape))
            .forEach(
                key ->
                    heat.add(new Case(key, Pace.of(2, 5, 80).allowing(1500)).sweeping(instances)));
        heat.addAll(peers(Peer.ALL, family, shape, 400));
        heats.add(heat.stream().map(c -> c.on(instances)).toList());
      }
    }
    warmUp.addAll(warmUpOfLargeSolves("arrays"));
    Stream.of("ojalgo", "commons-math", Peer.SIFTING)
        .map(peer -> rival(peer, Family.RANDOM, Shapes.TINY))
        .filter(selection::admits)
        .forEach(key -> warmUp.addAll(warmUp(key, 700)));
    return List.of(Session.of(heapFor(shapes), warmUp, heats));
  }

  static List<Session> tall(Selection selection) {
    List<Shape> shapes = selection.shapesOr(Shapes.TALL);
    List<List<Case>> heats = new ArrayList<>();
    List<Case> warmUp = new ArrayList<>();
    for (Family family :
        selection.familiesOr(List.of(Family.TALL, Family.TALL_BOUNDED), Family::isTall)) {
      for (Shape shape : shapes) {
        List<Key> keys = policies(selection, ours(family, shape).with("from", "workspace"));
        keys.forEach(key -> warmUp.addAll(warmUp(key, 600)));
        List<Case> heat = new ArrayList<>(sweeps(keys, shape, Pace.of(1, 7, 60)));
        heat.addAll(sweeps(policies(selection, ours(family, shape)), shape, Pace.of(2, 4, 60)));
        selection
            .sdlp()
            .map(folder -> List.of(rival(Peer.SDLP, family, shape).with("folder", folder)))
            .ifPresent(sdlp -> heat.addAll(sweeps(sdlp, shape, Pace.of(0, 7, 60))));
        heat.addAll(peers(List.of(Peer.CLP_DUAL), family, shape, 200));
        heats.add(heat);
      }
    }
    return List.of(Session.of(heapFor(shapes) + 512, warmUp, heats));
  }

  private static int heapFor(List<Shape> shapes) {
    return Session.heapFor(shapes, shape -> shape.usualInstances() + 2);
  }

  private static List<Key> policies(Selection selection, Key key) {
    return selection.policiesOr(List.of("default")).stream()
        .map(policy -> key.with("policy", policy))
        .toList();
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
        Stream.concat(Peer.GENERAL.stream(), Stream.of(Peer.CLP_DUAL))
            .map(
                peer ->
                    Key.peer(peer, name, shape).with("instances", instances).with("cap", capMillis))
            .map(key -> new Case(key, Pace.of(1, 7, 100).allowing(1000)))
            .toList();
    Case solves = new Case(ours, Pace.of(1, 5, 150).allowing(2000)).sweeping(instances);
    List<Case> heat = Stream.concat(Stream.of(solves), peers.stream()).toList();
    return Session.of(FIT_HEAP_MEGABYTES, warmUp(ours, 3000), List.of(heat));
  }

  static Key ours(Family family, Shape shape) {
    return Key.solve(family, shape).with("instances", shape.usualInstances());
  }

  static List<Case> warmUp(Key key, int millis) {
    return List.of(new Case(key, Pace.of(1, 0, millis)));
  }

  /** Large matrices are priced by passes that small ones never reach. */
  static List<Case> warmUpOfLargeSolves(String from) {
    return warmUp(
        ours(Family.RANDOM, Shapes.MEDIUM).with("instances", LARGE_INSTANCES).with("from", from),
        1000);
  }

  /** Every round of every case solves all the instances, however long that takes. */
  static List<Case> sweeps(List<Key> keys, Shape shape, Pace pace) {
    Pace patient = pace.allowing(2 * pace.allowanceMillis());
    return keys.stream()
        .map(key -> new Case(key, patient).sweeping(shape.usualInstances()))
        .toList();
  }

  private static Key rival(String peer, Family family, Shape shape) {
    return Key.peer(peer, family, shape).with("instances", shape.usualInstances());
  }

  private static List<Case> peers(
      List<String> peers, Family family, Shape shape, int allowanceMillis) {
    List<Case> cases = new ArrayList<>();
    for (String peer : peers) {
      if (family.isStandardForm() || !Peer.STANDARD_FORM_ONLY.contains(peer)) {
        // Java peers need the compiler's time as much as we do.
        Pace pace = Peer.NATIVE.contains(peer) ? Pace.of(0, 5, 40) : Pace.of(6, 6, 100);
        Key key = rival(peer, family, shape).with("cap", PEER_CAP_MILLIS);
        cases.add(new Case(key, pace.allowing(allowanceMillis)));
      }
    }
    return cases;
  }
}
