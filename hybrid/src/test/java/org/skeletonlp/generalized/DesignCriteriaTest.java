package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.SYMMETRIC;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.powers;
import static org.skeletonlp.generalized.Models.unit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.ExperimentPlan;
import org.skeletonlp.problems.Experiments;
import org.skeletonlp.problems.Measurements;

/** The best shares under each criterion. */
class DesignCriteriaTest {
  private static double[] dosing(double t) {
    return new double[] {
      -21.8 * t * Math.exp(-0.05884 * t),
      21.8 * t * Math.exp(-4.298 * t),
      Math.exp(-0.05884 * t) - Math.exp(-4.298 * t)
    };
  }

  @ParameterizedTest
  @CsvSource({"D, 0.529133683989", "E, 0.2", "MV, 4", "I, 2.133333333333"})
  void aParabolaGetsItsEndsAndMiddle(Goal goal, double optimum) {
    ExperimentPlan plan = SOLVER.solve(goal.of(Measurements.over(SYMMETRIC, powers(2))));
    assertOptimum(plan, optimum, 1e-9);
    assertThat(plan.points()).containsExactly(-1, 0, 1);
    assertThat(plan.efficiencyBound()).isBetween(1 - 1e-9, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "A, 3, 29.9254755",
    "A, 5, 59.5047073",
    "D, 3, 0.474478207",
    "D, 5, 0.506858716",
    "E, 3, 0.2"
  })
  void theFullQuadraticOnThreeLevels(Goal goal, int factors, double optimum) {
    ExperimentPlan plan = SOLVER.solve(goal.of(quadratic(factors, Domain.points(-1, 0, 1))));
    assertOptimum(plan, optimum, 2e-9);
    assertThat(plan.efficiencyBound()).isGreaterThan(1 - 1e-9);
  }

  private static Experiments quadratic(int factors, Domain each) {
    return Experiments.ofFactors(Collections.nCopies(factors, each), Goal::quadratic);
  }

  @ParameterizedTest
  @ValueSource(doubles = {24, 25, 48, 100, 240, 333.3, 700, 1000})
  void theDosingDesignIsTheSameOnEveryInterval(double end) {
    Measurements times = Measurements.over(Domain.interval(0, end), DesignCriteriaTest::dosing);
    ExperimentPlan plan = SOLVER.solve(Design.aOptimal(times));
    assertOptimum(plan, 4.2353074, 1e-8);
    assertThat(plan.points()).containsExactly(new double[] {0.1965, 1.284, 23.2689}, within(1e-4));
    double[] area = {-21.8 / 0.05884 / 0.05884, 21.8 / 4.298 / 4.298, 1 / 0.05884 - 1 / 4.298};
    ExperimentPlan singular = SOLVER.solve(Design.cOptimal(times, area));
    assertOptimum(singular, 2193.8846, 2e-8);
    assertThat(singular.points()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"A, 21", "I, 11", "E, 0.5", "MV, 2"})
  void aFlatOptimumGetsAsFewPointsAsParameters(Goal goal, double optimum) {
    DoubleFunction<double[]> waves =
        t ->
            IntStream.rangeClosed(-5, 5)
                .mapToDouble(k -> k < 0 ? Math.sin(k * t) : Math.cos(k * t))
                .toArray();
    ExperimentPlan plan =
        SOLVER.solve(goal.of(Measurements.over(Domain.interval(0, 2 * Math.PI), waves)));
    assertOptimum(plan, optimum, 1e-9);
    assertThat(plan.weights()).hasSize(11);
  }

  /** The points are the ends and the roots of the Legendre polynomial's slope, in any units. */
  @ParameterizedTest
  @CsvSource({"0, 1", "0, 1e6", "1990, 2020", "-1e-9, 1e-9"})
  void theDOptimalCubicHasItsPointsBetweenTheNodes(double from, double to) {
    ExperimentPlan plan =
        SOLVER.solve(Design.dOptimal(Measurements.over(Domain.interval(from, to), powers(3))));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Arrays.stream(plan.points()).map(t -> (2 * t - from - to) / (to - from)).toArray())
        .containsExactly(new double[] {-1, -Math.sqrt(0.2), Math.sqrt(0.2), 1}, within(1e-4));
  }

  @Test
  void aBoxIsSearchedBetweenItsLatticePoints() {
    // The optimum of a product of models is the product of their optima.
    Experiments box =
        Experiments.ofFactors(
            List.of(SYMMETRIC, UNIT),
            x ->
                IntStream.range(0, 8)
                    .mapToDouble(k -> Math.pow(x[0], k % 4) * (k < 4 ? 1 : x[1]))
                    .toArray());
    double cubic =
        SOLVER.solve(Design.dOptimal(Measurements.over(SYMMETRIC, powers(3)))).objective();
    ExperimentPlan plan = SOLVER.solve(Design.dOptimal(box));
    assertOptimum(plan, cubic / 2, 1e-9);
    assertThat(plan.settings()).hasNumberOfRows(8);
    assertThat(plan.points()[2]).isCloseTo(-Math.sqrt(0.2), within(1e-4));
  }

  /** The optimum of a product of models is the product of theirs, each found on its own line. */
  @ParameterizedTest
  @CsvSource({"D, 0.5", "A, 0.5", "I, 0.5", "D, 0.002", "A, 0.002", "E, 0.002", "I, 0.002"})
  void dosesThatActInTheFirstSliverOfTheirRangesAreFound(Goal goal, double halfEffect) {
    Domain first = Domain.interval(0, 100);
    Domain second = Domain.interval(0, 1000);
    DoubleFunction<double[]> one = a -> emax(a, halfEffect);
    DoubleFunction<double[]> other = b -> emax(b, 3);
    Experiments both =
        Experiments.ofFactors(
            List.of(first, second),
            x ->
                Arrays.stream(one.apply(x[0]))
                    .flatMap(term -> Arrays.stream(other.apply(x[1])).map(each -> term * each))
                    .toArray());
    double product =
        SOLVER.solve(goal.of(Measurements.over(first, one))).objective()
            * SOLVER.solve(goal.of(Measurements.over(second, other))).objective();
    assertOptimum(SOLVER.solve(goal.of(both)), product, 1e-7);
  }

  @Test
  void effectsThatAddUpEachGetTheirOwnThreeDoses() {
    Domain doses = Domain.interval(0, 1000);
    int drugs = 6;
    Experiments added =
        Experiments.ofFactors(
            Collections.nCopies(drugs, doses),
            x ->
                IntStream.rangeClosed(0, 2 * drugs)
                    .mapToDouble(k -> k == 2 * drugs ? 1 : emax(x[k / 2], 0.3)[1 + k % 2])
                    .toArray());
    double alone =
        SOLVER.solve(Design.dOptimal(Measurements.over(doses, t -> emax(t, 0.3)))).objective();
    // The determinants multiply.
    double optimum = Math.pow(alone, 3.0 * drugs / (2 * drugs + 1));
    assertOptimum(SOLVER.solve(Design.dOptimal(added)), optimum, 1e-8);
  }

  private static double[] emax(double dose, double halfEffect) {
    double sum = halfEffect + dose;
    return new double[] {1, dose / sum, halfEffect * dose / (sum * sum)};
  }

  @Test
  void aCurvedRidgeIsFollowedToItsEnd() {
    // A first-order reaction at an Arrhenius rate, which is over in seconds at 400 K.
    Experiments reactor =
        Experiments.ofFactors(
            List.of(Domain.interval(0, 600), Domain.interval(300, 400)),
            x -> {
              double extent = x[0] * Math.exp(20 - 8000 / x[1]);
              double left = Math.exp(-extent);
              return new double[] {extent * left, extent * left / x[1], left};
            });
    ExperimentPlan plan = SOLVER.solve(Design.dOptimal(reactor));
    assertOptimum(plan, 7.63333043e-4, 1e-8);
    assertThat(plan.settings()[1]).containsExactly(new double[] {1, 400}, within(1e-4));
  }

  @Test
  void aPredictionIsBestMeasuredWhereItIsWanted() {
    double[] place = {0.3, 0.123};
    ExperimentPlan plan =
        SOLVER.solve(Design.cOptimal(quadratic(2, SYMMETRIC), Goal.quadratic(place)));
    assertOptimum(plan, 1, 1e-8);
    assertThat(plan.settings()).hasNumberOfRows(1);
    assertThat(plan.settings()[0]).containsExactly(place, within(1e-8));

    ExperimentPlan two =
        SOLVER.solve(
            Design.mvOptimal(
                Measurements.over(UNIT, powers(5)), powers(5).apply(0.3), powers(5).apply(0.75)));
    assertOptimum(two, 2, 1e-7);
    assertThat(two.points()).containsExactly(new double[] {0.3, 0.75}, within(1e-8));
  }

  @Test
  void aSingularOptimumWithManyProofsIsProved() {
    Experiments grid = quadratic(3, Domain.points(-1, 0, 1));
    assertOptimum(SOLVER.solve(Design.forTargets(grid, unit(10, 1), unit(10, 9))), 5, 1e-8);
  }

  /** Neither the figure nor its bound comes from the library here. */
  @ParameterizedTest
  @EnumSource
  void noOtherSharesBeatTheBound(Goal goal) {
    Random random = new Random(goal.name().hashCode());
    for (int trial = 0; trial < 12; trial++) {
      double[][] rows = Goal.randomRows(random, 20 + random.nextInt(40), 2 + random.nextInt(4));
      int[] groups = IntStream.range(0, rows.length).map(k -> k / 2).toArray();
      int size = trial % 2 + 1;
      Measurements table = Measurements.table(rows);
      ExperimentPlan plan =
          SOLVER.solve(goal.of(size == 1 ? table : Experiments.ofGroups(table, groups)));
      double[] weights = new double[rows.length];
      for (int i = 0; i < plan.weights().length; i++) {
        int first = plan.candidates()[i];
        Arrays.fill(weights, first, Math.min(rows.length, first + size), plan.weights()[i]);
      }
      double loss = goal.loss(rows, weights);
      assertOptimum(plan, goal.objective(loss), 1e-9);
      for (int first = 0; first < rows.length; first += size) {
        double[] other = Arrays.stream(weights).map(weight -> 0.999 * weight).toArray();
        for (int k = first; k < Math.min(rows.length, first + size); k++) {
          other[k] += 0.001;
        }
        assertThat(goal.loss(rows, other)).isGreaterThan(loss * (plan.efficiencyBound() - 1e-10));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"D", "A", "E"})
  void aSolveStopsAtTheEfficiencyAskedFor(Goal goal) {
    Design design = goal.of(Measurements.table(Goal.randomRows(new Random(1), 20_000, 6)));
    ExperimentPlan best = SOLVER.solve(design);
    ExperimentPlan early = SOLVER.solve(design.withEfficiency(0.9));
    assertThat(List.of(best.status(), early.status())).containsOnly(Status.OPTIMAL);
    double efficiency = goal.objective(best.objective()) / goal.objective(early.objective());
    assertThat(early.efficiencyBound()).isBetween(0.9, efficiency + 1e-9);
    assertThat(early.profile().stage(Stage.SIMPLEX).iterations())
        .isLessThan(best.profile().stage(Stage.SIMPLEX).iterations());
  }

  @Test
  void aTermThatOneCandidateHasIsFound() {
    double[][] rows = new double[30_000][];
    Arrays.setAll(rows, k -> new double[] {1, k / 29_999.0, k == 12_346 ? 1 : 0});
    ExperimentPlan plan = SOLVER.solve(Design.dOptimal(Measurements.table(rows)));
    assertOptimum(plan, 1 / 3.0, 1e-9);
    assertThat(plan.candidates()).containsExactly(0, 12_346, 29_999);
  }

  @ParameterizedTest
  @EnumSource
  void aRepeatedTermIsNamed(Goal goal) {
    ExperimentPlan plan =
        SOLVER.solve(
            goal.of(Measurements.over(SYMMETRIC, t -> new double[] {1, t, 0.1 + t / 3, t * t})));
    assertThat(plan.redundantTerms()).containsExactly(2);
    if (goal == Goal.I) {
      assertOptimum(plan, 32 / 15.0, 1e-9); // Predictions do not need every parameter.
    } else {
      assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(plan.objective()).isNaN();
      assertThat(plan.points()).isEmpty();
    }
  }

  @Test
  void theMeanVarianceIsThatOfThePredictionAndNotOfItsError() {
    Measurements noisy = Measurements.over(SYMMETRIC, powers(2), t -> 3);
    assertOptimum(SOLVER.solve(Design.iOptimal(noisy)), 9 * 32 / 15.0, 1e-9);
    Experiments plane =
        Experiments.ofFactors(
            List.of(SYMMETRIC, Domain.points(-1, 1)), x -> new double[] {1, x[0], x[1]});
    assertOptimum(SOLVER.solve(Design.iOptimal(plane)), 2 + 1 / 3.0, 1e-9);
  }

  @Test
  void aSolveThatIsStoppedKeepsAnHonestBound() {
    Design design = Design.aOptimal(quadratic(5, Domain.points(-1, 0, 1)));
    ExperimentPlan plan = HybridSolver.builder().iterationLimit(4).build().solve(design);
    assertThat(plan.status()).isEqualTo(Status.LIMIT_REACHED);
    assertThat(plan.efficiencyBound()).isStrictlyBetween(0.0, 59.5047073 / plan.objective());
    assertThat(Arrays.stream(plan.weights()).sum()).isCloseTo(1, withinPercentage(1e-10));
  }
}
