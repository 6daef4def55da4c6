package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.model.Status;

class LimitsTest {
  private static final LinearProgram PROGRAM = Gaussian.program(6, 3000, 2);

  @ParameterizedTest
  @ValueSource(strings = {"default", "iterations=3", "skeleton-only", "simplex-only"})
  void everyIterationLimitIsKeptAndGivesTheBestPointSoFar(String policy) {
    Solution whole = Gaussian.under(policy).build().solve(PROGRAM);
    double last = Double.POSITIVE_INFINITY;
    for (long limit = 0; limit < iterations(whole); limit++) {
      Solution cut = Gaussian.under(policy).iterationLimit(limit).build().solve(PROGRAM);
      assertThat(cut.status()).isEqualTo(Status.LIMIT_REACHED);
      assertThat(iterations(cut)).isEqualTo(limit);
      if (Double.isFinite(last) || !Double.isNaN(cut.objective())) {
        assertThat(cut.objective()).isBetween(whole.objective() - 1e-9, last + 1e-9);
        assertThat(cut.residuals().primal()).isLessThan(1e-9);
        last = cut.objective();
      }
    }
    assertThat(last).isFinite();
    Solution enough =
        Gaussian.under(policy).iterationLimit(iterations(whole)).build().solve(PROGRAM);
    assertThat(enough.status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @EnumSource(names = {"PREPARE", "SKELETON", "CROSSOVER", "SIMPLEX"})
  void anInterruptStopsTheStageThatItArrivesIn(Stage stage) {
    SolveListener interrupter =
        event -> {
          if (event.stage() == stage) {
            Thread.currentThread().interrupt();
          }
        };
    Solution solution = HybridSolver.builder().listener(interrupter).build().solve(PROGRAM);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.CANCELLED);
    assertThat(solution.profile().stage(stage).iterations()).isZero();
    double handedOver = solution.profile().stage(Stage.SKELETON).objectiveAfter();
    assertThat(Double.isNaN(handedOver)).isEqualTo(stage.compareTo(Stage.SKELETON) <= 0);
    assertThat(solution.objective()).isCloseTo(handedOver, within(1e-9));
  }

  @Test
  void aSpentTimeLimitStopsBeforeAnyIteration() {
    Solution solution = HybridSolver.builder().timeLimit(Duration.ZERO).build().solve(PROGRAM);
    assertThat(solution.status()).isEqualTo(Status.LIMIT_REACHED);
    assertThat(iterations(solution)).isZero();
    assertThatIllegalStateException().isThrownBy(solution::ranging);
  }

  private static long iterations(Solution solution) {
    return solution.profile().stages().stream().mapToLong(StageProfile::iterations).sum();
  }
}
