package org.skeletonlp.bench.report;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.Timed;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Part;
import org.skeletonlp.bench.workload.Shape;

/** The runs on one JDK, newest first. */
record Results(int jdk, List<Run> runs) {
  /** In order of JDK. */
  static List<Results> byJdk(List<Run> runs) {
    return runs.stream()
        .sorted(Comparator.comparing(Run::started).reversed())
        .collect(Collectors.groupingBy(Run::jdk, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> new Results(entry.getKey(), entry.getValue()))
        .toList();
  }

  Results of(Part... parts) {
    List<String> names = Stream.of(parts).map(Part::toString).toList();
    return new Results(jdk, runs.stream().filter(r -> names.contains(r.origin().part())).toList());
  }

  /** The run to compare these in: the newest of those that measured the most of them. */
  Run comparing(List<Key> keys) {
    Run best = Run.NONE;
    long most = 0;
    for (Run run : runs) {
      long count = keys.stream().filter(run::has).count();
      if (count > most) {
        best = run;
        most = count;
      }
    }
    return best;
  }

  Run comparing(Key... keys) {
    return comparing(List.of(keys));
  }

  Stream<Key> keys(Class<? extends Timed> benchmark) {
    return runs.stream()
        .flatMap(run -> run.figures().keySet().stream())
        .filter(key -> key.isOf(benchmark))
        .distinct();
  }

  static List<String> values(Stream<Key> keys, String param) {
    return keys.map(key -> key.get(param)).distinct().toList();
  }

  /** By rows, then by columns. */
  static List<Shape> shapes(Stream<Key> keys) {
    return values(keys, "shape").stream()
        .map(Shape::parse)
        .sorted(Comparator.comparingInt(Shape::rows).thenComparingInt(Shape::columns))
        .toList();
  }
}
