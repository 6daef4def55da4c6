package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** Batches and the tuner on real programs. */
class ManySolvesTest {
  private final HybridSolver solver = HybridSolver.create();

  @Test
  void aBatchGivesExactlyTheAnswersOfSingleSolves() {
    List<LinearProgram> programs = new ArrayList<>(programs(300));
    programs.set(7, null);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      Batch batch = Batch.of(solver, 4, pool);
      for (var results : List.of(batch.solve(programs), batch.solve(programs.stream()).toList())) {
        assertThat(results).hasSameSizeAs(programs);
        assertThat(results.get(7).failure()).isPresent();
        assertThat(results.stream().filter(result -> result.index() != 7))
            .allSatisfy(result -> assertSame(result.answer(), programs.get((int) result.index())))
            .map(result -> result.answer().status())
            .contains(Status.OPTIMAL, Status.INFEASIBLE);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void noUsualPolicyDisagreesWithTheDefault() throws InterruptedException {
    Tuning tuning = Tuner.of(solver).withBudget(Duration.ofMillis(20)).tune(programs(20));
    assertThat(tuning.trials())
        .hasSizeGreaterThan(3)
        .map(PolicyTrial::verdict)
        .doesNotContain(PolicyTrial.Verdict.DISAGREED, PolicyTrial.Verdict.REFUSED);
    assertThat(tuning.trials()).map(PolicyTrial::policy).contains(tuning.best());
  }

  private void assertSame(Solution batched, LinearProgram program) {
    Solution single = solver.solve(program);
    assertThat(batched.status()).isEqualTo(single.status());
    assertThat(batched.primal()).isEqualTo(single.primal());
  }

  /** Of many shapes, so that each thread's working memory is reused for another. */
  private static List<LinearProgram> programs(int count) {
    SplittableRandom random = new SplittableRandom(5);
    return IntStream.range(0, count)
        .mapToObj(k -> program(1 + k % 5, k % 3 == 0 ? 6 : 6 + random.nextInt(900), random))
        .toList();
  }

  private static LinearProgram program(int rows, int columns, SplittableRandom random) {
    double[][] a = new double[rows][];
    Arrays.setAll(a, i -> random.doubles(columns, -1, 1).toArray());
    return LinearProgram.standardForm(
        a, random.doubles(rows, -1, 1).toArray(), random.doubles(columns, 1, 2).toArray());
  }
}
