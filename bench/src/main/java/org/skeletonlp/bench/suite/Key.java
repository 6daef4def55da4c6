package org.skeletonlp.bench.suite;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.skeletonlp.bench.measure.BatchBenchmark;
import org.skeletonlp.bench.measure.ColdStartBenchmark;
import org.skeletonlp.bench.measure.CommandBenchmark;
import org.skeletonlp.bench.measure.FileBenchmark;
import org.skeletonlp.bench.measure.KernelBenchmark;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.measure.PeerBenchmark;
import org.skeletonlp.bench.measure.PeerFileBenchmark;
import org.skeletonlp.bench.measure.PreparedBenchmark;
import org.skeletonlp.bench.measure.ProblemBenchmark;
import org.skeletonlp.bench.measure.ReleaseBenchmark;
import org.skeletonlp.bench.measure.ReleaseFileBenchmark;
import org.skeletonlp.bench.measure.SdlpBenchmark;
import org.skeletonlp.bench.measure.SolveBenchmark;
import org.skeletonlp.bench.measure.StageBenchmark;
import org.skeletonlp.bench.measure.Timed;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.model.Stage;

/** A benchmark class with its parameters: what the suite runs and the report looks up. */
public record Key(String benchmark, Map<String, String> params) {
  /** These say how a thing is measured, not which thing. */
  private static final Set<String> INCIDENTAL = Set.of("instances", "cap", "expected", "folder");

  public static Key of(Class<? extends Timed> benchmark) {
    return new Key(benchmark.getName(), Map.of());
  }

  /** Our solve of generated problems, from arrays and with the default settings. */
  public static Key solve(Object family, Shape shape) {
    return of(SolveBenchmark.class)
        .with("family", family)
        .with("shape", shape)
        .with("policy", "default")
        .with("kernel", "simd")
        .with("from", "arrays")
        .with("profiling", "timing")
        .with("pricingThreads", 1);
  }

  public static Key peer(String peer, Object family, Shape shape) {
    Key blank =
        switch (peer) {
          case Peer.SDLP -> of(SdlpBenchmark.class);
          case Peer.RELEASE -> of(ReleaseBenchmark.class);
          default -> of(PeerBenchmark.class);
        };
    return blank.with("peer", peer).with("family", family).with("shape", shape);
  }

  public static Key coldStart(String solver, Shape shape, int solves) {
    return of(ColdStartBenchmark.class)
        .with("solver", solver)
        .with("shape", shape)
        .with("solves", solves);
  }

  public static Key command(String version, Object model) {
    return of(CommandBenchmark.class).with("version", version).with("model", model);
  }

  public static Key problem(String name, Shape shape) {
    return of(ProblemBenchmark.class).with("family", name).with("shape", shape);
  }

  public static Key kernel(Operation operation, String kernel, Shape shape) {
    return of(KernelBenchmark.class)
        .with("operation", operation)
        .with("kernel", kernel)
        .with("shape", shape);
  }

  public static Key stage(Stage stage, Object family, Shape shape) {
    return of(StageBenchmark.class)
        .with("stage", stage.label())
        .with("family", family)
        .with("shape", shape)
        .with("policy", "default")
        .with("kernel", "simd");
  }

  public static Key batch(Shape shape, int threads) {
    return of(BatchBenchmark.class).with("shape", shape).with("threads", threads);
  }

  public static Key prepared(Shape shape, boolean prepared) {
    return of(PreparedBenchmark.class).with("shape", shape).with("prepared", prepared);
  }

  public static Key file(Object model) {
    return of(FileBenchmark.class)
        .with("model", model)
        .with("policy", "default")
        .with("kernel", "simd");
  }

  public static Key peerFile(String peer, Object model) {
    return of(peer.equals(Peer.RELEASE) ? ReleaseFileBenchmark.class : PeerFileBenchmark.class)
        .with("peer", peer)
        .with("model", model);
  }

  public Key with(String name, Object value) {
    Map<String, String> more = new TreeMap<>(params);
    more.put(name, value.toString());
    return new Key(benchmark, more);
  }

  /** The parameter's value, or the empty text if this benchmark has no such parameter. */
  public String get(String name) {
    return params.getOrDefault(name, "");
  }

  public boolean isOf(Class<? extends Timed> type) {
    return benchmark.equals(type.getName());
  }

  public boolean isPeer() {
    return params.containsKey("peer");
  }

  /** The key without what may differ between two measurements of the same thing. */
  public Key essence() {
    Map<String, String> kept = new TreeMap<>(params);
    kept.keySet().removeAll(INCIDENTAL);
    return new Key(benchmark, kept);
  }

  @Override
  public String toString() {
    String name = benchmark.substring(benchmark.lastIndexOf('.') + 1).replace("Benchmark", "");
    return name + " " + String.join(" ", essence().params.values());
  }
}
