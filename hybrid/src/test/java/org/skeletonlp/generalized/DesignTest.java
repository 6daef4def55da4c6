package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.SYMMETRIC;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.grid;
import static org.skeletonlp.generalized.Models.powers;
import static org.skeletonlp.generalized.Models.solver;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.ExperimentPlan;
import org.skeletonlp.problems.Measurements;

class DesignTest {
  private static final Measurements QUADRATIC = Measurements.over(SYMMETRIC, powers(2));

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "simplex-only"})
  void findsTheAOptimalDesignForAParabola(String policy) {
    ExperimentPlan plan = solver(policy).solve(Design.aOptimal(QUADRATIC));
    assertOptimum(plan, 8, 1e-9);
    assertThat(plan.points()).containsExactly(new double[] {-1, 0, 1}, within(1e-5));
    assertThat(plan.weights()).containsExactly(new double[] {0.25, 0.5, 0.25}, within(1e-5));
    assertThat(plan.efficiencyBound()).isBetween(1 - 1e-8, 1.0);
    assertThat(Norm.MAX.of(plan.sensitivityCurve().values())).isCloseTo(1, within(1e-8));
  }

  /** Two responses are best measured where they are wanted, with half of the runs at each. */
  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "simplex-only"})
  void aSingularDesignMayNeedPointsBetweenThoseOfTheScan(String policy) {
    for (int degree = 3; degree <= 5; degree++) {
      Measurements model = Measurements.over(Models.UNIT, powers(degree));
      ExperimentPlan plan =
          solver(policy)
              .solve(
                  Design.forTargets(model, powers(degree).apply(0.3), powers(degree).apply(0.75)));
      assertOptimum(plan, 4, 1e-7);
      assertThat(plan.efficiencyBound()).isGreaterThan(1 - 1e-7);
    }
  }

  @Test
  void aDesignEndsWhenRoundingKeepsItsGapOpen() {
    ExperimentPlan plan = SOLVER.solve(Design.aOptimal(Measurements.over(Models.UNIT, powers(5))));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.efficiencyBound()).isGreaterThan(1 - 1e-7);
    assertThat(plan.points()).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 5, 7})
  void anAOptimalDesignMeetsTheEquivalenceTheorem(int degree) {
    ExperimentPlan plan =
        SOLVER.solve(Design.aOptimal(Measurements.over(SYMMETRIC, powers(degree))));
    assertThat(plan.points()).hasSize(degree + 1);
    DMatrixRMaj inverse = new DMatrixRMaj(degree + 1, degree + 1);
    for (int k = 0; k <= degree; k++) {
      DMatrixRMaj h = new DMatrixRMaj(powers(degree).apply(plan.points()[k]));
      CommonOps_DDRM.multAddTransB(plan.weights()[k], h, h, inverse);
    }
    CommonOps_DDRM.invert(inverse);
    assertOptimum(plan, CommonOps_DDRM.trace(inverse), 1e-8);
    for (double t : grid(-1, 1, 501)) {
      DMatrixRMaj h = new DMatrixRMaj(powers(degree).apply(t));
      double sensitivity = Norm.EUCLIDEAN.of(CommonOps_DDRM.mult(inverse, h, null).data);
      assertThat(sensitivity * sensitivity / plan.criterion()).isLessThan(1 + 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void theBestDesignForASlopeIsSingular(String policy) {
    ExperimentPlan plan = solver(policy).solve(Design.cOptimal(QUADRATIC, 0, 1, 0));
    assertOptimum(plan, 1, 1e-9);
    assertThat(plan.points()).containsExactly(-1, 1);
    assertThat(plan.weights()).containsExactly(new double[] {0.5, 0.5}, within(1e-9));
  }

  @Test
  void anLMatrixAndItsTargetsGiveOneDesign() {
    double[][] l = {{1, 2, 0}, {2, 5, 3}, {0, 3, 9}};
    ExperimentPlan byTargets =
        SOLVER.solve(Design.forTargets(QUADRATIC, new double[] {1, 2, 0}, new double[] {0, 1, 3}));
    assertOptimum(SOLVER.solve(Design.lOptimal(QUADRATIC, l)), byTargets.criterion(), 1e-9);
    double[][] ends = {{2, 0, 2}, {0, 2, 0}, {2, 0, 2}};
    ExperimentPlan singular = SOLVER.solve(Design.lOptimal(QUADRATIC, ends));
    assertOptimum(singular, 4, 1e-9);
    assertThat(singular.points()).containsExactly(new double[] {-1, 1}, within(1e-6));
  }

  @Test
  void aFactorialTableGetsItsCorners() {
    List<double[]> rows = new ArrayList<>();
    for (int k = 0; k < 9; k++) {
      int first = k / 3 - 1;
      int second = k % 3 - 1;
      rows.add(new double[] {1, first, second, first * second});
    }
    ExperimentPlan plan =
        SOLVER.solve(Design.aOptimal(Measurements.table(rows.toArray(double[][]::new))));
    assertOptimum(plan, 4, 1e-9);
    assertThat(plan.candidates()).containsExactly(0, 2, 6, 8);
  }

  @Test
  void tooFewCandidatesEstimateNothing() {
    Measurements two = Measurements.over(Domain.points(0, 1), powers(2));
    assertThat(SOLVER.solve(Design.aOptimal(two)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void refusesAnLThatIsNotSemidefinite() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Design.lOptimal(QUADRATIC, new double[][] {{1, 2, 0}, {2, 1, 0}, {0, 0, 1}}))
        .withMessageContaining("semidefinite");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Design.lOptimal(QUADRATIC, new double[][] {{1, 0.5, 0}, {0, 1, 0}, {0, 0, 1}}))
        .withMessageContaining("symmetric");
  }
}
