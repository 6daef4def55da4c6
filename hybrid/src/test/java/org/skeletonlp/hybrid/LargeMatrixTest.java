package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;

/** Matrices that are borrowed, or so large that rounds look only at a list of contenders. */
class LargeMatrixTest {
  private static final HybridSolver SOLVER = HybridSolver.create();
  private static final HybridSolver UNSIFTED =
      Gaussian.under("simplex-only").sifting(false).build();

  @ParameterizedTest
  @ValueSource(strings = {"default", "simplex-only", "skeleton-only"})
  void aBorrowedMatrixGivesTheOptimumOfItsCopy(String policy) {
    HybridSolver solver = Gaussian.under(policy).build();
    for (int seed = 0; seed < 30; seed++) {
      Gaussian data = new Gaussian(1 + seed % 6, 1000 + 137 * seed, seed);
      // The best column is the last, beyond every whole tile.
      data.c[data.c.length - 1] = seed % 2 == 0 ? 1e-3 : 1;
      LinearProgram copy = LinearProgram.standardForm(data.a, data.b, data.c);
      LinearProgram borrowed = LinearProgram.borrowStandardForm(data.a, data.b, data.c);
      Solution found = solver.solve(borrowed);
      CertificateChecker.check(copy, found);
      assertThat(found.objective())
          .isCloseTo(UNSIFTED.solve(copy).objective(), withinPercentage(1e-9));
      assertThat(SOLVER.solve(borrowed, found).objective())
          .isCloseTo(found.objective(), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OPTIMAL", "INFEASIBLE", "UNBOUNDED"})
  void aBorrowedEntryThatIsNotFiniteIsNamedWhateverTheStatus(Status status) {
    Workspace workspace = SOLVER.newWorkspace();
    Gaussian data = new Gaussian(4, 2050, 1);
    if (status == Status.INFEASIBLE) {
      Arrays.setAll(data.a[0], j -> Math.abs(data.a[0][j]));
      data.b[0] = -1;
    } else if (status == Status.UNBOUNDED) {
      Arrays.fill(data.c, -1);
    }
    for (int j = 2049; j >= 0; j -= 41) {
      double sound = data.a[j % 4][j];
      data.a[j % 4][j] =
          j % 3 == 0
              ? Double.NaN
              : j % 3 == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> workspace.solve(LinearProgram.borrowStandardForm(data.a, data.b, data.c)))
          .withMessageContaining("a[%d][%d]".formatted(j % 4, j));
      data.a[j % 4][j] = sound;
      assertThat(workspace.solve(LinearProgram.borrowStandardForm(data.a, data.b, data.c)).status())
          .isEqualTo(status);
    }
  }

  @Test
  void contendersSaveWholePasses() {
    long passes = 0;
    for (int seed = 0; seed < 6; seed++) {
      LinearProgram program = Gaussian.program(12, 100_000, seed);
      Solution found = SOLVER.solve(program);
      CertificateChecker.check(program, found);
      assertThat(found.status()).isEqualTo(Status.OPTIMAL);
      passes += found.profile().stage(Stage.SIMPLEX).passes();
    }
    assertThat(passes).isLessThan(2 * 6);
  }

  /** The column looks far from a gain until the duals have all but settled. */
  @Test
  void theJudgeFindsAGainOutsideTheContenders() {
    int overruled = 0;
    for (int seed = 0; seed < 8; seed++) {
      Gaussian data = new Gaussian(8, 140_000, seed);
      double[] y = SOLVER.solve(LinearProgram.standardForm(data.a, data.b, data.c)).dual();
      for (int sign = -1; sign <= 1; sign += 2) {
        int j = data.c.length - 40;
        for (int i = 0; i < y.length; i++) {
          data.a[i][j] = i == 0 ? sign : 0;
        }
        data.c[j] = sign * y[0] - 1e-6 * Math.abs(y[0]);
        LinearProgram program = LinearProgram.standardForm(data.a, data.b, data.c);
        Solution found = SOLVER.solve(program);
        CertificateChecker.check(program, found);
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        overruled += found.profile().stage(Stage.VERIFY).iterations() > 0 ? 1 : 0;
      }
    }
    assertThat(overruled).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"4, 128", "8, 2048", "24, 5000"})
  void unitsThatArePowersOfTwoChangeNoPivot(int rows, int columns) {
    for (int seed = 0; seed < 10; seed++) {
      Gaussian data = new Gaussian(rows, columns, seed);
      Solution plain = SOLVER.solve(LinearProgram.standardForm(data.a, data.b, data.c));
      Arrays.setAll(data.c, j -> 0x1p30 * data.c[j]);
      for (int i = 0; i < rows; i++) {
        double[] row = data.a[i];
        double unit = Math.scalb(1.0, 20 * (i % 5 - 2));
        Arrays.setAll(row, j -> unit * row[j]);
        data.b[i] *= unit * 0x1p-50;
      }
      Solution scaled = SOLVER.solve(LinearProgram.standardForm(data.a, data.b, data.c));
      assertThat(scaled.objective())
          .isCloseTo(0x1p-20 * plain.objective(), withinPercentage(1e-10));
      assertThat(scaled.profile().stage(Stage.SIMPLEX).pivots())
          .isEqualTo(plain.profile().stage(Stage.SIMPLEX).pivots());
    }
  }
}
