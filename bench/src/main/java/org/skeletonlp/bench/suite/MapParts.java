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
    List<Shape> shapes = selection.shapesOr(shapes(100, 2000, 50_000));
    return sessions(
        selection, shapes, selection.policiesOr(POLICIES), true, Pace.of(1, 6, 8).allowing(120));
  }

  /** Bad starts and the other policies would take minutes here; {@code map --shape} runs them. */
  static List<Session> large(Selection selection) {
    List<Shape> shapes =
        shapes(1_000_000).stream()
            .filter(shape -> shape.rows() >= 4 && shape.rows() <= 32)
            .toList();
    return sessions(
        selection, shapes, selection.policiesOr(SAFE), false, Pace.of(1, 4, 20).allowing(300));
  }

  private static List<Shape> shapes(int... columns) {
    return Arrays.stream(columns)
        .boxed()
        .flatMap(n -> ROWS.stream().map(m -> new Shape(m, n)))
        .toList();
  }

  private static List<Session> sessions(
      Selection selection,
      List<Shape> shapes,
      List<String> policies,
      boolean badStarts,
      Pace pace) {
    List<List<Case>> heats = new ArrayList<>();
    List<Case> warmUp = new ArrayList<>();
    for (Family family : selection.familiesOr(Family.MAPPED, Family.MAPPED::contains)) {
      shapes.forEach(shape -> heats.add(heat(family, shape, policies, badStarts, pace)));
    }
    for (Family family : Family.MAPPED) {
      for (Shape shape : List.of(new Shape(4, 100), new Shape(16, 5000))) {
        warmUp.addAll(
            heat(family, shape, policies, badStarts, Pace.of(1, 0, badStarts ? 50 : 100)));
      }
    }
    int heap = Session.heapFor(shapes, shape -> 2 * instances(shape) + 1);
    return List.of(Session.of(heap, warmUp, heats));
  }

  private static List<Case> heat(
      Family family, Shape shape, List<String> policies, boolean badStarts, Pace pace) {
    // With so few columns most instances are infeasible, and have no start to give.
    boolean hasStart = badStarts && shape.columns() >= 3 * shape.rows();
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
