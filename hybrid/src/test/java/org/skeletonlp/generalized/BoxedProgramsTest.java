package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.assertOptimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.skeletonlp.hybrid.CertificateChecker;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;

/** Wide programs of boxed columns, which are solved on a band of them. */
class BoxedProgramsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Mixes every kind of row and bound, with ties, zeros and uneven scales by turns. */
  private static LinearProgram program(int seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(7);
    int columns = 4096 + random.nextInt(3000);
    boolean tied = seed % 2 == 0;
    double[][] a = new double[rows][columns];
    double[] costs = new double[columns];
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    double[] activity = new double[rows];
    double position = seed % 5 == 0 ? 0.002 : random.nextDouble();
    for (int j = 0; j < columns; j++) {
      double size = seed % 3 == 0 ? Math.exp(3 * random.nextGaussian()) : 1;
      costs[j] = size * (tied ? random.nextInt(5) - 2 : random.nextGaussian());
      lower[j] = random.nextInt(3) - 1;
      upper[j] = lower[j] + random.nextInt(4);
      double x = lower[j] + position * (upper[j] - lower[j]);
      upper[j] = seed % 7 < 2 && random.nextInt(500) == 0 ? INFINITY : upper[j];
      for (int i = 0; i < rows; i++) {
        boolean zero = i > 3 && random.nextInt(1000) > 1;
        a[i][j] = zero ? 0 : size * (tied ? random.nextInt(3) : 1 + random.nextGaussian());
        activity[i] += x * a[i][j];
      }
    }
    activity[0] *= seed % 11 == 0 ? -30 : 1;
    double[] least = Arrays.stream(activity).map(b -> b - width(random)).toArray();
    double[] most = Arrays.stream(activity).map(b -> b + width(random)).toArray();
    return LinearProgram.builder(a)
        .maximize(costs)
        .atLeast(least)
        .atMost(most)
        .bounds(lower, upper)
        .build();
  }

  private static double width(Random random) {
    return new double[] {0, 0, 0, 10, INFINITY}[random.nextInt(5)];
  }

  @Test
  void everyAnswerIsProvedAtTheFirstAttempt() {
    List<Status> statuses = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("n", 60); seed++) {
      LinearProgram program = program(seed);
      Solution solution = SOLVER.solve(program);
      CertificateChecker.check(program, solution);
      assertThat(solution.profile().stage(Stage.VERIFY).note()).as("seed %d", seed).isEmpty();
      statuses.add(solution.status());
    }
    assertThat(statuses).contains(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @Test
  void theBasisOfABandRestartsTheWholeProgram() {
    LinearProgram program = program(13);
    Solution cold = SOLVER.solve(program);
    Solution warm = SOLVER.solve(program, cold);
    assertOptimum(warm, cold.objective(), 1e-10);
    assertThat(warm.profile().stage(Stage.SIMPLEX).iterations()).isZero();
  }

  @Test
  void aLimitInTheSampleOrInTheBandClaimsNothing() {
    LinearProgram program = program(13);
    Solution whole = SOLVER.solve(program);
    for (long limit = 0; limit < whole.profile().stage(Stage.SIMPLEX).iterations(); limit++) {
      Solution stopped = HybridSolver.builder().iterationLimit(limit).build().solve(program);
      assertThat(stopped.status()).isEqualTo(Status.LIMIT_REACHED);
      assertThat(stopped.objective() > whole.objective() + 1e-6).isFalse();
    }
  }
}
