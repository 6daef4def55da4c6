package org.skeletonlp.conflict;

import java.time.Duration;
import java.util.Arrays;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** The search's solves. Each starts from the basis of the last, and all share one time limit. */
final class Probes {
  private final HybridSolver.Builder solver;
  private final long started = System.nanoTime();
  private final long nanos;

  /** By place in the caller's program. */
  private final BasisStatus[] statuses;

  private boolean stopped;

  Probes(HybridSolver solver, long nanos, Subset whole, Solution answer) {
    this.solver =
        solver.toBuilder().policy(SwitchoverPolicy.parse("simplex-only")).listener(event -> {});
    this.nanos = nanos;
    statuses = new BasisStatus[whole.places()];
    Arrays.fill(statuses, BasisStatus.AT_LOWER);
    Arrays.fill(statuses, 0, whole.program().rows(), BasisStatus.BASIC);
    remember(whole, answer);
  }

  /** Whether a limit or an interrupt has ended the search. */
  boolean stopped() {
    return stopped || nanosLeft() <= 0 || Thread.currentThread().isInterrupted();
  }

  Solution solve(Subset set) {
    return solve(set, set.program());
  }

  Solution minimize(Subset set, double[] costs) {
    return solve(set, set.program().withCosts(costs));
  }

  /** Solves a program that is no subset, and so has no use for the last basis. */
  Solution solveCold(LinearProgram program) {
    return solver().solve(program);
  }

  private Solution solve(Subset set, LinearProgram program) {
    int rows = program.rows();
    Basis start =
        Basis.of(
            program.columns(),
            j -> statuses[set.origin(rows + j)],
            rows,
            i -> statuses[set.origin(i)]);
    Solution solution = solver().solve(program, start);
    stopped |= solution.status() == Status.LIMIT_REACHED || solution.status() == Status.CANCELLED;
    remember(set, solution);
    return solution;
  }

  /** Whether a place of the caller's program was in the last basis that had it. */
  boolean isBasic(int origin) {
    return statuses[origin] == BasisStatus.BASIC;
  }

  private void remember(Subset set, Solution solution) {
    solution
        .basis()
        .ifPresent(
            basis -> {
              for (int place = 0; place < set.places(); place++) {
                statuses[set.origin(place)] =
                    place < basis.rows() ? basis.row(place) : basis.column(place - basis.rows());
              }
            });
  }

  private HybridSolver solver() {
    return solver.timeLimit(Duration.ofNanos(Math.max(0, nanosLeft()))).build();
  }

  private long nanosLeft() {
    return nanos - (System.nanoTime() - started);
  }
}
