package org.skeletonlp.hybrid;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.skeletonlp.hybrid.PolicyTrial.Verdict;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.problems.Problem;

/** The tuner's first check: holds each policy to the default policy's answers and pace. */
final class PolicyScreen {
  private static final int SLOWDOWN_LIMIT = 20;

  /** Room for a pause of the JVM, or for loading code that the default policy never ran. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private final HybridSolver solver;
  private final LongSupplier clock;
  private final List<Reference> references = new ArrayList<>();

  private record Reference(
      Problem<? extends Outcome> problem,
      Status status,
      double objective,
      double uncertainty,
      Duration limit) {}

  PolicyScreen(
      HybridSolver solver, List<? extends Problem<? extends Outcome>> problems, LongSupplier clock)
      throws InterruptedException {
    this.solver = solver;
    this.clock = clock;
    HybridSolver usual = solver.toBuilder().policy(SwitchoverPolicy.defaultPolicy()).build();
    for (Problem<? extends Outcome> problem : problems) {
      long start = clock.getAsLong();
      Outcome answer = solve(problem, usual);
      Duration limit = GRACE.plusNanos(SLOWDOWN_LIMIT * (clock.getAsLong() - start));
      Status status = answer.status();
      if (status != Status.OPTIMAL && status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
        throw new IllegalArgumentException(
            "%s ends %s under the default policy, so there is no answer to compare with"
                .formatted(name(references.size(), problems.size()), status));
      }
      references.add(
          new Reference(problem, status, answer.objective(), uncertainty(answer), limit));
    }
  }

  /** Solves a problem, and turns an interruption into the exception. */
  static Outcome solve(Problem<? extends Outcome> problem, HybridSolver solver)
      throws InterruptedException {
    Outcome answer = problem.solveWith(solver);
    if (Thread.interrupted()) {
      throw new InterruptedException("tuning was interrupted");
    }
    return answer;
  }

  /** Returns a trial for each policy. Those that pass carry the time of their one cold run. */
  List<PolicyTrial> check(List<SwitchoverPolicy> policies) throws InterruptedException {
    List<PolicyTrial> trials = new ArrayList<>();
    for (SwitchoverPolicy policy : policies) {
      trials.add(check(policy));
    }
    return trials;
  }

  private PolicyTrial check(SwitchoverPolicy policy) throws InterruptedException {
    int count = references.size();
    long start = clock.getAsLong();
    long pivots = 0;
    for (int i = 0; i < count; i++) {
      Reference expected = references.get(i);
      HybridSolver limited = solver.toBuilder().policy(policy).timeLimit(expected.limit).build();
      Outcome answer;
      try {
        answer = solve(expected.problem, limited);
      } catch (IllegalArgumentException refusal) {
        return setAside(policy, Verdict.REFUSED, i, "cannot follow it: " + refusal.getMessage());
      }
      if (answer.status() == Status.LIMIT_REACHED) {
        return setAside(policy, Verdict.TOO_SLOW, i, "reached a limit");
      }
      if (!agree(answer, expected)) {
        String difference =
            "gave %s %s, not %s %s"
                .formatted(
                    answer.status(), answer.objective(), expected.status, expected.objective);
        return setAside(policy, Verdict.DISAGREED, i, difference);
      }
      pivots += answer.profile().stages().stream().mapToLong(StageProfile::pivots).sum();
    }
    double nanos = (double) (clock.getAsLong() - start) / count;
    return new PolicyTrial(policy, Verdict.TIMED, nanos, (double) pivots / count, "");
  }

  private PolicyTrial setAside(SwitchoverPolicy policy, Verdict verdict, int index, String what) {
    String note = name(index, references.size()) + " " + what;
    return new PolicyTrial(policy, verdict, Double.NaN, Double.NaN, note);
  }

  private static String name(int index, int count) {
    return count == 1 ? "the problem" : "problem " + (index + 1) + " of " + count;
  }

  private static boolean agree(Outcome answer, Reference expected) {
    if (answer.status() != expected.status) {
      return false;
    }
    return expected.status != Status.OPTIMAL
        || Math.abs(answer.objective() - expected.objective)
            <= uncertainty(answer) + expected.uncertainty;
  }

  /** How far a proven optimum may be from the true one. The floor serves optima of zero. */
  private static double uncertainty(Outcome answer) {
    double gap = answer.residuals().gap();
    return Tolerance.SAME_OPTIMUM
            / 2
            * Math.max(Tolerance.LEAST_OPTIMUM, Math.abs(answer.objective()))
        + (Double.isFinite(gap) ? gap : 0);
  }
}
