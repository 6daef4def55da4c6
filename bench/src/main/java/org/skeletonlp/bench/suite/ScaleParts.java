package org.skeletonlp.bench.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** The parts about very wide problems, and about very many small ones. */
final class ScaleParts {
  private static final int WIDE_INSTANCES = 4;
  private static final int TENFOLD_INSTANCES = 3;

  /** Enough work in a batch that waking its threads does not count. */
  private static final int BATCH_ENTRIES = 1 << 23;

  private ScaleParts() {}

  static List<Session> wide(Selection selection) {
    Pace pace = Pace.of(1, 5, 200).allowing(2500);
    Key built =
        Key.solve(Family.RANDOM, Shapes.WIDE)
            .with("instances", WIDE_INSTANCES)
            .with("from", "model");
    List<Case> wide =
        List.of(
            new Case(built, pace).sweeping(WIDE_INSTANCES),
            new Case(built.with("pricingThreads", 2), pace).sweeping(WIDE_INSTANCES),
            new Case(Key.kernel(Operation.READ, "simd", Shapes.WIDE), pace));
    List<Case> warmUp =
        new ArrayList<>(SolveParts.warmUp(SolveParts.ours(Family.RANDOM, Shapes.SMALL), 2500));
    warmUp.addAll(SolveParts.warmUp(Key.kernel(Operation.READ, "simd", Shapes.SMALL), 1000));
    warmUp.addAll(SolveParts.warmUpOfLargeSolves("arrays"));
    List<Case> wideWarmUp = new ArrayList<>(warmUp);
    wideWarmUp.addAll(SolveParts.warmUpOfLargeSolves("borrowed"));
    List<Key> fromArrays =
        new ArrayList<>(List.of(built.with("from", "arrays"), built.with("from", "borrowed")));
    for (Path folder : selection.release().stream().toList()) {
      Key release = Key.peer(Peer.RELEASE, Family.RANDOM, Shapes.WIDE).with("folder", folder);
      wideWarmUp.addAll(SolveParts.warmUp(release.with("shape", Shapes.SMALL), 2500));
      fromArrays.add(release);
    }
    List<List<Case>> heats =
        List.of(
            wide,
            fromArrays.stream()
                .map(key -> new Case(key, pace).on(WIDE_INSTANCES).sweeping(WIDE_INSTANCES))
                .toList());
    return List.of(
        Session.of(Session.heapFor(Shapes.WIDE, 2 * WIDE_INSTANCES + 3), wideWarmUp, heats),
        Session.of(
            Session.heapFor(Shapes.TENFOLD, TENFOLD_INSTANCES + 3),
            warmUp,
            List.of(
                scaling(Shapes.ONEFOLD, 10 * TENFOLD_INSTANCES, pace),
                scaling(Shapes.TENFOLD, TENFOLD_INSTANCES, pace))));
  }

  private static List<Case> scaling(Shape shape, int instances, Pace pace) {
    Key key = Key.solve(Family.RANDOM, shape).with("instances", instances);
    return List.of(new Case(key, pace).sweeping(instances).withAllocation());
  }

  static List<Session> throughput(Selection selection) {
    List<List<Case>> heats = new ArrayList<>();
    List<Shape> small = selection.shapesOr(List.of(Shapes.TINY, Shapes.SMALL));
    List<Shape> all = selection.shapesOr(Shapes.USUAL);
    small.forEach(shape -> heats.add(List.of(batch(shape, 1), batch(shape, 2))));
    for (Shape shape : all) {
      Key key = SolveParts.ours(Family.RANDOM, shape).with("from", "workspace");
      heats.add(SolveParts.sweeps(List.of(key), shape, Pace.of(2, 2, 200)));
    }
    for (Shape shape : selection.shapesOr(List.of(Shapes.SMALL, Shapes.MEDIUM))) {
      heats.add(
          Stream.of(false, true)
              .map(prepared -> Key.prepared(shape, prepared).with("instances", 16))
              .map(key -> new Case(key, Pace.of(3, 4, 100).allowing(1500)))
              .toList());
    }
    // Last, since a listener or a recording changes the code that the JVM compiles.
    heats.add(profiling(small.get(0), Pace.of(1, 7, 100), "off", "timing"));
    heats.add(profiling(small.get(0), Pace.of(3, 3, 200), "listener"));
    heats.add(profiling(small.get(0), Pace.of(1, 2, 1000).allowing(4000), "recorder"));
    int heap = Session.heapFor(all, shape -> shape.usualInstances() + 2);
    return List.of(
        Session.of(
            heap, SolveParts.warmUp(SolveParts.ours(Family.RANDOM, small.get(0)), 2500), heats));
  }

  private static Case batch(Shape shape, int threads) {
    Key key = Key.batch(shape, threads).with("instances", shape.usualInstances());
    int size = (int) Math.max(shape.usualInstances(), BATCH_ENTRIES / shape.entries());
    return new Case(key, Pace.of(3, 9, 150).allowing(3000)).sweeping(size);
  }

  private static List<Case> profiling(Shape shape, Pace pace, String... modes) {
    Key key = SolveParts.ours(Family.RANDOM, shape);
    return SolveParts.sweeps(
        Stream.of(modes).map(mode -> key.with("profiling", mode)).toList(), shape, pace);
  }
}
