package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;
import static org.skeletonlp.general.Lp.INF;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Kind;
import org.skeletonlp.general.Planted.Shape;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Ranging;
import org.skeletonlp.model.Ranging.Range;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** Within a range the optimum is linear in the number that moves, and beyond it it is not. */
class RangingTest {
  /** Maximise 3x + 5y with x <= 4, 2y <= 12 and 3x + 2y <= 18, in any units. */
  @ParameterizedTest
  @CsvSource({"1, 1", "1e10, 1e-10", "1e-10, 1e-10"})
  void textbookRanges(double rowUnit, double xUnit) {
    double[][] a = {{xUnit, 0}, {0, 2}, {3 * rowUnit * xUnit, 2 * rowUnit}};
    LinearProgram program =
        LinearProgram.builder(a).maximize(3 * xUnit, 5).atMost(4, 12, 18 * rowUnit).build();
    Ranging ranging = SOLVER.solve(program).ranging();
    assertRange(ranging.cost(0), xUnit, 0, 7.5);
    assertRange(ranging.cost(1), 1, 2, INF);
    assertRange(ranging.rightHandSide(0), 1, 2, INF);
    assertRange(ranging.rightHandSide(1), 1, 6, 18);
    assertRange(ranging.rightHandSide(2), rowUnit, 12, 24);
    assertThatThrownBy(() -> ranging.cost(2)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void rangingNeedsAnOptimum() {
    LinearProgram program = LinearProgram.builder(new double[][] {{1}}).atMost(-1).build();
    assertThatThrownBy(SOLVER.solve(program)::ranging).isInstanceOf(IllegalStateException.class);
  }

  /** The first two rows meet only by their last bit. */
  @Test
  void basisThatIsSingularInDoublesVouchesForNoChange() {
    double[][] a = {{1, -1, 0}, {-1, Math.nextUp(1.0), 0}, {0, 0, 1}};
    LinearProgram program = LinearProgram.builder(a).maximize(1, 0, -3).atMost(1, 0, 5).build();
    Solution solution = HybridSolver.builder().exact(Exactness.BINARY).build().solve(program);
    assertThat(solution.objective()).isEqualTo(0x1p52 + 1);
    Ranging ranging = solution.ranging();
    assertRange(ranging.cost(0), 1, 1, 1);
    assertRange(ranging.rightHandSide(0), 1, 1, 1);
    assertRange(ranging.cost(2), 1, -INF, 0);
    assertRange(ranging.rightHandSide(2), 1, 0, INF);
  }

  @Test
  void optimumIsLinearWithinEachRange() {
    forSeeds(
        300,
        (random, seed) -> {
          var shape = RandomProgramsTest.anyShape(random);
          Lp lp = Planted.optimal(random, shape, Kind.of(seed)).lp();
          checkRanges(lp, Input.of(seed), random, false);
        });
  }

  /** Nearly parallel equations are solved as combinations of them, which must not show. */
  @Test
  void basisOfNearlyParallelRowsIsTheCallers() {
    forSeeds(
        200,
        (random, seed) -> {
          Lp lp = Planted.optimal(random, new Shape(4, 30, 1, true), Kind.DEGENERATE).lp();
          for (int i = 1; i < lp.m; i++) {
            double[] row = lp.a[i];
            Arrays.setAll(row, j -> row[j] + 100 * lp.a[0][j]);
            lp.rowLower[i] = lp.rowUpper[i] += 100 * lp.rowLower[0];
          }
          Solution solution = SOLVER.solve(lp.build(Input.ARRAYS));
          for (int i = 0; i < lp.m; i++) {
            if (solution.basis().orElseThrow().row(i) == BasisStatus.BASIC) {
              assertThat(solution.dual()[i]).isCloseTo(0, within(1e-9));
            }
          }
          checkRanges(lp, Input.ARRAYS, random, false);
        });
  }

  /** With no ties, the optimum has a kink at each finite end. */
  @ParameterizedTest
  @CsvSource({"4, 7", "3, 500", "500, 3"})
  void rangesAreAsWideAsTheyCanBe(int m, int n) {
    forSeeds(
        30,
        (random, seed) -> {
          Lp lp = new Lp(m, n);
          for (int i = 0; i < m; i++) {
            Arrays.setAll(lp.a[i], j -> random.nextGaussian());
            lp.rowLower[i] = i % 2 == 0 ? -random.nextDouble(1, 2) : -INF;
            lp.rowUpper[i] = i % 2 == 0 ? INF : random.nextDouble(1, 2);
          }
          Arrays.setAll(lp.c, j -> random.nextGaussian());
          Arrays.setAll(lp.lower, j -> -random.nextDouble(1, 2));
          Arrays.setAll(lp.upper, j -> random.nextDouble(1, 2));
          lp.maximize = random.nextBoolean();
          checkRanges(lp, Input.of(seed), random, true);
        });
  }

  private static void checkRanges(Lp lp, Input input, SplittableRandom random, boolean tight) {
    Solution solution = SOLVER.solve(lp.build(input));
    int j = random.nextInt(lp.n);
    DoubleUnaryOperator byCost =
        cost -> {
          Lp changed = lp.copy();
          changed.c[j] = cost;
          return optimum(changed) - solution.objective() - (cost - lp.c[j]) * solution.primal()[j];
        };
    checkRange(solution.ranging().cost(j), lp.c[j], byCost, tight);

    int i = random.nextInt(lp.m);
    double activity = solution.rowActivities()[i];
    double nearness = (activity - lp.rowLower[i]) - (lp.rowUpper[i] - activity);
    boolean equation = lp.rowLower[i] == lp.rowUpper[i];
    if (equation || Math.abs(nearness) > 1e-6) {
      double side = nearness < 0 ? lp.rowLower[i] : lp.rowUpper[i];
      DoubleUnaryOperator bySide =
          value -> {
            Lp changed = lp.copy();
            changed.rowLower[i] = equation || nearness < 0 ? value : lp.rowLower[i];
            changed.rowUpper[i] = equation || nearness > 0 ? value : lp.rowUpper[i];
            return optimum(changed) - solution.objective() - (value - side) * solution.dual()[i];
          };
      checkRange(solution.ranging().rightHandSide(i), side, bySide, tight);
    }
  }

  /** The bend is the optimum's distance from its tangent, or NaN where there is no optimum. */
  private static void checkRange(Range range, double now, DoubleUnaryOperator bend, boolean tight) {
    assertThat(now).isBetween(range.lower(), range.upper());
    for (int direction : new int[] {-1, 1}) {
      double reach = direction < 0 ? now - range.lower() : range.upper() - now;
      double inside = reach < 1e-9 ? now : now + direction * 0.999 * Math.min(reach, 100);
      assertThat(bend.applyAsDouble(inside)).isCloseTo(0, within(1e-6));
      if (tight && reach < 100) {
        double beyond = bend.applyAsDouble(now + direction * (reach + 0.01));
        assertThat(Math.abs(beyond) <= 1e-9).as("still linear beyond %s", range).isFalse();
      }
    }
  }

  private static double optimum(Lp lp) {
    Solution solution = SOLVER.solve(lp.build(Input.ARRAYS));
    return solution.status() == Status.OPTIMAL ? solution.objective() : Double.NaN;
  }

  private static void assertRange(Range range, double unit, double lower, double upper) {
    assertThat(range.lower() / unit).isCloseTo(lower, within(1e-9));
    assertThat(range.upper() / unit).isCloseTo(upper, within(1e-9));
  }
}
