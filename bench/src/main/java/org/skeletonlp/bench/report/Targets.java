package org.skeletonlp.bench.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.skeletonlp.bench.measure.KernelBenchmark;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.MedianFit;
import org.skeletonlp.bench.workload.Shape;

/** The project's speed targets, each judged from the results of each JDK. */
final class Targets {
  private static final String NOT_MEASURED = "not measured";

  /** No object is smaller, so less than this for a solve is JMH's own, shared among the solves. */
  private static final int SMALLEST_OBJECT_BYTES = 16;

  private final List<Results> jdks;
  private final Table table;

  private Targets(List<Results> jdks) {
    this.jdks = jdks;
    table = new Table("Work", "Target", jdks.stream().map(results -> "JDK " + results.jdk()));
  }

  static String table(List<Results> jdks) {
    Targets targets = new Targets(jdks);
    targets.wholeSolves();
    targets.policies();
    targets.throughput();
    targets.otherWork();
    return targets.table.toString();
  }

  private void wholeSolves() {
    int[] leads = {8, 15, 60, 6};
    for (int k = 0; k < leads.length; k++) {
      Shape shape = Shapes.USUAL.get(k);
      lead(shape.label(), leads[k], results -> Contest.of(results, Family.RANDOM, shape));
    }
    add(
        Shapes.WIDE.label() + ", model already built",
        "at most 8 bare reads of the matrix",
        results -> atMost(8, results, ScaleTables.BUILT, ScaleTables.READ));
    add(
        "Plain-Java kernel, worst of the first four shapes",
        "at most 2.5 times SIMD",
        results -> worstShape(2.5, results, key -> key.with("kernel", "plain"), key -> key));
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

  private void policies() {
    UnaryOperator<Key> simplex = key -> key.with("policy", "simplex-only");
    add(
        "Default policy, worst of the first four shapes",
        "at most 1.1 times `simplex-only`",
        results -> worstShape(1.1, results, key -> key, simplex));
    add(
        "Default policy, their geometric mean",
        "at most 1.0 times `simplex-only`",
        results ->
            onEveryShape(
                results,
                key -> key,
                simplex,
                ratios -> {
                  double mean = Means.geometric(Arrays.stream(ratios));
                  return verdict(Text.number(mean), mean <= 1);
                }));
    add(
        "`auto`, worst family of the map",
        "at most 1.15 times the best fixed policy",
        Targets::auto);
  }

  private static String auto(Results results) {
    PolicyMap map = new PolicyMap(results);
    if (map.families().size() < Family.values().length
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
    add("Repeated solves with a workspace", "0 bytes a solve", Targets::workspace);
  }

  private static String workspace(Results results) {
    List<Key> keys = Shapes.USUAL.stream().map(ScaleTables::workspace).toList();
    Run run = results.comparing(keys);
    double most =
        keys.stream().mapToDouble(key -> run.metric(key, Figure.ALLOCATION)).max().orElseThrow();
    return Double.isNaN(most)
        ? NOT_MEASURED
        : judged(run, keys, most, most < SMALLEST_OBJECT_BYTES);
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
        "at most 0.2 of a cold solve's pivots", Targets::warm);
  }

  private static String warm(Results results) {
    List<Figure> figures = FileTables.warmStarts(results);
    double share = FileTables.medianPivotShare(figures);
    return figures.isEmpty()
        ? NOT_MEASURED
        : verdict(Text.number(share), share <= 0.2 && figures.stream().allMatch(Figure::isRight));
  }

  private void netlib(
      String work,
      String goal,
      ToDoubleFunction<Netlib> ratio,
      java.util.function.DoublePredicate met) {
    add(
        "Netlib, " + work,
        goal,
        results -> {
          double value = ratio.applyAsDouble(new Netlib(results));
          return Double.isNaN(value) ? NOT_MEASURED : verdict(Text.number(value), met.test(value));
        });
  }

  private void lead(String work, int least, Function<Results, Contest> contestOf) {
    add(
        work,
        "at least " + least + " times as fast as the fastest peer",
        results -> {
          Contest contest = contestOf.apply(results);
          return contest
              .fastestPeer()
              .filter(peer -> contest.run().has(contest.ours()))
              .map(
                  peer ->
                      verdict(
                          contest.leadText(peer) + " (" + Text.peer(peer.key().get("peer")) + ")",
                          contest.lead(peer) >= least))
              .orElse(NOT_MEASURED);
        });
  }

  private void add(String work, String goal, Function<Results, String> judge) {
    table.row(work, goal, jdks.stream().map(judge));
  }

  private static String worstShape(
      double most, Results results, UnaryOperator<Key> top, UnaryOperator<Key> bottom) {
    return onEveryShape(
        results,
        top,
        bottom,
        ratios -> {
          // A NaN, from an answer that was not right, sorts last.
          int worst =
              IntStream.range(0, ratios.length)
                  .boxed()
                  .max(Comparator.comparingDouble(k -> ratios[k]))
                  .orElseThrow();
          String where = " (" + Shapes.USUAL.get(worst).label() + ")";
          return verdict(Text.number(ratios[worst]) + where, ratios[worst] <= most);
        });
  }

  private static String onEveryShape(
      Results results,
      UnaryOperator<Key> top,
      UnaryOperator<Key> bottom,
      Function<double[], String> judge) {
    double[] ratios = new double[Shapes.USUAL.size()];
    for (int k = 0; k < ratios.length; k++) {
      Key usual = Key.solve(Family.RANDOM, Shapes.USUAL.get(k));
      List<Key> pair = List.of(top.apply(usual), bottom.apply(usual));
      Run run = results.comparing(pair);
      if (!pair.stream().allMatch(run::has)) {
        return NOT_MEASURED;
      }
      ratios[k] = run.ratio(pair.get(0), pair.get(1));
    }
    return judge.apply(ratios);
  }

  private static String atMost(double most, Results results, Key top, Key bottom) {
    Run run = results.comparing(top, bottom);
    double ratio = run.ratio(top, bottom);
    return judged(run, List.of(top, bottom), ratio, ratio <= most);
  }

  private static String judged(Run run, List<Key> keys, double value, boolean met) {
    if (!keys.stream().allMatch(run::has)) {
      return NOT_MEASURED;
    }
    boolean right = keys.stream().allMatch(key -> Double.isFinite(run.micros(key)));
    return verdict(right ? Text.number(value) : "no right answer", met && right);
  }

  private static String verdict(String figure, boolean met) {
    return figure + (met ? ": met" : ": **missed**");
  }
}
