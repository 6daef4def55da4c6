package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.dot;
import static org.skeletonlp.generalized.Models.grid;
import static org.skeletonlp.generalized.Models.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Correction;
import org.skeletonlp.problems.Maneuver;

class CorrectionTest {
  private static final double ORBIT = 2 * Math.PI;

  private static Correction table(int steps, double... target) {
    double[] times = grid(0, ORBIT, steps);
    return Correction.table(times, Arrays.stream(times).mapToObj(Models::hill).toList(), target);
  }

  private static void assertReaches(Maneuver maneuver, Norm norm, double[] target) {
    double[] change = new double[6];
    double total = 0;
    for (int k = 0; k < maneuver.times().length; k++) {
      double[] impulse = maneuver.impulses()[k];
      total += norm.of(impulse);
      for (int i = 0; i < 6; i++) {
        change[i] += dot(Models.hill(maneuver.times()[k])[i], impulse);
      }
    }
    assertThat(change).containsExactly(target, within(1e-7));
    assertOptimum(maneuver, total, 1e-9);
    assertOptimum(maneuver, dot(maneuver.dual(), target), 1e-8);
    assertThat(Norm.MAX.of(maneuver.primerCurve().values())).isCloseTo(1, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "simplex-only", "skeleton-only"})
  void reachesTheKnownTotalsOnHillsEquations(String policy) {
    double[][] targets = {{0, 0, 1, 0, 0, 0}, {0, 1, 0, 0, 0, 0}, {1, 0, 0, 0, -1.5, 0}};
    double[] totals = {1, 0.105954063, 0.72361859};
    for (int k = 0; k < targets.length; k++) {
      Maneuver maneuver = solver(policy).solve(table(720, targets[k]));
      assertOptimum(maneuver, totals[k], 1e-7);
      assertReaches(maneuver, Norm.EUCLIDEAN, targets[k]);
    }
  }

  @Test
  void closingAnAlongTrackGapTakesAnImpulseAtEachEnd() {
    double[] target = {0, 1, 0, 0, 0, 0};
    Correction rendezvous = Correction.over(Domain.interval(0, ORBIT), Models::hill, target);
    Maneuver free = SOLVER.solve(rendezvous);
    assertReaches(free, Norm.EUCLIDEAN, target);
    assertThat(free.total()).isBetween(0.10595, 0.105954064);
    // With fixed engines: brake by 1 / (6 pi) into a lower, faster orbit, and undo that a turn
    // later.
    Maneuver fixed = SOLVER.solve(rendezvous.withNorm(Norm.ONE));
    assertOptimum(fixed, 1 / (3 * Math.PI), 1e-9);
    assertThat(fixed.times()).containsExactly(0, ORBIT);
    assertThat(fixed.impulses()[0])
        .containsExactly(new double[] {0, -1 / (6 * Math.PI), 0}, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aContinuousCorrectionIsTheLimitOfItsTables(Norm norm) {
    Random random = new Random(norm.name().hashCode());
    for (int trial = 0; trial < 8; trial++) {
      double[] target = random.doubles(6, -1, 1).toArray();
      Maneuver free =
          SOLVER.solve(
              Correction.over(Domain.interval(0, ORBIT), Models::hill, target).withNorm(norm));
      assertReaches(free, norm, target);
      Maneuver coarse = SOLVER.solve(table(7 + random.nextInt(30), target).withNorm(norm));
      assertReaches(coarse, norm, target);
      assertThat(coarse.total()).isGreaterThan(free.total() * (1 - 1e-9));
      assertOptimum(SOLVER.solve(table(6000, target).withNorm(norm)), free.total(), 1e-6);
    }
  }

  @Test
  void enginesMayDifferByTimeAndATargetMayBeOutOfReach() {
    List<double[][]> influences =
        List.of(new double[][] {{2}, {0}, {0}}, new double[][] {{0, 0}, {3, 4}, {0, 0}});
    Maneuver maneuver = SOLVER.solve(Correction.table(new double[] {5, 9}, influences, 4, 5, 0));
    assertOptimum(maneuver, 3, 1e-9);
    assertThat(maneuver.impulses()[0]).containsExactly(new double[] {2}, within(1e-9));
    assertThat(maneuver.impulses()[1]).containsExactly(new double[] {0.6, 0.8}, within(1e-6));
    assertThat(SOLVER.solve(Correction.table(new double[] {5, 9}, influences, 4, 5, 1e-3)).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void opposedThrustersOnEachAxisAreTheOneNorm() {
    double[] target = {0.3, 1, -0.2, 0, 0.1, 0};
    double[][] six = {{2, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
    for (Correction problem :
        List.of(
            table(90, target), Correction.over(Domain.interval(0, ORBIT), Models::hill, target))) {
      Maneuver maneuver = SOLVER.solve(problem.withThrusters(six));
      assertReaches(maneuver, Norm.ONE, target);
      assertOptimum(maneuver, SOLVER.solve(problem.withNorm(Norm.ONE)).total(), 1e-9);
    }
  }

  /** A push at t moves a mass by 10 - t, at a cost that is least for its effect at t = 4. */
  @Test
  void aVaryingCostMovesTheImpulse() {
    Correction push =
        Correction.over(Domain.interval(0, 9), t -> new double[][] {{10 - t}}, 12)
            .withCost(t -> (10 - t) * (1 + (t - 4) * (t - 4)));
    for (Correction problem : List.of(push, push.withThrusters(new double[] {3}))) {
      Maneuver maneuver = SOLVER.solve(problem);
      assertOptimum(maneuver, 12, 1e-9);
      assertThat(maneuver.times()).containsExactly(new double[] {4}, within(1e-5));
      assertThat(maneuver.sizes()).containsExactly(new double[] {2}, within(1e-5));
      assertThat(maneuver.costs()).containsExactly(new double[] {12}, within(1e-8));
    }
    assertThat(SOLVER.solve(push.withThrusters(new double[] {-1})).status())
        .isEqualTo(Status.INFEASIBLE);
  }
}
