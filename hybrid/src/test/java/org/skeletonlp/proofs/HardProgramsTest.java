package org.skeletonlp.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.model.Status;

/** The promise, on seeded programs of every hard kind. {@link Sweep} makes longer runs. */
class HardProgramsTest {
  static final int EFFORT = Integer.getInteger("skeletonlp.effort", 1);

  @Test
  void noAnswerIsWrongOrImprecise() {
    Sweep sweep = new Sweep(LongStream.range(0, 30L * Trial.ROUND * EFFORT));
    assertThat(sweep.failures()).as("%n%s", sweep.table()).isEmpty();
    for (Sweep.Counts counts : sweep.byKind.values()) {
      assertThat(counts.cases).containsKeys(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
      // Overflow excuses a point from its check, so it must stay as rare as such programs are.
      assertThat(counts.cases.getOrDefault(Grade.OVERFLOW, 0L)).isLessThan(EFFORT);
    }
  }

  @Test
  void aStockThatHalvesForAHundredPeriodsGetsItsAnswer() {
    for (int seed = 0; seed < 24 * EFFORT; seed++) {
      Model model = Structures.stock(new Dice(seed), 100, 0, 0.5);
      Trial.Setup setup = Trial.USUAL.get(seed % Trial.USUAL.size());
      Trial trial = new Trial(seed, Kind.STOCK, Form.SPARSE, model, model.sparse(false), setup);
      Trial.Result result = trial.run();
      assertThat(result.grade()).as(trial.describe(result)).isEqualTo(Grade.RIGHT);
    }
  }
}
