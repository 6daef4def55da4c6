package org.skeletonlp.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.model.Status;

class WorkloadTest {
  private static final Shape SHAPE = new Shape(6, 400);

  @ParameterizedTest
  @EnumSource(Family.class)
  void aPeerConfirmsTheProvenAnswers(Family family) {
    Shape shape = family.isTall() ? new Shape(40, 3) : SHAPE;
    Workload workload = Workload.of(family.toString(), shape, 3);
    for (int k = 0; k < workload.size(); k++) {
      try (Peer.Model model =
          Peer.named("glop", Duration.ofMinutes(1)).load(workload.instance(k))) {
        Answer peer = model.solve();
        assertThat(workload.answers().get(k).judge(peer.status(), peer.objective(), 1e-6))
            .isEqualTo(Verdict.RIGHT);
      }
    }
  }

  @ParameterizedTest
  @FieldSource("org.skeletonlp.bench.workload.Family#MAPPED")
  void aBadStartIsFeasibleAndCostly(Family family) {
    Workload workload = Workload.of(family.toString(), SHAPE, 3);
    for (int k = 0; k < workload.size(); k++) {
      DenseLp lp = workload.instance(k);
      double[] x = workload.badStarts()[k];
      assertThat(Arrays.stream(x).min().orElseThrow()).isNotNegative();
      for (int i = 0; i < SHAPE.rows(); i++) {
        double[] row = lp.a()[i];
        double activity = IntStream.range(0, x.length).mapToDouble(j -> row[j] * x[j]).sum();
        assertThat(activity).isCloseTo(lp.b()[i], within(1e-7));
      }
      assertThat(BadStart.cost(lp, x)).isGreaterThan(1.2 * workload.answers().get(k).objective());
    }
  }

  @Test
  void otherUnitsStateTheSameProblem() {
    double plain = optimum(Family.RANDOM);
    assertThat(optimum(Family.UNITS_COSTS) / plain).isCloseTo(750, within(1e-6));
    assertThat(optimum(Family.UNITS_B) / plain).isCloseTo(40_000, within(1e-4));
    assertThat(optimum(Family.UNITS_ROWS) / plain).isCloseTo(1, within(1e-9));
    assertThat(optimum(Family.UNITS) / plain).isCloseTo(3e7, within(0.1));
  }

  private static double optimum(Family family) {
    return Workload.of(family.toString(), SHAPE, 1).answers().get(0).objective();
  }

  @Test
  void theExactOptimaAreChebyshevCoefficients() {
    // T_3(2t - 1) = 32 t^3 - 48 t^2 + 18 t - 1.
    assertThat(new PowerEstimation(3).answers())
        .map(Answer::objective)
        .containsExactly(18.0, 48.0, 32.0);
  }

  @Test
  void onlyTheRightStatusAndOptimumAreRight() {
    Answer right = Answer.parse("OPTIMAL 200");
    assertThat(right.judge(Status.OPTIMAL, 200.00001, 1e-7)).isEqualTo(Verdict.RIGHT);
    assertThat(right.judge(Status.OPTIMAL, 200.0001, 1e-7)).isEqualTo(Verdict.WRONG);
    assertThat(right.judge(Status.OPTIMAL, Double.NaN, 1e-7)).isEqualTo(Verdict.WRONG);
    assertThat(right.judge(Status.INFEASIBLE, 200, 1e-7)).isEqualTo(Verdict.WRONG);
    assertThat(right.judge(Status.IMPRECISE, 200, 1e-7)).isEqualTo(Verdict.FAILED);
    assertThat(right.judge(Status.LIMIT_REACHED, 200, 1e-7)).isEqualTo(Verdict.TIME_OUT);
  }
}
