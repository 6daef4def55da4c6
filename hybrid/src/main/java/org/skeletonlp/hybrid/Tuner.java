package org.skeletonlp.hybrid;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.problems.Problem;

/**
 * Finds the fastest switchover policy for a sample of problems.
 *
 * <p>Each policy first solves every problem once. It is set aside if it is refused, is many times
 * slower than the default policy, or gives another answer. The rest take turns on the calling
 * thread, in an order that rotates: a warm-up, then timed rounds, of which the median counts. A
 * tuner is immutable.
 */
public final class Tuner {
  private static final List<String> USUAL_POLICIES =
      List.of(
          "default",
          "auto",
          "simplex-only",
          "iterations=2",
          "iterations=4",
          "min-gain=0.1",
          "skeleton-only");

  private final HybridSolver solver;
  private final List<SwitchoverPolicy> policies;
  private final Duration budget;
  private final LongSupplier clock;

  private Tuner(
      HybridSolver solver, List<SwitchoverPolicy> policies, Duration budget, LongSupplier clock) {
    this.solver = solver;
    this.policies = policies;
    this.budget = budget;
    this.clock = clock;
  }

  /** Returns a tuner that tries a range of built-in policies, with this solver's other settings. */
  public static Tuner of(HybridSolver solver) {
    return new Tuner(
        Objects.requireNonNull(solver, "solver"),
        USUAL_POLICIES.stream().map(SwitchoverPolicy::parse).toList(),
        Duration.ofSeconds(5),
        System::nanoTime);
  }

  /**
   * Returns a tuner that tries these policies. Of those within 2% of the fastest, the first wins.
   */
  public Tuner withPolicies(List<SwitchoverPolicy> candidates) {
    if (candidates.isEmpty()) {
      throw new IllegalArgumentException("tuning needs at least one policy");
    }
    return new Tuner(solver, List.copyOf(candidates), budget, clock);
  }

  /**
   * Returns a tuner that spends about this long on warm-up and timing; the default is 5 seconds.
   * The first check and one timed round always run, however long they take.
   */
  public Tuner withBudget(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("the tuning budget must be positive, not " + time);
    }
    return new Tuner(solver, policies, time, clock);
  }

  Tuner withClock(LongSupplier nanos) {
    return new Tuner(solver, policies, budget, nanos);
  }

  /** Times the policies on linear programs, as {@link #tuneProblems} does. */
  public Tuning tune(List<? extends LinearProgram> programs) throws InterruptedException {
    return tuneProblems(programs.stream().map(Batch::asProblem).toList());
  }

  /**
   * Times the policies on problems of any kind.
   *
   * @throws IllegalArgumentException if there is no problem, if the default policy proves no answer
   *     to one of them, or if every policy is set aside
   */
  public Tuning tuneProblems(List<? extends Problem<? extends Outcome>> problems)
      throws InterruptedException {
    if (problems.isEmpty()) {
      throw new IllegalArgumentException("tuning needs at least one problem");
    }
    PolicyScreen screen = new PolicyScreen(solver, problems, clock);
    List<PolicyTrial> screened = screen.check(policies);
    List<PolicyTrial> timed =
        new PolicyRace(solver, problems, clock)
            .run(screened.stream().filter(PolicyTrial::isTimed).toList(), budget);
    return new Tuning(
        Stream.concat(timed.stream(), screened.stream().filter(t -> !t.isTimed())).toList());
  }
}
