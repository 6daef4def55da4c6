package org.skeletonlp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.skeletonlp.bench.suite.Harness;
import org.skeletonlp.bench.suite.Part;
import org.skeletonlp.bench.suite.Selection;
import org.skeletonlp.bench.suite.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    sortOptions = false,
    description = "Runs the suite, or parts of it, on the JVM that runs this command.")
final class RunCommand implements Callable<Integer> {
  static final String RESULTS = "bench/results";

  @Parameters(
      paramLabel = "PART",
      description = {
        "kernel, stages, solves, tall, cold, command, wide, throughput, families, map, map-large,"
            + " problems, design, regression, netlib, warm or model; or a preset:"
            + " all, or targets (solves, tall, cold,"
            + " command, wide, map, map-large, design, regression and netlib)."
      })
  private List<String> names = new ArrayList<>();

  @Mixin private Selection selection = new Selection();
  @Mixin private Harness harness = new Harness();

  @Option(
      names = "--results",
      paramLabel = "FOLDER",
      description = "Where each part adds a file. Default: " + RESULTS + ".")
  private Path results = Path.of(RESULTS);

  @Override
  public Integer call() throws IOException, InterruptedException {
    selection.check();
    harness.check();
    List<Part> parts =
        names.isEmpty()
            ? Part.usual(selection)
            : names.stream().flatMap(name -> Part.named(name, selection).stream()).toList();
    return new Suite(harness, results).run(parts, selection) ? 0 : 1;
  }
}
