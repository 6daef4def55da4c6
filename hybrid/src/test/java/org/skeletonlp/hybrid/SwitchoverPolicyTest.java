package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;

class SwitchoverPolicyTest {
  private static final LinearProgram PROGRAM = Gaussian.program(7, 200, 3);
  private static final double OPTIMUM = HybridSolver.create().solve(PROGRAM).objective();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "default                | 1 | one iteration is done",
        "one-iteration          | 1 | one iteration is done",
        "iterations=3           | 3 | iterations=3 is reached",
        "iterations=9, scans=1  | 1 | scans=1 is reached",
        "min-gain=10            | 2 | the last gain fell below min-gain=10",
        "time=0ms               | 0 | time=0ms is reached",
        "time=5min,iterations=2 | 2 | iterations=2 is reached",
        "simplex-only           | 0 | the policy is simplex-only"
      })
  void theFirstRuleToFireEndsTheSkeleton(String policy, long iterations, String reason) {
    Profile profile = solved(Gaussian.under(policy).build(), PROGRAM).profile();
    assertThat(profile.stage(Stage.SKELETON).iterations()).isEqualTo(iterations);
    assertThat(profile.stage(Stage.SKELETON).skipped()).isEqualTo(iterations == 0);
    assertThat(profile.switchReason()).isEqualTo(reason);
  }

  @Test
  void aUsersPolicySeesTheProgress() {
    List<Double> objectives = new ArrayList<>();
    SwitchoverPolicy policy =
        progress -> {
          assertThat(progress.rows()).isEqualTo(7);
          assertThat(progress.columns()).isEqualTo(200);
          objectives.add(progress.objective());
          return progress.objective() < 1.02 * OPTIMUM;
        };
    Solution solution = solved(HybridSolver.builder().policy(policy).build(), PROGRAM);
    assertThat(objectives.remove(0)).isNaN();
    assertThat(objectives).hasSizeGreaterThan(1).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(solution.profile().switchReason()).contains("caller's policy");
    assertThat(solution.objective()).isCloseTo(OPTIMUM, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 16, 24, 32})
  void theDefaultRunsItsIterationAndTheCrossoverIsNoWorse(int rows) {
    for (int seed = 0; seed < 20; seed++) {
      Profile profile = solved(HybridSolver.create(), Gaussian.program(rows, 2000, seed)).profile();
      StageProfile crossover = profile.stage(Stage.CROSSOVER);
      assertThat(profile.stage(Stage.SKELETON).iterations()).as("seed %d", seed).isEqualTo(1);
      assertThat(crossover.objectiveAfter()).isLessThan(crossover.objectiveBefore() * (1 + 1e-9));
    }
  }

  @Test
  void aCrossoverFromManyColumnsNeverRaisesTheCost() {
    Gaussian data = new Gaussian(5, 60, 1);
    for (int i = 0; i < 5; i++) {
      data.b[i] = Arrays.stream(data.a[i]).sum();
    }
    double[] ones = new double[60];
    Arrays.fill(ones, 1);
    List<Double> objectives = new ArrayList<>();
    SolveListener listener =
        event -> {
          if (event.stage() == Stage.CROSSOVER) {
            objectives.add(Math.rint(1e8 * event.objective()));
          }
        };
    LinearProgram program = LinearProgram.standardForm(data.a, data.b, data.c);
    Solution solution =
        Gaussian.under("simplex-only").listener(listener).build().solveFrom(program, ones);
    CertificateChecker.check(program, solution);
    assertThat(objectives).hasSize(62).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void tooManyRowsAreSkippedByDefaultAndRefusedIfAskedFor() {
    Gaussian data = new Gaussian(3, 400, 1);
    LinearProgram boxed =
        LinearProgram.builder(data.a).minimize(data.c).equalTo(data.b).bounds(0, 1).build();
    StageProfile skeleton = solved(HybridSolver.create(), boxed).profile().stage(Stage.SKELETON);
    assertThat(skeleton.skipped()).isTrue();
    assertThat(skeleton.note()).contains("too costly");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Gaussian.under("one-iteration").build().solve(boxed))
        .withMessageContainingAll("at most 256 rows", "403", "simplex-only");
  }

  @Test
  void textIsReadLooselyAndWrittenSoThatItReadsBack() {
    SwitchoverPolicy policy = SwitchoverPolicy.parse(" Min-Gain = 0.5 , time=5 ms");
    assertThat(policy).hasToString("min-gain=0.5,time=5ms");
    assertThat(SwitchoverPolicy.parse(policy.toString())).isEqualTo(policy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fast", "iterations=-1", "scans=1.5", "min-gain=nan", "time=5", "simplex-only"})
  void aFaultyRuleIsNamed(String rule) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SwitchoverPolicy.parse("scans=9," + rule))
        .withMessageContaining("'" + rule + "'");
  }

  private static Solution solved(HybridSolver solver, LinearProgram program) {
    Solution solution = solver.solve(program);
    CertificateChecker.check(program, solution);
    return solution;
  }
}
