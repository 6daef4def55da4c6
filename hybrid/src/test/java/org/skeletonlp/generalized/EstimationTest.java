package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.chebyshev;
import static org.skeletonlp.generalized.Models.dot;
import static org.skeletonlp.generalized.Models.grid;
import static org.skeletonlp.generalized.Models.powers;
import static org.skeletonlp.generalized.Models.solver;
import static org.skeletonlp.generalized.Models.unit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Estimate;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.Graph;
import org.skeletonlp.problems.Measurements;

class EstimationTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 1, 7, 100})
  void plainPowersGiveTheChebyshevCoefficients(double end) {
    for (int degree = 1; degree <= 10; degree++) {
      Measurements measurements = Measurements.over(Domain.interval(0, end), powers(degree));
      for (int k = 0; k <= degree; k++) {
        Estimation problem = Estimation.of(measurements, unit(degree + 1, k));
        double exact = chebyshev(degree, k) / Math.pow(end, k);
        for (String policy : List.of("one-iteration", "simplex-only")) {
          assertOptimum(solver(policy).solve(problem), exact, degree <= 6 ? 1e-9 : 1e-7);
        }
      }
    }
  }

  /** Rounding at the far end of the interval must not blur the search at the near end. */
  @Test
  void aSlopeStaysAccurateAtAHighDegree() {
    Measurements model = Measurements.over(UNIT, powers(14));
    assertOptimum(SOLVER.solve(Estimation.of(model, unit(15, 1))), chebyshev(14, 1), 2e-7);
  }

  @Test
  void theSkeletonAloneGivesTheChebyshevCoefficients() {
    for (int degree = 1; degree <= 5; degree++) {
      Measurements measurements = Measurements.over(UNIT, powers(degree));
      for (int k = 0; k <= degree; k++) {
        Estimation problem = Estimation.of(measurements, unit(degree + 1, k));
        assertOptimum(solver("skeleton-only").solve(problem), chebyshev(degree, k), 1e-9);
      }
    }
  }

  @Test
  void measuresAtTheChebyshevExtremaBetweenTheNodesOfACoarseScan() {
    Measurements measurements = Measurements.over(UNIT.withResolution(100), powers(7));
    Estimate estimate = SOLVER.solve(Estimation.of(measurements, unit(8, 7)));
    assertOptimum(estimate, Math.pow(2, 13), 1e-9);
    double[] extrema = Arrays.stream(grid(0, Math.PI, 7)).map(a -> (1 - Math.cos(a)) / 2).toArray();
    assertThat(estimate.times()).containsExactly(extrema, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void theEstimateIsUnbiasedAndItsDualCurveProvesIt(String policy) {
    DoubleUnaryOperator bound = t -> 0.5 + t * t;
    double[] target = {0.3, 1, -2};
    Measurements measurements = Measurements.over(Domain.interval(0, 3), Models::harmonic, bound);
    Estimate estimate = solver(policy).solve(Estimation.of(measurements, target));
    double[] times = estimate.times();
    double[] sum = new double[3];
    double worst = 0;
    for (int k = 0; k < times.length; k++) {
      worst += Math.abs(estimate.weights()[k]) * bound.applyAsDouble(times[k]);
      for (int i = 0; i < 3; i++) {
        sum[i] += estimate.weights()[k] * Models.harmonic(times[k])[i];
      }
    }
    assertThat(sum).containsExactly(target, within(1e-8));
    assertOptimum(estimate, worst, 1e-9);
    assertOptimum(estimate, dot(estimate.dual(), target), 1e-9);
    assertOptimum(estimate, estimate.lowerBound(), 1e-9);
    for (double t : grid(0, 3, 10_007)) {
      assertThat(Math.abs(dot(estimate.dual(), Models.harmonic(t))) / bound.applyAsDouble(t))
          .isLessThan(1 + 1e-9);
    }
    Graph curve = estimate.dualCurve();
    assertThat(curve.points()).isSorted().contains(times);
    assertThat(Norm.MAX.of(curve.values())).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void aTableNamesItsCandidates(String policy) {
    double[][] rows = {{1, 0}, {1, 1}, {1, 1}, {1, 0.5}};
    double[] times = {10, 20, 20, 15};
    Estimate estimate =
        solver(policy)
            .solve(Estimation.of(Measurements.table(times, rows, new double[] {1, 3, 2, 9}), 0, 1));
    assertOptimum(estimate, 3, 1e-12);
    assertThat(estimate.candidates()).containsExactly(0, 2);
    assertThat(estimate.times()).containsExactly(10, 20);
    assertThat(estimate.weights()).containsExactly(new double[] {-1, 1}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void aSingleMeasurementBetweenNodesCanBeTheAnswer(String policy) {
    double[] target = powers(3).apply(1 / Math.PI);
    Estimate estimate =
        solver(policy).solve(Estimation.of(Measurements.over(UNIT, powers(3)), target));
    assertOptimum(estimate, 1, 1e-9);
    assertThat(estimate.times()).containsExactly(new double[] {1 / Math.PI}, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void dependentTermsLeaveSomeTargetsOutOfReach(String policy) {
    Measurements measurements =
        Measurements.over(
            UNIT, t -> new double[] {1, Math.pow(Math.sin(t), 2), Math.cos(2 * t), 0});
    assertOptimum(
        solver(policy).solve(Estimation.of(measurements, 0, 1, -2, 0)),
        2 / Math.pow(Math.sin(1), 2),
        1e-9);
    for (int k = 0; k < 4; k++) {
      Estimate estimate = solver(policy).solve(Estimation.of(measurements, unit(4, k)));
      assertThat(estimate.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(estimate.times()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void aZeroTargetNeedsNoMeasurement(String policy) {
    Estimate estimate =
        solver(policy).solve(Estimation.of(Measurements.over(UNIT, powers(2)), 0, 0, 0));
    assertOptimum(estimate, 0, 0);
    assertThat(estimate.times()).isEmpty();
  }

  @Test
  void severalIntervalsAreSearchedAndTheirGapIsNot() {
    Domain domain = Domain.interval(-1, -0.5).union(Domain.interval(0.5, 1));
    Estimate estimate = SOLVER.solve(Estimation.of(Measurements.over(domain, powers(2)), 0, 0, 1));
    assertOptimum(estimate, 2 / 0.75, 1e-9);
    assertThat(Arrays.stream(estimate.times())).allMatch(domain::contains);
    assertThat(Arrays.stream(estimate.dualCurve().values()).filter(Double::isNaN)).hasSize(1);
  }

  @Test
  void aLimitGivesTheBestEstimateSoFar() {
    Estimation problem = Estimation.of(Measurements.over(UNIT, powers(8)), unit(9, 8));
    for (int limit = 0; limit < 12; limit++) {
      Estimate estimate = HybridSolver.builder().iterationLimit(limit).build().solve(problem);
      assertThat(estimate.status()).isEqualTo(Status.LIMIT_REACHED);
      assertThat(estimate.lowerBound()).isLessThanOrEqualTo(32768.001);
      assertThat(estimate.objective() < 32767.999).isFalse();
      assertThat(estimate.dualCurve().points()).isNotEmpty();
    }
  }

  @Test
  void refusesBadInputByName() {
    Measurements measurements = Measurements.over(UNIT, powers(2));
    Estimation problem = Estimation.of(measurements, 0, 1, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Estimation.of(measurements, 0, 1))
        .withMessage("the target has 2 entries, but the model has 3 parameters");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.startingAt(0, 0.5, 2))
        .withMessage("the start time 2.0 is not in [0.0, 1.0]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.startingAt(0.1, 0.5, 0.5))
        .withMessageStartingWith("no unbiased estimate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Measurements.over(UNIT, powers(2), t -> 0.5 - t))
        .withMessageEndingWith("but is 0.0 at t = 0.5");
    assertOptimum(SOLVER.solve(problem.startingAt(0.1, 0.2, 0.3, 0.4, 0.9)), 8, 1e-9);
  }
}
