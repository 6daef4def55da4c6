package org.skeletonlp.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.judge.JudgeTest.claim;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.FoundColumns;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Status;

/** The source has the columns (1, t) of cost 1 + t^2 for t in 0, 1, 2, and the target is (1, 1). */
class SourceJudgeTest {
  private static final ColumnSource SOURCE =
      (costWeight, y, sink) ->
          IntStream.range(0, 3).forEach(t -> sink.offer(1 + t * t, JudgeTest.of(1, t), t));

  private final SourceJudge judge =
      new SourceJudge(
          Kernels.plain(), GeneralizedProgram.of(JudgeTest.of(1, 1), SOURCE), () -> true);

  @Test
  void acceptsAPointWhoseGapIsClosed() {
    assertThat(judge.hear(found(1), claim(Verdict.OPTIMAL, JudgeTest.of(1), JudgeTest.of(1, 1))))
        .isEqualTo(Doubt.NONE);
    assertThat(judge.rule(null).objective(Sense.MINIMIZE)).isEqualTo(2);
  }

  @Test
  void refusesAnOptimumOfTheFoundColumnsAlone() {
    judge.hear(found(0, 2), claim(Verdict.OPTIMAL, JudgeTest.of(0.5, 0.5), JudgeTest.of(1, 2)));
    assertThat(judge.rule(null).status()).isEqualTo(Status.IMPRECISE);
  }

  @Test
  void refusesDualsThatLeaveAGap() {
    judge.hear(found(0, 2), claim(Verdict.OPTIMAL, JudgeTest.of(0.5, 0.5), JudgeTest.of(1, 1)));
    Ruling ruling = judge.rule(null);
    assertThat(ruling.status()).isEqualTo(Status.IMPRECISE);
    assertThat(ruling.residuals().gap()).isEqualTo(1);
  }

  @Test
  void givesNoObjectiveToAPointThatMissesTheTarget() {
    judge.hear(found(0), claim(Verdict.OPTIMAL, JudgeTest.of(1), JudgeTest.of(1, 0)));
    Ruling ruling = judge.rule(null);
    assertThat(ruling.status()).isEqualTo(Status.IMPRECISE);
    assertThat(ruling.objective(Sense.MINIMIZE)).isNaN();
  }

  @Test
  void refusesAFarkasVectorOfTheFoundColumnsAlone() {
    judge.hear(found(0), claim(Verdict.INFEASIBLE, JudgeTest.of(), JudgeTest.of(0, 1)));
    assertThat(judge.rule(null).status()).isEqualTo(Status.IMPRECISE);
  }

  @Test
  void refusesSuchAVectorEvenIfItsProductsUnderflow() {
    judge.hear(found(0), claim(Verdict.INFEASIBLE, JudgeTest.of(), JudgeTest.of(0, 1e-310)));
    assertThat(judge.rule(null).status()).isEqualTo(Status.IMPRECISE);
  }

  @Test
  void refusesARayThatLeavesTheRows() {
    Answer claim = claim(Verdict.UNBOUNDED, JudgeTest.of(1), JudgeTest.of(0, 0));
    claim.ray.add(0, 1);
    judge.hear(found(1), claim);
    assertThat(judge.rule(null).status()).isEqualTo(Status.IMPRECISE);
  }

  private static FoundColumns found(int... places) {
    FoundColumns found = new FoundColumns(JudgeTest.of(1, 1));
    for (int t : places) {
      found.add(new WeightedColumn(0, 0, 1 + t * t, JudgeTest.of(1, t), t));
    }
    return found;
  }
}
