package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.skeletonlp.general.Expect.SOLVER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.ColumnSources;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.Workspace;
import org.skeletonlp.model.ExactSolution;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

class ExactProofsTest {
  private static final HybridSolver DECIMAL = exact(Exactness.DECIMAL).build();
  private static final HybridSolver BINARY = exact(Exactness.BINARY).build();

  /** The exact work on these takes more than a test should. */
  private static final Pattern SLOW =
      Pattern.compile("pilot|d2q06c|dfl001|maros-r7|fit2p|greenbe|gosh");

  @TempDir Path folder;

  private static HybridSolver.Builder exact(Exactness exactness) {
    return HybridSolver.builder().exact(exactness);
  }

  private LinearProgram read(String text) throws IOException {
    return ModelFiles.read(Files.writeString(folder.resolve("model.lp"), text + "\nend\n"));
  }

  private ExactSolution prove(String text) throws IOException {
    Solution solution = DECIMAL.solve(read(text));
    assertThat(solution.exact().map(ExactSolution::status)).contains(solution.status());
    return solution.exact().orElseThrow();
  }

  @Test
  void aMaximumComesWithItsConstantPointAndDuals() throws IOException {
    ExactSolution proof = prove("max\n x + y + 0.1\nst\n a: 3 x + y <= 1\n b: x + 0.7 y <= 0.5");
    assertThat(proof.objective()).hasToString("57/70");
    assertThat(proof.primal()).hasToString("[0, 5/7]");
    assertThat(proof.value("y")).hasToString("5/7");
    assertThat(proof.dual()).hasToString("[0, 10/7]");
    assertThatIllegalStateException().isThrownBy(proof::farkas);
    assertThatIllegalStateException().isThrownBy(proof::ray);
    assertThatIllegalArgumentException().isThrownBy(() -> proof.value("z"));
  }

  @Test
  void theTwoReadingsCanDifferInStatus() throws IOException {
    LinearProgram program = read("min\n x\nst\n x + y = 0.3\n x = 0.1\n y = 0.2");
    assertThat(DECIMAL.solve(program).exact().orElseThrow().objective()).hasToString("1/10");
    assertThat(SOLVER.solve(program).status()).isEqualTo(Status.OPTIMAL);
    assertThat(SOLVER.solve(program).exact()).isEmpty();
    Solution binary = BINARY.solve(program);
    assertThat(binary.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(binary.objective()).isNaN();
    assertThat(binary.exact().orElseThrow().farkas()).hasToString("[-1, 1, 1]");
  }

  @Test
  void digitsThatDoublesLoseStillCount() throws IOException {
    assertThat(prove("min\n x\nst\n x >= 0.10000000000000000001").objective())
        .hasToString("10000000000000000001/100000000000000000000");
    assertThat(prove("min\n x\nst\n x >= 1.00000000000000000001\n x <= 1").status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(prove("min\n x - 1.00000000000000000001 y\nst\n x - y >= 0").status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aFarBoundHoldsEvenByAHair() throws IOException {
    String model = "max\n x\nst\n x <= 1000000000.00000000001\n y <= 1\nbounds\n x <= 1e9";
    assertThat(prove(model).objective()).hasToString("1000000000");
    assertThat(prove("max\n x\nst\n y <= 1\nbounds\n x <= 1e12").objective())
        .hasToString("1000000000000");
  }

  @Test
  void anUnboundedProgramHasAPointAndARay() throws IOException {
    ExactSolution proof = prove("max\n x\nst\n 3 x - y = 1");
    assertThat(proof.primal()).hasToString("[1/3, 0]");
    assertThat(proof.ray().get(0).doubleValue() * 3).isEqualTo(proof.ray().get(1).doubleValue());
    assertThat(proof.ray().get(0).signum()).isPositive();
    assertThatIllegalStateException().isThrownBy(proof::objective);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 <= y <= 2", "2.00000000000000000001 <= y <= 2"})
  void crossedBoundsAreTheirOwnProof(String bounds) throws IOException {
    ExactSolution proof = prove("min\n x\nst\n x + y <= 9\nbounds\n " + bounds);
    assertThat(proof.farkas()).hasToString("[0]");
    assertThatIllegalStateException().isThrownBy(proof::primal);
  }

  @Test
  void aLimitLeavesNoStatusUnproved() throws IOException {
    // Doubles cannot tell these costs apart, so one of the two orders needs an exact pivot.
    int stopped = 0;
    for (String costs : List.of("1.00000000000000000001 x + y", "x + 1.00000000000000000001 y")) {
      LinearProgram program = read("min\n " + costs + "\nst\n x + y = 1");
      long pivots = 0;
      while (HybridSolver.builder().iterationLimit(pivots).build().solve(program).status()
          != Status.OPTIMAL) {
        pivots++;
      }
      Solution cut = exact(Exactness.DECIMAL).iterationLimit(pivots).build().solve(program);
      assertThat(cut.exact().isEmpty()).isEqualTo(cut.status() == Status.LIMIT_REACHED);
      assertThat(cut.objective()).isEqualTo(1);
      stopped += cut.exact().isEmpty() ? 1 : 0;
    }
    assertThat(stopped).isEqualTo(1);
  }

  @Test
  void aCopyKeepsItsProofWhenTheWorkspaceMovesOn() {
    Workspace workspace = DECIMAL.toBuilder().build().newWorkspace();
    double[][] a = {{3, 7}};
    Solution kept = workspace.solve(a, new double[] {0.1}, new double[] {1, 1}).copy();
    Solution next = workspace.solve(a, new double[] {0.2}, new double[] {1, 9});
    assertThat(next.exact().orElseThrow().primal()).hasToString("[1/15, 0]");
    assertThat(kept.exact().orElseThrow().primal()).hasToString("[0, 1/70]");
  }

  @Test
  void whatCannotBeExactIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> exact(Exactness.BINARY).feasibilityTolerance(1e-7).build())
        .withMessageContaining("no feasibility tolerance");
    GeneralizedProgram sourced =
        GeneralizedProgram.of(
            new double[] {1}, ColumnSources.list(new double[][] {{1}}, new double[] {1}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DECIMAL.solve(sourced))
        .withMessageContaining("listed columns");
  }

  @Test
  void afiroHasItsPublishedOptimum() throws IOException {
    Solution solution = DECIMAL.solve(KnownAnswer.in("netlib/afiro").get(0).read());
    assertThat(solution.exact().orElseThrow().objective()).hasToString("-406659/875");
    assertThat(solution.objective()).isEqualTo(-406659.0 / 875);
  }

  @TestFactory
  Stream<DynamicTest> netlibModelsAreProved() throws IOException {
    return KnownAnswer.in("netlib").stream()
        .filter(known -> !SLOW.matcher(known.file()).find())
        .map(known -> dynamicTest(known.file(), () -> check(known)));
  }

  private static void check(KnownAnswer known) throws IOException {
    ExactSolution proof = DECIMAL.solve(known.read()).exact().orElseThrow();
    assertThat(proof.status()).isEqualTo(known.status());
    if (known.status() == Status.OPTIMAL) {
      assertThat(proof.objective().doubleValue())
          .isCloseTo(known.objective(), withinPercentage(1e-7));
    }
  }
}
