package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

/** Boxed columns whose breakpoints lie closer together than the dual simplex's tolerance. */
class NearTiesTest {
  /** It takes this many tied rows to crowd their nudged costs so closely. */
  private static final int ROWS = 2_000_000;

  @Test
  void theDualSimplexDoesNotCycleOnAMostlyZeroResponse() {
    double[][] terms = new double[11][ROWS];
    double[] response = new double[ROWS];
    Arrays.fill(terms[0], 1);
    for (int j = 0; j < ROWS; j++) {
      SplittableRandom random = new SplittableRandom(j * 1_000_003L);
      for (int i = 1; i < terms.length; i++) {
        terms[i][j] = 2 * random.nextDouble() - 1;
      }
      double noise = random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5;
      boolean zero = random.nextDouble() < 0.8 + 0.15 * terms[1][j];
      response[j] = zero ? 0 : Math.exp(noise + terms[2][j]);
    }
    HybridSolver solver = HybridSolver.builder().iterationLimit(1000).build();
    Fit fit = solver.solve(Fitting.ofColumns(terms, response, Loss.quantile(0.5)));
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    // The median is zero everywhere.
    assertThat(fit.loss()).isCloseTo(Arrays.stream(response).sum() / 2, withinPercentage(1e-7));
  }
}
