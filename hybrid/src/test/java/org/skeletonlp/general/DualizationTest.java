package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;

import org.junit.jupiter.api.Test;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Kind;
import org.skeletonlp.general.Planted.Shape;
import org.skeletonlp.model.Solution;
import org.skeletonlp.transform.Transform;
import org.skeletonlp.transform.WithoutCosts;
import org.skeletonlp.transform.dual.Dualization;

class DualizationTest {
  @Test
  void answersToTheDualProveThePrimalsAnswer() {
    forSeeds(
        1000,
        (random, seed) -> {
          Planted planted = Planted.any(random, Shape.small(random, seed % 5 == 0));
          ProgramData primal = ProgramData.of(planted.lp().build(Input.of(seed)));
          Answer answer = throughDual(primal);
          if (answer.verdict == Verdict.UNBOUNDED) {
            Transform pointSearch = new WithoutCosts(primal, answer.ray);
            pointSearch.undo(throughDual(pointSearch.inner()), answer);
          }
          Expect.answer(
              primal, Answers.claim(primal, answer), planted.status(), planted.objective());
        });
  }

  @Test
  void optimalBasisMapsToOneOfTheDual() {
    forSeeds(
        300,
        (random, seed) -> {
          Planted planted = Planted.optimal(random, Shape.small(random, false), Kind.PLAIN);
          ProgramData primal = ProgramData.of(planted.lp().build(Input.of(seed)));
          Dualization dualization = new Dualization(Checkpoint.NEVER_STOPS).of(primal);
          var start = dualization.inward(Start.of(SOLVER.solve(primal), primal)).basis();
          assertThat(Answers.basicVariables(start)).hasSize(primal.columns());
          Solution ofDual = SOLVER.solve(dualization.inner(), start);
          assertThat(-primal.objective().sign() * ofDual.objective())
              .isCloseTo(planted.objective(), within(1e-8));
        });
  }

  private static Answer throughDual(ProgramData primal) {
    Transform dualization = new Dualization(Checkpoint.NEVER_STOPS).of(primal);
    Answer answer = new Answer();
    dualization.undo(Answers.of(SOLVER.solve(dualization.inner())), answer);
    return answer;
  }
}
