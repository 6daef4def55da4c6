package org.skeletonlp.bench.measure;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Carries what a benchmark found beside its time, such as verdicts and pivots, into the results.
 */
public final class Findings implements InternalProfiler {
  public static final String PIVOTS = "pivots";
  public static final String COLD_PIVOTS = "cold pivots";
  public static final String PASSES = "passes";
  public static final String ERROR = "objective error";
  public static final String RESIDUAL = "residual";
  public static final String COLUMNS = "columns";
  public static final String BYTES = "bytes a solve";

  private static final Map<String, Double> FOUND = new ConcurrentHashMap<>();

  static void note(String name, double value) {
    FOUND.put(name, value);
  }

  @Override
  public String getDescription() {
    return "The verdict on each benchmark's answers, and its counts of work";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    FOUND.clear();
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return FOUND.entrySet().stream()
        .map(
            found -> new ScalarResult(found.getKey(), found.getValue(), "#", AggregationPolicy.MAX))
        .toList();
  }
}
