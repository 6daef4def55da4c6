package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.SYMMETRIC;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.powers;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.ExperimentPlan;
import org.skeletonlp.problems.Experiments;
import org.skeletonlp.problems.Measurements;

class WholeRunsTest {
  @ParameterizedTest
  @EnumSource
  void aSmallTableGetsTheBestOfAllItsDesigns(Goal goal) {
    Random random = new Random(goal.name().hashCode());
    for (int trial = 0; trial < 6; trial++) {
      int size = trial % 2 + 1;
      int total = 3 + trial / 2;
      double[][] rows = Goal.randomRows(random, 8 * size, 3);
      int[] groups = IntStream.range(0, rows.length).map(k -> k / size).toArray();
      ExperimentPlan plan =
          SOLVER.solve(
              goal.of(Experiments.ofGroups(Measurements.table(rows), groups)).withRuns(total));
      double best = total * leastLoss(goal, rows, size, new double[rows.length], 0, total);
      assertOptimum(plan, goal.objective(best), 1e-9);
      assertThat(Arrays.stream(plan.runs()).sum()).isEqualTo(total);
      assertThat(plan.efficiencyBound())
          .isCloseTo(goal.objective(plan.approximateCriterion()) / best, within(1e-7));
    }
  }

  /** Tries every way to spend what is left on the groups from one on. */
  private static double leastLoss(
      Goal goal, double[][] rows, int size, double[] runs, int from, int left) {
    double least = left == 0 ? goal.loss(rows, runs) : Double.POSITIVE_INFINITY;
    for (int first = from; left > 0 && first < rows.length; first += size) {
      double[] more = runs.clone();
      Arrays.fill(more, first, first + size, runs[first] + 1);
      least = Math.min(least, leastLoss(goal, rows, size, more, first, left - 1));
    }
    return least;
  }

  /** Hadamard's bound is met, which no rounding of 128 equal shares does. */
  @Test
  void sevenFactorsFitInEightOrthogonalRuns() {
    Experiments corners =
        Experiments.ofFactors(
            Collections.nCopies(7, Domain.points(-1, 1)), x -> Arrays.copyOf(Goal.quadratic(x), 8));
    assertOptimum(SOLVER.solve(Design.dOptimal(corners).withRuns(8)), 1, 1e-12);
  }

  /**
   * The six runs are (-1, -1), (1, -1), (-1, 1), (-a, -a), (1, 3a) and (3a, 1), or a mirror image.
   */
  @Test
  void runsLeaveTheLatticeWhereThatGains() {
    double a = (4 - Math.sqrt(13)) / 3;
    double[][] known = {{-1, -1}, {1, -1}, {-1, 1}, {-a, -a}, {1, 3 * a}, {3 * a, 1}};
    double[][] rows = Arrays.stream(known).map(Goal::quadratic).toArray(double[][]::new);
    double[] even = new double[6];
    Arrays.fill(even, 1 / 6.0);
    Experiments square = Experiments.ofFactors(List.of(SYMMETRIC, SYMMETRIC), Goal::quadratic);
    assertOptimum(
        SOLVER.solve(Design.dOptimal(square).withRuns(6)), 1 / Goal.D.loss(rows, even), 1e-8);
  }

  @Test
  void manyRunsFollowTheShares() {
    Design cubic = Design.aOptimal(Measurements.over(SYMMETRIC, powers(3)));
    ExperimentPlan plan = SOLVER.solve(cubic.withRuns(Integer.MAX_VALUE));
    assertThat(Arrays.stream(plan.runs()).asLongStream().sum()).isEqualTo(Integer.MAX_VALUE);
    assertThat(plan.weights()).containsExactly(SOLVER.solve(cubic).weights(), within(1e-6));
  }

  @Test
  void aTargetMayNeedFewerRunsThanThereAreParameters() {
    Measurements quintic = Measurements.over(SYMMETRIC, powers(5));
    ExperimentPlan plan =
        SOLVER.solve(
            Design.forTargets(quintic, powers(5).apply(0.3), powers(5).apply(-0.7)).withRuns(3));
    assertOptimum(plan, 4.5, 1e-8);
    assertThat(plan.points()).containsExactly(new double[] {-0.7, 0.3}, within(1e-8));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Design.dOptimal(quintic).withRuns(5))
        .withMessageContaining("5 runs cannot estimate 6 parameters");
  }
}
