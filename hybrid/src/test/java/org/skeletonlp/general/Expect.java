package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.skeletonlp.hybrid.CertificateChecker;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;

/** What the tests of general programs assert again and again. */
final class Expect {
  static final HybridSolver SOLVER = HybridSolver.create();

  /** Multiplies the number of random cases, for a longer search: {@code -Dskeletonlp.effort=50}. */
  private static final int EFFORT = Integer.getInteger("skeletonlp.effort", 1);

  /** Longer searches found faults with these, in AwkwardNumbersTest and WarmStartTest. */
  private static final int[] ONCE_FAILED = {1848, 3828, 3887};

  private Expect() {}

  /** One random case. */
  interface Property {
    void check(SplittableRandom random, int seed);
  }

  /** Runs every seed, and those that once failed, and then reports those that fail. */
  static void forSeeds(int count, Property property) {
    List<Integer> failed = new ArrayList<>();
    Throwable first = null;
    IntStream known = IntStream.of(ONCE_FAILED).filter(seed -> seed >= count * EFFORT);
    for (int seed : IntStream.concat(IntStream.range(0, count * EFFORT), known).toArray()) {
      try {
        property.check(new SplittableRandom(seed), seed);
      } catch (AssertionError | RuntimeException failure) {
        failed.add(seed);
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      List<Integer> shown = failed.subList(0, Math.min(10, failed.size()));
      throw new AssertionError(
          failed.size() + " seeds failed, from " + shown + ": " + first, first);
    }
  }

  /** The claim has this status and optimum, and its certificate holds. */
  static void answer(LinearProgram program, Claim claim, Status status, double objective) {
    assertThat(claim.status()).isEqualTo(status);
    if (status == Status.OPTIMAL) {
      assertThat(claim.objective()).isCloseTo(objective, within(tolerance(objective)));
    }
    CertificateChecker.check(program, claim);
  }

  static Solution solves(HybridSolver solver, LinearProgram program, Planted planted) {
    Solution solution = solver.solve(program);
    answer(program, Claim.of(solution), planted.status(), planted.objective());
    return solution;
  }

  static double tolerance(double objective) {
    return 1e-7 * (objective == 0 ? 0.01 : Math.abs(objective));
  }

  static long pivots(Solution solution) {
    return solution.profile().stage(Stage.SIMPLEX).pivots();
  }
}
