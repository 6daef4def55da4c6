package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.Basis;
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

  /** The interrupt comes as the stage starts, so nothing but its own checks can end it. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInterruptEndsALongPreparation(boolean warm) {
    LinearProgram large = Gaussian.program(300, 900, 1);
    HybridSolver solver =
        HybridSolver.builder().listener(event -> Thread.currentThread().interrupt()).build();
    Solution solution =
        warm
            ? solver.solve(large, Basis.ofColumns(large, IntStream.range(0, 300).toArray()))
            : solver.solve(large);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.CANCELLED);
    assertThat(solution.objective()).isNaN();
    assertThat(solution.basis()).isEmpty();
  }

  @Test
  void aCopyOutlivesTheWorkspacesNextSolve() {
    Workspace workspace = HybridSolver.create().newWorkspace();
    Solution kept = workspace.solve(PROGRAM).copy();
    workspace.solve(Gaussian.program(3, 50, 1));
    Solution expected = HybridSolver.create().solve(PROGRAM);
    assertThat(kept.primal()).isEqualTo(expected.primal());
    assertThat(kept.dual()).isEqualTo(expected.dual());
    assertThat(iterations(kept)).isEqualTo(iterations(expected));
  }

  @Test
  void aCopyKeepsTheDataThatTheWorkspaceWouldOverwrite() {
    Workspace workspace = HybridSolver.create().newWorkspace();
    Solution kept =
        workspace.solve(new double[][] {{2, 4}}, new double[] {8}, new double[] {1, 3}).copy();
    workspace.solve(new double[][] {{5, 7}}, new double[] {1}, new double[] {9, 2});
    assertThat(kept.rowActivities()).containsExactly(8);
    assertThat(kept.reducedCosts()).containsExactly(0, 1);
    assertThat(kept.ranging().cost(0).upper()).isEqualTo(1.5);
  }

  private static long iterations(Solution solution) {
    return solution.profile().stages().stream().mapToLong(StageProfile::iterations).sum();
  }
}
