package org.skeletonlp.bench.report;

import java.util.List;
import org.skeletonlp.bench.measure.BatchBenchmark;
import org.skeletonlp.bench.measure.Findings;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.measure.PreparedBenchmark;
import org.skeletonlp.bench.measure.SolveBenchmark;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Part;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** The tables of very wide solves, and of repeated ones. */
final class ScaleTables {
  static final Key BUILT = Key.solve(Family.RANDOM, Shapes.WIDE).with("from", "model");
  static final Key READ = Key.kernel(Operation.READ, "simd", Shapes.WIDE);

  private ScaleTables() {}

  static Key workspace(Shape shape) {
    return Key.solve(Family.RANDOM, shape).with("from", "workspace");
  }

  static double allocatedMatrices(Run run, Shape shape) {
    return run.metric(Key.solve(Family.RANDOM, shape), Figure.ALLOCATION)
        / Double.BYTES
        / shape.entries();
  }

  static String wide(Results all) {
    Results results = all.of(Part.WIDE);
    Table table = new Table("Work", "Time", "Remark");
    Key threaded = BUILT.with("pricingThreads", 2);
    Run run = results.comparing(BUILT, READ, threaded);
    if (run.has(BUILT)) {
      String shape = Shapes.WIDE.label();
      table.row("Bare read of " + shape, run.text(READ), "");
      table.row(
          "Solve of " + shape + ", built",
          run.text(BUILT),
          Text.number(run.metric(BUILT, Findings.PASSES)) + " passes");
      table.row("The same, pricing on 2 threads", run.text(threaded), "");
      table.row("The same, from arrays", run.text(BUILT.with("from", "arrays")), "");
      table.row("The same, from borrowed arrays", run.text(BUILT.with("from", "borrowed")), "");
    }
    List<Shape> sizes = List.of(Shapes.ONEFOLD, Shapes.TENFOLD);
    Run scaling = results.comparing(sizes.stream().map(s -> Key.solve(Family.RANDOM, s)).toList());
    for (Shape shape : sizes) {
      scaling
          .find(Key.solve(Family.RANDOM, shape))
          .ifPresent(
              figure ->
                  table.row(
                      "Solve of " + shape.label() + ", from arrays",
                      figure.text(),
                      "allocates " + Text.count(figure.metric(Figure.ALLOCATION) / 1e6) + " MB"));
    }
    return table.toString();
  }

  static String throughput(Results all) {
    Results results = all.of(Part.THROUGHPUT);
    Table table = new Table("Call", "Shape", "Time a solve", "Beside");
    for (Shape shape : Results.shapes(results.keys(BatchBenchmark.class))) {
      Run run = results.comparing(Key.batch(shape, 1), Key.batch(shape, 2));
      table.row(
          "Batch on 2 threads",
          shape.label(),
          run.text(Key.batch(shape, 2)),
          run.text(Key.batch(shape, 1)) + " on one");
    }
    for (Shape shape : Results.shapes(results.keys(SolveBenchmark.class))) {
      Key key = workspace(shape);
      results
          .comparing(key)
          .find(key)
          .ifPresent(
              f ->
                  table.row(
                      "Workspace",
                      shape.label(),
                      f.text(),
                      Text.count(f.metric(Findings.BYTES)) + " bytes a solve"));
    }
    for (Shape shape : Results.shapes(results.keys(PreparedBenchmark.class))) {
      Run run = results.comparing(Key.prepared(shape, true), Key.prepared(shape, false));
      table.row(
          "Prepared matrix, `b` changed by 5%",
          shape.label(),
          run.text(Key.prepared(shape, true)),
          run.text(Key.prepared(shape, false)) + " cold");
    }
    return Table.join(table.toString(), profiling(results));
  }

  private static String profiling(Results results) {
    List<String> modes = List.of("off", "timing", "listener", "recorder");
    Table table =
        new Table(
            "Shape",
            "`timing(false)`",
            "Stage times (the default)",
            "With a listener",
            "Flight Recorder on");
    for (Shape shape :
        Results.shapes(
            results.keys(SolveBenchmark.class).filter(key -> key.get("profiling").equals("off")))) {
      List<Key> keys =
          modes.stream().map(m -> Key.solve(Family.RANDOM, shape).with("profiling", m)).toList();
      table.row(shape.label(), keys.stream().map(results.comparing(keys)::text));
    }
    return table.under("The cost of profiling, as the time of a solve:");
  }
}
