package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** The policy map: every policy on the same built models, from cold and from bad starts. */
final class MapParts {
  private static final List<Integer> ROWS = List.of(2, 4, 8, 16, 32, 64);

  /** These always finish soon, so their limit is only a safeguard. */
  private static final List<String> SAFE = List.of("default", "simplex-only", "auto");

  private static final List<String> POLICIES =
      List.of("default", "simplex-only", "auto", "iterations=2", "skeleton-only");

  private static final int SAFEGUARD_MILLIS = 60_000;

  private MapParts() {}

  static List<Session> map(Selection selection) {
    return sessions(
        selection, selection.shapesOr(shapes(100, 2000, 50_000)), Pace.of(1, 9, 20).allowing(400));
  }

  static List<Session> large(Selection selection) {
    return sessions(selection, shapes(1_000_000), Pace.of(1, 5, 50).allowing(500));
  }

  private static List<Shape> shapes(int... columns) {
    return Arrays.stream(columns)
        .boxed()
        .flatMap(n -> ROWS.stream().map(m -> new Shape(m, n)))
        .toList();
  }

  private static List<Session> sessions(Selection selection, List<Shape> shapes, Pace pace) {
    List<String> policies = selection.policiesOr(POLICIES);
    List<List<Case>> heats = new ArrayList<>();
    List<Case> warmUp = new ArrayList<>();
    for (Family family : selection.familiesOr(List.of(Family.values()))) {
      shapes.forEach(shape -> heats.add(heat(family, shape, policies, pace)));
    }
    for (Family family : Family.values()) {
      for (Shape shape : List.of(new Shape(4, 100), new Shape(16, 5000))) {
        warmUp.addAll(heat(family, shape, policies, Pace.of(1, 0, 50)));
      }
    }
    int heap = Session.heapFor(shapes, shape -> 2 * instances(shape) + 1);
    return List.of(Session.of(heap, warmUp, heats));
  }

  private static List<Case> heat(Family family, Shape shape, List<String> policies, Pace pace) {
    // With so few columns most instances are infeasible, and have no start to give.
    boolean hasStart = shape.columns() >= 3 * shape.rows();
    List<Case> cases = new ArrayList<>();
    for (String from : hasStart ? List.of("model", "bad-start") : List.of("model")) {
      for (String policy : policies) {
        Key key =
            Key.solve(family, shape)
                .with("instances", instances(shape))
                .with("from", from)
                .with("policy", policy)
                .with("cap", SAFE.contains(policy) ? SAFEGUARD_MILLIS : capMillis(shape));
        cases.add(new Case(key, pace).sweeping(instances(shape)));
      }
    }
    return cases;
  }

  private static int instances(Shape shape) {
    long work = shape.entries() + 200L * shape.rows() * shape.rows();
    return (int) Math.max(shape.columns() < 1_000_000 ? 4 : 1, Math.min(64, 8_000_000 / work));
  }

  /** Several times what the simplex needs on any family. */
  private static int capMillis(Shape shape) {
    return (int) (50 + shape.entries() / 100_000);
  }
}
