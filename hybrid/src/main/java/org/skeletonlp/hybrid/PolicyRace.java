package org.skeletonlp.hybrid;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.problems.Problem;

/** Times policies in turns, so that drift in the machine or the compiler touches all alike. */
final class PolicyRace {
  /** A turn repeats quick problems for this long, far above the clock's own cost. */
  private static final long TURN_NANOS = 2_000_000;

  private static final double WARM_UP_SHARE = 0.4;

  /** A slow policy sits out rounds, or it would leave the contenders no time to be measured in. */
  private static final int LARGEST_SHARE = 4;

  private final HybridSolver solver;
  private final List<? extends Problem<? extends Outcome>> problems;
  private final LongSupplier clock;

  private record Runner(PolicyTrial trial, HybridSolver solver, List<Double> nanos) {}

  PolicyRace(
      HybridSolver solver,
      List<? extends Problem<? extends Outcome>> problems,
      LongSupplier clock) {
    this.solver = solver;
    this.problems = problems;
    this.clock = clock;
  }

  /** Returns the trials in the same order, each with its median time. */
  List<PolicyTrial> run(List<PolicyTrial> trials, Duration budget) throws InterruptedException {
    if (trials.isEmpty()) {
      return trials;
    }
    List<Runner> runners = new ArrayList<>();
    double roundNanos = 0;
    for (PolicyTrial trial : trials) {
      HybridSolver tuned = solver.toBuilder().policy(trial.policy()).build();
      runners.add(new Runner(trial, tuned, new ArrayList<>()));
      roundNanos += trial.nanos() * problems.size();
    }
    long nanos = TimeUnit.NANOSECONDS.convert(budget);
    long warmUp = (long) (WARM_UP_SHARE * nanos);
    // Solves that outlast the whole budget have been warmed up by the first check.
    if (roundNanos < nanos) {
      race(runners, warmUp);
      runners.forEach(runner -> runner.nanos.clear());
    }
    race(runners, nanos - warmUp);
    return runners.stream().map(runner -> runner.trial.withNanos(median(runner.nanos))).toList();
  }

  private void race(List<Runner> runners, long nanos) throws InterruptedException {
    long[] spent = new long[runners.size()];
    long start = clock.getAsLong();
    int round = 0;
    do {
      long allowed = LARGEST_SHARE * Arrays.stream(spent).min().orElseThrow();
      for (int place = 0; place < spent.length; place++) {
        int k = (round + place) % spent.length;
        if (spent[k] <= allowed) {
          long before = clock.getAsLong();
          runners.get(k).nanos.add(turn(runners.get(k).solver));
          spent[k] += clock.getAsLong() - before;
        }
      }
      round++;
    } while (clock.getAsLong() - start < nanos);
  }

  /** Returns the mean time of a solve. */
  private double turn(HybridSolver tuned) throws InterruptedException {
    long start = clock.getAsLong();
    long solves = 0;
    long elapsed;
    do {
      for (Problem<? extends Outcome> problem : problems) {
        PolicyScreen.solve(problem, tuned);
      }
      solves += problems.size();
      elapsed = clock.getAsLong() - start;
    } while (elapsed < TURN_NANOS);
    return (double) elapsed / solves;
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
