package org.skeletonlp.bench.suite;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.skeletonlp.bench.workload.Shape;

/**
 * The work of one JVM.
 *
 * @param vectorModule whether the JVM has the module that the SIMD kernel needs
 * @param warmUp cases that only make the JVM compile the code
 * @param heats groups of cases on the same data, which take turns and are compared
 */
record Session(int heapMegabytes, boolean vectorModule, List<Case> warmUp, List<List<Case>> heats) {
  private static final int SPARE_MEGABYTES = 1024;

  static Session of(int heapMegabytes, List<Case> warmUp, List<List<Case>> heats) {
    return new Session(heapMegabytes, true, warmUp, heats);
  }

  /** A heap for this many copies of a matrix, with room for the solvers' garbage. */
  static int heapFor(Shape shape, int copies) {
    return SPARE_MEGABYTES + (int) ((shape.entries() * Double.BYTES * copies) >> 20);
  }

  static int heapFor(List<Shape> shapes, Function<Shape, Integer> copies) {
    return shapes.stream()
        .mapToInt(shape -> heapFor(shape, copies.apply(shape)))
        .max()
        .orElseThrow();
  }

  Session withoutVectorModule() {
    return new Session(heapMegabytes, false, warmUp, heats);
  }

  Session narrowedTo(Predicate<Key> wanted, double timeScale) {
    return new Session(
        heapMegabytes,
        vectorModule,
        warmUp.stream().map(c -> c.slowedBy(timeScale)).toList(),
        heats.stream()
            .map(heat -> heat.stream().filter(c -> wanted.test(c.key())))
            .map(heat -> heat.map(c -> c.slowedBy(timeScale)).toList())
            .filter(heat -> !heat.isEmpty())
            .toList());
  }
}
