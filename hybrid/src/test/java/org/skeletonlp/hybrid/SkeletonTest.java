package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.model.Status;

/** The skeleton algorithm as a solver in its own right: the simplex must not have to step in. */
class SkeletonTest {
  private static final HybridSolver SKELETON = Gaussian.under("skeleton-only").build();
  private static final double NONE = Double.NaN;
  private static final double UNBOUNDED = Double.NEGATIVE_INFINITY;

  /** Each program is its costs, then its rows with b last. */
  static List<Arguments> edgeCases() {
    return List.of(
        edge("one row", 3, row(4, 3, 5), row(1, 2, -1, 2)),
        edge("one row, no positive coefficient", NONE, row(1, 1), row(-1, -2, 1)),
        edge("one row with a ray", UNBOUNDED, row(1, -2), row(1, -1, 1)),
        edge("b = 0", 0, row(1, -1, 1), row(1, 1, -1, 0), row(1, -1, 0, 0)),
        edge("b = 0 with a ray", UNBOUNDED, row(1, -4, 1), row(1, 1, -1, 0), row(1, -1, 0, 0)),
        edge("dependent rows", 2, row(3, 2, 5), row(1, 2, 1, 2), row(2, 4, 2, 4), row(3, 6, 3, 6)),
        edge("inconsistent rows", NONE, row(3, 2), row(1, 2, 2), row(2, 4, 5)),
        edge(
            "a zero column that gains", UNBOUNDED, row(1, 1, -1), row(1, 0, 0, 1), row(0, 1, 0, 1)),
        edge("the cheapest column is b", 1, row(1, 3, 3), row(1, 1, 0, 1), row(1, 0, 1, 1)),
        edge("a tiny image", 1, row(1, 3, 1), row(1, 1, 0, 1), row(1 + 1e-9, 0, -1e-9, 1)),
        edge(
            "an optimum above any trial cost",
            3e6,
            row(1, 2),
            row(1, -1, 0),
            row(1, -1 + 0x1p-20, 1e6 * 0x1p-20)),
        edge("a ray but no point", NONE, row(-1, -1, 1), row(1, -1, 0, 1), row(0, 0, 1, -1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("edgeCases")
  void settlesWhatThePaperLeavesOpen(String name, double optimum, LinearProgram program) {
    Solution solution = solvedAlone(program, SKELETON.solve(program));
    if (Double.isFinite(optimum)) {
      assertThat(solution.objective()).as(name).isCloseTo(optimum, within(1e-6 * (1 + optimum)));
    } else {
      assertThat(solution.status())
          .isEqualTo(Double.isNaN(optimum) ? Status.INFEASIBLE : Status.UNBOUNDED);
    }
  }

  @Test
  void provesRandomProgramsOfEveryStatus() {
    int[] seen = new int[3];
    for (int seed = 0; seed < 1000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int rows = random.nextInt(1, 7);
      Gaussian data = new Gaussian(rows, rows + random.nextInt(12), seed);
      Arrays.setAll(data.c, j -> 0.5 + random.nextGaussian());
      LinearProgram program = LinearProgram.standardForm(data.a, data.b, data.c);
      Status status = solvedAlone(program, SKELETON.solve(program)).status();
      seen[List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED).indexOf(status)]++;
    }
    assertThat(Arrays.stream(seen).min().orElseThrow()).isGreaterThan(100);
  }

  @Test
  void siftsAWideProgramWithAscentsAndDescents() {
    LinearProgram program = Gaussian.program(6, 20_000, 1);
    StageProfile stage =
        solvedAlone(program, SKELETON.solve(program)).profile().stage(Stage.SKELETON);
    assertThat(stage.passes()).isPositive();
    assertThat(stage.iterations()).isGreaterThan(1);
    assertThat(stage.ascents()).isGreaterThan(5);
    assertThat(stage.descents()).isGreaterThan(stage.ascents());
    assertThat(stage.pivots()).isZero();
  }

  @Test
  void startsFromAFeasiblePointAndIgnoresAnyOther() {
    LinearProgram program = program(row(1, 2, 3, 4), row(1, 1, 1, 1, 4), row(1, -1, 2, 0, 2));
    Solution warm = solvedAlone(program, SKELETON.solveFrom(program, row(1, 1, 1, 1)));
    Solution cold = solvedAlone(program, SKELETON.solveFrom(program, row(9, 9, 9, 9)));
    assertThat(warm.profile().stage(Stage.SKELETON).objectiveBefore()).isCloseTo(10, within(1e-12));
    assertThat(cold.profile().stage(Stage.SKELETON).objectiveBefore()).isNaN();
    assertThat(warm.objective()).isCloseTo(5, within(1e-12));
    assertThat(cold.objective()).isCloseTo(5, within(1e-12));
  }

  @Test
  void takesInequalitiesAndBoundsOfEveryKind() {
    double infinity = Double.POSITIVE_INFINITY;
    LinearProgram program =
        LinearProgram.builder(new double[][] {{1, 1, 1}, {1, -1, 0}})
            .maximize(1, 3, -1)
            .atLeast(-infinity, -1)
            .atMost(4, 2)
            .bounds(row(-infinity, -infinity, 1), row(infinity, 5, 3))
            .build();
    assertThat(solvedAlone(program, SKELETON.solve(program)).primal())
        .containsExactly(row(1, 2, 1), within(1e-12));
  }

  private static Solution solvedAlone(LinearProgram program, Solution solution) {
    CertificateChecker.check(program, solution);
    assertThat(solution.profile().stage(Stage.SIMPLEX).skipped())
        .as(solution.profile().toString())
        .isTrue();
    return solution;
  }

  private static Arguments edge(String name, double optimum, double[] c, double[]... rows) {
    return Arguments.of(name, optimum, program(c, rows));
  }

  private static LinearProgram program(double[] c, double[]... rows) {
    return LinearProgram.standardForm(
        Arrays.stream(rows).map(row -> Arrays.copyOf(row, c.length)).toArray(double[][]::new),
        Arrays.stream(rows).mapToDouble(row -> row[c.length]).toArray(),
        c);
  }

  private static double[] row(double... values) {
    return values;
  }
}
