package org.skeletonlp.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.KernelBenchmark;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.measure.StageBenchmark;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.model.Stage;

/** The tables of the kernel's operations and of the stages. */
final class PieceTables {
  /** Well above what JMH itself allocates. */
  private static final double NOTABLE_BYTES_PER_MICRO = 10;

  private PieceTables() {}

  static String kernel(Results results) {
    List<Shape> shapes =
        Results.shapes(
            results.keys(KernelBenchmark.class).filter(key -> !key.equals(ScaleTables.READ)));
    Table table =
        new Table(
            "Operation",
            shapes.stream().flatMap(s -> Stream.of(s.label() + ": SIMD", "plain", "bare read")));
    for (Operation operation : Operation.values()) {
      List<String> cells = new ArrayList<>();
      for (Shape shape : shapes) {
        List<Key> keys =
            Stream.of("simd", "plain", KernelBenchmark.BARE)
                .map(kernel -> Key.kernel(operation, kernel, shape))
                .toList();
        Run run = results.comparing(keys);
        keys.forEach(
            key -> cells.add(run.text(key) + (allocates(run, key) ? ", **allocates**" : "")));
      }
      if (!cells.stream().allMatch(Text.MISSING::equals)) {
        table.row(Text.code(operation), cells.stream());
      }
    }
    return table.toString();
  }

  /**
   * Vector code that the compiler could not keep in registers allocates, and is many times slower.
   */
  private static boolean allocates(Run run, Key key) {
    return run.metric(key, Figure.ALLOCATION) / run.micros(key) > NOTABLE_BYTES_PER_MICRO;
  }

  static String stages(Results results) {
    List<Stage> stages = List.of(Stage.values());
    Table table =
        new Table("Family", "Shape", "Policy", "Kernel", stages.stream().map(Stage::label));
    for (Shape shape : Results.shapes(results.keys(StageBenchmark.class))) {
      results
          .keys(StageBenchmark.class)
          .filter(key -> key.get("shape").equals(shape.toString()))
          .map(key -> stages.stream().map(stage -> key.with("stage", stage.label())).toList())
          .distinct()
          .forEach(
              keys -> {
                Key any = keys.get(0);
                table.row(
                    any.get("family"),
                    shape.label(),
                    Text.code(any.get("policy")),
                    any.get("kernel"),
                    keys.stream().map(results.comparing(keys)::text));
              });
    }
    return table.toString();
  }
}
