package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;

/** Wide dense problems, on which the solver's short cuts must never show in the answer. */
class SiftingTest {
  private static final HybridSolver SOLVER = HybridSolver.create();
  private static final HybridSolver PLAIN_SIMPLEX =
      Gaussian.under("simplex-only").sifting(false).build();
  private static final int EFFORT = Integer.getInteger("skeletonlp.effort", 1);

  @Test
  void columnsInOddUnitsBehindAPlainStartChangeNothing() {
    for (int seed = 0; seed < 200 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = 40 + random.nextInt(1500);
      Gaussian data = new Gaussian(1 + random.nextInt(20), columns, random.nextLong());
      double[][] a = data.a;
      double[] b = data.b;
      double[] c = random.doubles(columns, seed % 4 == 0 ? -0.01 : 1, 2).toArray();
      LinearProgram natural = LinearProgram.standardForm(a, b, c);
      Solution expected = PLAIN_SIMPLEX.solve(natural);
      CertificateChecker.check(natural, expected);
      for (int j = 8; j < columns; j++) {
        double unit = Math.pow(10, random.nextInt(seed % 3 == 0 ? 0 : -10, seed % 3 == 1 ? 1 : 11));
        c[j] *= unit;
        for (double[] row : a) {
          row[j] *= unit;
        }
      }
      assertSame(seed, SOLVER.solve(LinearProgram.standardForm(a, b, c)), expected);
    }
  }

  @Test
  void aGridIsSolvedInFewWholePasses() {
    for (int seed = 0; seed < 12 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] a = new double[2 + random.nextInt(10)][40_000];
      for (int i = 0; i < a.length; i++) {
        int degree = i;
        Arrays.setAll(a[i], j -> (1 - j % 2 * 2) * Math.cos(degree * Math.PI * (j >> 1) / 19_999));
      }
      double[] c = new double[a[0].length];
      Arrays.fill(c, 1);
      LinearProgram grid =
          LinearProgram.standardForm(a, random.doubles(a.length, -1, 1).toArray(), c);
      Solution solution = SOLVER.solve(grid);
      CertificateChecker.check(grid, solution);
      assertThat(solution.profile().stage(Stage.SIMPLEX).passes()).as("seed " + seed).isLessThan(9);
    }
  }

  /** Out of order, the columns show no grid, and a small sample of them is nearly singular. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3001})
  void aHighDegreeIsSolvedInWhateverOrderItsColumnsCome(int stride) {
    double[][] a = new double[100][20_000];
    for (int j = 0; j < 20_000; j++) {
      double angle = Math.acos((j / 2 * stride % 10_000) / 4999.5 - 1);
      for (int i = 0; i < a.length; i++) {
        a[i][j] = (1 - j % 2 * 2) * Math.cos(i * angle);
      }
    }
    double[] c = new double[20_000];
    Arrays.fill(c, 1);
    LinearProgram lp = LinearProgram.standardForm(a, new Gaussian(100, 1, 1).b, c);
    CertificateChecker.check(lp, SOLVER.toBuilder().iterationLimit(10_000).build().solve(lp));
  }

  @Test
  void theDefaultFinishesItsIterationAtThirtyTwoRows() {
    for (int seed = 0; seed < 100; seed++) {
      LinearProgram lp = Gaussian.program(32, 1000, seed);
      assertThat(SOLVER.solve(lp).profile().stage(Stage.SKELETON).iterations())
          .as("seed " + seed)
          .isEqualTo(1);
    }
  }

  private static void assertSame(int seed, Solution found, Solution expected) {
    assertThat(found.status()).as("seed " + seed).isEqualTo(expected.status());
    if (expected.status() == Status.OPTIMAL) {
      assertThat(found.objective())
          .as("seed " + seed)
          .isCloseTo(expected.objective(), within(1e-9 * (1 + Math.abs(expected.objective()))));
    }
  }
}
