package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.forSeeds;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Kind;
import org.skeletonlp.general.Planted.Shape;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.transform.presolve.Presolve;

class PresolveTest {
  private static final HybridSolver BARE = HybridSolver.builder().presolve(false).build();

  @Test
  void restoredBasisIsOptimalAsItStands() {
    int[] presolved = {0};
    forSeeds(
        1000,
        (random, seed) -> {
          Planted planted = Planted.optimal(random, shape(random), Kind.of(seed));
          Solution solution = throughPresolve(planted);
          if (solution != null) {
            presolved[0]++;
            assertThat(Expect.pivots(solution)).isZero();
          }
        });
    assertThat(presolved[0]).isGreaterThan(800);
  }

  @Test
  void reducedProgramHasTheSameStatus() {
    forSeeds(1000, (random, seed) -> throughPresolve(Planted.any(random, shape(random))));
  }

  @Test
  void chainOfEquationsVanishes() {
    ProgramBuilder model = LinearProgram.builder();
    int previous = model.variable("").cost(1).atLeast(1).index();
    for (int k = 0; k < 10_000; k++) {
      int next = model.variable("").cost(1).index();
      model.row("").term(next, 1).term(previous, -1).equalTo(1);
      previous = next;
    }
    ProgramData reduced =
        Presolve.of(ProgramData.of(model.build()), Checkpoint.NEVER_STOPS).inner();
    assertThat(reduced.rows() + reduced.columns()).isZero();
    assertThat(reduced.objectiveConstant()).isEqualTo(10_001 * 10_002 / 2.0);
  }

  @Test
  void declinesWhereNothingCanGo() {
    Lp lp = new Lp(2, 4);
    lp.a[0] = new double[] {1, -2, 3, -1};
    lp.a[1] = new double[] {2, 1, -5, -3};
    assertThat(Presolve.of(ProgramData.of(lp.build(Input.BUILDER)), Checkpoint.NEVER_STOPS))
        .isNull();
  }

  private static Shape shape(SplittableRandom random) {
    int m = random.nextInt(2, 25);
    int n = random.nextInt(2, 35);
    return new Shape(m, n, random.nextDouble(1.5, 4) / Math.max(m, n), random.nextInt(3) == 0);
  }

  /** Returns null if presolve declines. */
  private static Solution throughPresolve(Planted planted) {
    Lp lp = planted.lp().copy();
    int sign = lp.maximize ? -1 : 1;
    lp.maximize = false;
    lp.constant *= sign;
    for (int j = 0; j < lp.n; j++) {
      lp.c[j] *= sign;
    }
    ProgramData program = ProgramData.of(lp.build(Input.BUILDER));
    Presolve presolve = Presolve.of(program, Checkpoint.NEVER_STOPS);
    if (presolve == null) {
      return null;
    }
    Solution reduced = BARE.solve(presolve.inner());
    assertThat(reduced.status()).isEqualTo(planted.status());
    Answer undone = new Answer();
    presolve.undo(Answers.of(reduced), undone);
    Basis restored = undone.lead;
    assertThat(Answers.basicVariables(restored)).hasSize(lp.m);
    Solution whole = BARE.solve(program, restored);
    Expect.answer(program, Claim.of(whole), planted.status(), sign * planted.objective());
    if (planted.status() == Status.OPTIMAL) {
      assertThat(reduced.objective()).isCloseTo(whole.objective(), within(1e-7));
    }
    return whole;
  }
}
