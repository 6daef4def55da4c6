package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.SOLVER;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.hybrid.CertificateChecker;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

class FeasibilityToleranceTest {
  private static final HybridSolver LENIENT =
      HybridSolver.builder().feasibilityTolerance(1e-7).build();

  /** Blocks of x + y = 1 in various units, with x and y typed to some digits of their thirds. */
  private static LinearProgram thirds(int blocks, double x, double y) {
    ProgramBuilder model = LinearProgram.builder();
    for (int k = 0; k < blocks; k++) {
      double unit = Math.pow(10, k % 7 * 3 - 6);
      int one = model.variable("").cost(1 / unit).index();
      int other = model.variable("").cost(2 / unit).index();
      model.row("").term(one, 1).term(other, 1).between(unit, unit);
      model.row("").term(one, 1).between(x * unit, x * unit);
      model.row("").term(other, 1).between(y * unit, y * unit);
    }
    model.row("").term(model.variable("apart").cost(-1).index(), 1).atMost(5);
    return model.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 100})
  void roundedNumbersNeedTheWiderTolerance(int blocks) {
    LinearProgram program = thirds(blocks, 0.33333333, 0.66666666);
    Solution strict = SOLVER.solve(program);
    assertThat(strict.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(strict.infeasibility()).isCloseTo(5e-9, within(1e-10));

    Solution lenient = LENIENT.solve(program);
    assertThat(lenient.status()).isEqualTo(Status.OPTIMAL);
    assertThat(lenient.objective()).isCloseTo(blocks * 5.0 / 3 - 5, within(blocks * 3e-8));
    assertThat(lenient.residuals().primal()).isPositive();
    assertThat(lenient.value("apart")).isEqualTo(5);
    assertThat(lenient.infeasibility()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void thirteenDigitsPassByDefault(int blocks) {
    Solution solution = SOLVER.solve(thirds(blocks, 0.3333333333333, 0.6666666666666));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(blocks * 5.0 / 3 - 5, within(1e-10));
  }

  @Test
  void aRealConflictStaysInfeasible() {
    LinearProgram program = thirds(3, 0.333333, 0.666666);
    assertThat(LENIENT.solve(program).status()).isEqualTo(Status.INFEASIBLE);
    CertificateChecker.check(program, LENIENT.solve(program));
  }

  @Test
  void aGraveConflictBehindASlightOneIsTheOneReported() {
    for (int grave = 0; grave < 2; grave++) {
      double[] sides = {1, 1 + 1e-9, 1, 1 + 1e-9};
      sides[2 * grave + 1] = 1.001;
      double[][] a = {{1e6, 0}, {1e6, 0}, {0, 1}, {0, 1}};
      LinearProgram program = LinearProgram.builder(a).equalTo(sides).build();
      Solution answer = LENIENT.solve(program);
      assertThat(answer.infeasibility()).isGreaterThan(1e-7);
      CertificateChecker.check(program, answer);
    }
  }

  @Test
  void aFeasibleProgramKeepsItsAnswer() {
    LinearProgram program = thirds(3, 0.25, 0.75);
    assertThat(LENIENT.solve(program).primal()).isEqualTo(SOLVER.solve(program).primal());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-9, 1, Double.NaN})
  void refusesAToleranceOutOfRange(double share) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HybridSolver.builder().feasibilityTolerance(share))
        .withMessageContaining("feasibility tolerance");
  }
}
