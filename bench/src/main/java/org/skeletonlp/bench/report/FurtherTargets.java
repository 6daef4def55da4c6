package org.skeletonlp.bench.report;

import java.util.Comparator;
import java.util.List;
import org.skeletonlp.bench.measure.Findings;
import org.skeletonlp.bench.measure.KernelBenchmark;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.MedianFit;
import org.skeletonlp.bench.workload.Shape;

/** The targets for scale, memory, threads, the kernel and the ready-made problems. */
final class FurtherTargets extends TargetTable {
  private FurtherTargets(List<Results> jdks) {
    super(jdks);
  }

  static String table(List<Results> jdks) {
    FurtherTargets targets = new FurtherTargets(jdks);
    targets.wholeSolves();
    targets.add(
        "`auto`, worst family of the map",
        "at most 1.15 times the best fixed policy",
        FurtherTargets::auto);
    targets.throughput();
    targets.otherWork();
    return targets.toString();
  }

  private void wholeSolves() {

    add(
        "Plain-Java kernel, at the four usual shapes",
        "at most 2.5 times SIMD",
        results -> everyShape(2.5, results, key -> key.with("kernel", "plain"), key -> key));
    Key tenfold = Key.solve(Family.RANDOM, Shapes.TENFOLD);
    add(
        "Ten times the columns, beyond cache",
        "at most 12 times the time",
        results -> atMost(12, results, tenfold, Key.solve(Family.RANDOM, Shapes.ONEFOLD)));
    add(
        "Memory at " + Shapes.TENFOLD.label() + ", as all that a solve allocates",
        "at most 1.5 times the matrix",
        results -> {
          Run run = results.comparing(tenfold);
          double matrices = ScaleTables.allocatedMatrices(run, Shapes.TENFOLD);
          return judged(run, List.of(tenfold), matrices, matrices <= 1.5);
        });
  }

  private static String auto(Results results) {
    PolicyMap map = new PolicyMap(results);
    if (map.families().size() < Family.MAPPED.size()
        || !map.policies().containsAll(List.of("auto", "default", PolicyMap.BASELINE))) {
      return NOT_MEASURED;
    }
    Family worst =
        map.families().stream().max(Comparator.comparingDouble(map::autoOverBest)).orElseThrow();
    double ratio = map.autoOverBest(worst);
    return verdict(Text.number(ratio) + " (" + worst + ")", ratio <= 1.15);
  }

  private void throughput() {
    for (Shape shape : List.of(Shapes.TINY, Shapes.SMALL)) {
      List<Key> keys = List.of(Key.batch(shape, 1), Key.batch(shape, 2));
      add(
          "Batch of " + shape.label() + " on 2 threads",
          "at least 1.8 times as fast as on one",
          results -> {
            Run run = results.comparing(keys);
            double gain = run.ratio(keys.get(0), keys.get(1));
            return judged(run, keys, gain, gain >= 1.8);
          });
    }
    add("Repeated solves with a workspace", "0 bytes a solve", FurtherTargets::workspace);
  }

  private static String workspace(Results results) {
    List<Key> keys = Shapes.USUAL.stream().map(ScaleTables::workspace).toList();
    Run run = results.comparing(keys);
    double most =
        keys.stream().mapToDouble(key -> run.metric(key, Findings.BYTES)).max().orElseThrow();
    return Double.isNaN(most) ? NOT_MEASURED : judged(run, keys, most, most == 0);
  }

  private void otherWork() {
    for (Shape shape : List.of(Shapes.SMALL, Shapes.WIDE)) {
      Key price = Key.kernel(Operation.PRICE, "simd", shape);
      add(
          "SIMD pricing at " + shape.label(),
          "at most 1.3 times a bare read",
          results -> atMost(1.3, results, price, price.with("kernel", KernelBenchmark.BARE)));
    }
    lead("Continuous estimation, degree 8", 100, Contest::estimation);
    lead("Median fit, 100,000 rows by 10", 20, results -> Contest.medianFit(results, Shapes.FIT));
    Key large = Key.problem(MedianFit.NAME, Shapes.LARGE_FIT);
    add(
        "Median fit, 3,000,000 rows by 10",
        "runs in a 2 GB heap",
        results ->
            results
                .comparing(large)
                .find(large)
                .map(f -> verdict(f.verdict().label(), f.isRight()))
                .orElse(NOT_MEASURED));
    netlib(
        "shifted geometric mean", "at most 2 times HiGHS's", n -> n.meanOver("highs"), r -> r <= 2);
    netlib(
        "shifted geometric mean", "below 1 times ojAlgo's", n -> n.meanOver("ojalgo"), r -> r < 1);
    netlib("worst model", "at most 20 times HiGHS's time", Netlib::worstOverHighs, r -> r <= 20);
    add(
        "Re-solve after a 1% change of `b`, median",
        "at most 0.2 of a cold solve's pivots", FurtherTargets::warm);
  }

  private static String warm(Results results) {
    List<Figure> figures = FileTables.warmStarts(results);
    double share = FileTables.medianPivotShare(figures);
    return figures.isEmpty()
        ? NOT_MEASURED
        : verdict(Text.number(share), share <= 0.2 && figures.stream().allMatch(Figure::isRight));
  }
}
