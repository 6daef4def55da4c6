package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.KernelBenchmark;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.model.Stage;

/** The parts that time pieces of a solve: the kernel's operations and the stages. */
final class KernelParts {
  static final List<String> KERNELS = List.of("simd", "plain", KernelBenchmark.BARE);

  private KernelParts() {}

  static List<Session> kernel(Selection selection) {
    List<Session> sessions = new ArrayList<>();
    for (Shape shape : selection.shapesOr(List.of(Shapes.SMALL, Shapes.WIDE))) {
      List<List<Case>> heats = new ArrayList<>();
      List<Case> warmUp = new ArrayList<>();
      for (Operation operation : Operation.values()) {
        // Pricing has a target, so it is measured for longer.
        Pace pace = operation == Operation.PRICE ? Pace.of(2, 7, 60) : Pace.of(1, 3, 20);
        heats.add(
            KERNELS.stream()
                .map(k -> new Case(Key.kernel(operation, k, shape), pace).withAllocation())
                .toList());
        KERNELS.stream()
            .map(kernel -> Key.kernel(operation, kernel, Shapes.SMALL))
            .forEach(key -> warmUp.add(new Case(key, Pace.of(1, 0, 80))));
      }
      // Twice, because the compiler is busy with JMH itself the first time.
      List<Case> twice = Stream.of(warmUp, warmUp).flatMap(List::stream).toList();
      sessions.add(Session.of(Session.heapFor(shape, 4), twice, heats));
    }
    return sessions;
  }

  static List<Session> stages(Selection selection) {
    List<Shape> shapes = selection.shapesOr(Shapes.USUAL);
    List<List<Case>> heats = new ArrayList<>();
    for (Family family : selection.familiesOr(List.of(Family.RANDOM))) {
      shapes.forEach(shape -> heats.add(stages(selection, family, shape, Pace.of(1, 3, 60))));
    }
    List<Case> warmUp = stages(selection, Family.RANDOM, Shapes.SMALL, Pace.of(1, 0, 800));
    return List.of(Session.of(Session.heapFor(shapes, s -> 2 * s.usualInstances()), warmUp, heats));
  }

  private static List<Case> stages(Selection selection, Family family, Shape shape, Pace pace) {
    List<Case> cases = new ArrayList<>();
    for (String policy : selection.policiesOr(List.of("default"))) {
      for (String kernel : selection.solverKernels()) {
        for (Stage stage : Stage.values()) {
          Key key = Key.stage(stage, family, shape).with("instances", shape.usualInstances());
          cases.add(new Case(key.with("policy", policy).with("kernel", kernel), pace));
        }
      }
    }
    return cases;
  }
}
