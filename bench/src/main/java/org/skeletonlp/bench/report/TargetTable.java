package org.skeletonlp.bench.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;

/** A table of targets, each judged from the results of each JDK. */
abstract class TargetTable {
  static final String NOT_MEASURED = "not measured";

  private final List<Results> jdks;
  private final Table table;

  TargetTable(List<Results> jdks) {
    this.jdks = jdks;
    table = new Table("Work", "Target", jdks.stream().map(results -> "JDK " + results.jdk()));
  }

  @Override
  public String toString() {
    return table.toString();
  }

  void add(String work, String goal, Function<Results, String> judge) {
    table.row(work, goal, jdks.stream().map(judge));
  }

  void netlib(String work, String goal, ToDoubleFunction<Netlib> ratio, DoublePredicate met) {
    add(
        "Netlib, " + work,
        goal,
        results -> {
          double value = ratio.applyAsDouble(new Netlib(results));
          return Double.isNaN(value) ? NOT_MEASURED : verdict(Text.number(value), met.test(value));
        });
  }

  void lead(String work, int least, Function<Results, Contest> contestOf) {
    add(
        work,
        "at least " + least + " times as fast as the fastest peer",
        results -> lead(contestOf.apply(results), least));
  }

  private static String lead(Contest contest, int least) {
    Optional<Figure> fastest = contest.fastestPeer();
    if (fastest.isEmpty() || !contest.run().has(contest.ours())) {
      return NOT_MEASURED;
    }
    Function<Figure, String> judge =
        peer ->
            verdict(
                contest.leadText(peer) + " (" + peer.peerName() + ")", contest.lead(peer) >= least);
    return judge.apply(fastest.get())
        + contest
            .fastestSolver()
            .filter(solver -> !solver.equals(fastest.get()))
            .map(solver -> "; without it, " + judge.apply(solver))
            .orElse("");
  }

  /** Each of the usual shapes' ratios, for a pair made from the default solve of that shape. */
  static String everyShape(
      double most, Results results, UnaryOperator<Key> top, UnaryOperator<Key> bottom) {
    List<List<Key>> pairs =
        Shapes.USUAL.stream()
            .map(shape -> Key.solve(Family.RANDOM, shape))
            .map(usual -> List.of(top.apply(usual), bottom.apply(usual)))
            .toList();
    return everyPair(most, results, pairs);
  }

  static String everyPair(double most, Results results, List<List<Key>> pairs) {
    double[] ratios = new double[pairs.size()];
    for (int k = 0; k < ratios.length; k++) {
      List<Key> pair = pairs.get(k);
      Run run = results.comparing(pair);
      if (!pair.stream().allMatch(run::has)) {
        return NOT_MEASURED;
      }
      ratios[k] = run.ratio(pair.get(0), pair.get(1));
    }
    return verdict(
        Arrays.stream(ratios)
            .mapToObj(ratio -> Double.isNaN(ratio) ? "no right answer" : Text.number(ratio))
            .collect(Collectors.joining(", ")),
        Arrays.stream(ratios).allMatch(ratio -> ratio <= most));
  }

  static String atMost(double most, Results results, Key top, Key bottom) {
    return everyPair(most, results, List.of(List.of(top, bottom)));
  }

  static String judged(Run run, List<Key> keys, double value, boolean met) {
    if (!keys.stream().allMatch(run::has)) {
      return NOT_MEASURED;
    }
    boolean right = keys.stream().allMatch(key -> Double.isFinite(run.micros(key)));
    return verdict(right ? Text.number(value) : "no right answer", met && right);
  }

  static String verdict(String figure, boolean met) {
    return figure + (met ? ": met" : ": **missed**");
  }
}
