package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;
import static org.skeletonlp.general.Expect.solves;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Shape;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.Workspace;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;

/** Few variables and very many inequalities. */
class TallProgramsTest {
  @Test
  void tallProgramsGetThePlantedAnswer() {
    forSeeds(
        300,
        (random, seed) -> {
          Planted planted = Planted.any(random, Shape.tall(random));
          solves(SOLVER, planted.lp().build(Input.of(seed)), planted);
        });
  }

  @Test
  void chebyshevCentreTakesTheHybridPath() {
    double[] centre = {1, -2, 3, 0.5, 7};
    Lp lp = aroundUnitBall(centre, 50_000);
    Solution solution = solves(SOLVER, lp.build(Input.ARRAYS), new Planted(lp, Status.OPTIMAL, 1));
    assertThat(Arrays.copyOf(solution.primal(), centre.length))
        .containsExactly(centre, within(1e-7));
    assertThat(solution.profile().stage(Stage.SKELETON).skipped()).isFalse();
    assertThat(Expect.pivots(solution)).isLessThan(200);
  }

  @Test
  void cutIsAddedWithFewPivots() {
    LinearProgram program = aroundUnitBall(new double[] {0, 0, 0}, 5000).build(Input.ARRAYS);
    var model = program.toBuilder();
    model.row("cut").term(0, 1).term(3, 1).atMost(0.9);
    Solution warm = SOLVER.solve(model.build(), SOLVER.solve(program));
    assertThat(warm.objective()).isCloseTo(0.95, within(1e-9));
    assertThat(Expect.pivots(warm)).isLessThan(20);
  }

  /** The largest ball within a cube of side 2, and within many planes that stay clear of it. */
  private static Lp aroundUnitBall(double[] centre, int planes) {
    SplittableRandom random = new SplittableRandom(3);
    int d = centre.length;
    Lp lp = new Lp(planes, d + 1);
    double[] point = Arrays.copyOf(centre, d + 1);
    for (int i = 0; i < planes; i++) {
      double[] normal = lp.a[i];
      for (int j = 0; j < d; j++) {
        normal[j] = i >= 2 * d ? random.nextGaussian() : j != i / 2 ? 0 : i % 2 == 0 ? 1 : -1;
      }
      normal[d] = Math.sqrt(Arrays.stream(normal).map(e -> e * e).sum());
      double distance = i < 2 * d ? 1 : random.nextDouble(1.01, 3);
      lp.rowLower[i] = -Lp.INF;
      lp.rowUpper[i] = lp.activity(i, point) + distance * normal[d];
    }
    Arrays.fill(lp.lower, 0, d, -Lp.INF);
    lp.c[d] = 1;
    lp.maximize = true;
    return lp;
  }

  @Test
  void aWorkspaceTakesInequalitiesOfAnyNumberAndBounds() {
    Workspace workspace = SOLVER.newWorkspace();
    SplittableRandom random = new SplittableRandom(5);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int round = 0; round < 600; round++) {
      int columns = 1 + round / 150;
      double[][] a = new double[random.nextInt(round % 3 == 0 ? 6 : 90)][];
      Arrays.setAll(a, i -> random.doubles(columns, -1, 1).toArray());
      double[] b = random.doubles(a.length, round % 4 == 0 ? -0.2 : 0.5, 1).toArray();
      double[] c = random.doubles(columns, -1, 1).toArray();
      double[] lower = new double[columns];
      double[] upper = new double[columns];
      boolean free = random.nextBoolean();
      Arrays.setAll(lower, j -> free || random.nextInt(3) == 0 ? -Lp.INF : -random.nextDouble());
      Arrays.setAll(upper, j -> free || random.nextInt(3) == 0 ? Lp.INF : random.nextDouble());
      Solution found =
          free
              ? workspace.solveInequalities(a, b, c)
              : workspace.solveInequalities(a, b, c, lower, upper);

      var model = LinearProgram.builder();
      for (int j = 0; j < columns; j++) {
        model.variable("x" + j).cost(c[j]).between(lower[j], upper[j]);
      }
      for (int i = 0; i < a.length; i++) {
        var row = model.row("r" + i);
        for (int j = 0; j < columns; j++) {
          row.term(j, a[i][j]);
        }
        row.atMost(b[i]);
      }
      Solution exact = HybridSolver.builder().exact(Exactness.BINARY).build().solve(model.build());
      assertThat(found.status()).isEqualTo(exact.status());
      if (exact.status() == Status.OPTIMAL) {
        assertThat(found.primal()).containsExactly(exact.primal(), within(1e-9));
        assertThat(found.dual()).containsExactly(exact.dual(), within(1e-9));
      }
      seen.add(found.status());
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @Test
  void aCopyKeepsItsInequalities() {
    Workspace workspace = SOLVER.newWorkspace();
    double[] b = {1, 1, 1};
    double[] c = {-1, -1};
    Solution kept =
        workspace.solveInequalities(new double[][] {{1, 0}, {0, 1}, {-1, -1}}, b, c).copy();
    workspace.solveInequalities(new double[][] {{2, 0}, {0, 4}, {-1, -1}}, b, c);
    assertThat(kept.rowActivities()).containsExactly(1, 1, -2);
  }

  @Test
  void badInequalitiesAreNamed() {
    Workspace workspace = SOLVER.newWorkspace();
    double[][] a = {{1, 0}, {0, Double.NaN}};
    double[] ones = {1, 1};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workspace.solveInequalities(a, ones, ones))
        .withMessageContaining("a[1][1]");
    a[1][1] = 1;
    double[] bad = {1, Double.NaN};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workspace.solveInequalities(a, bad, ones))
        .withMessageContaining("row 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workspace.solveInequalities(a, ones, ones, bad, ones))
        .withMessageContaining("variable 1");
    assertThat(workspace.solveInequalities(a, ones, new double[] {-1, -2}).objective())
        .isEqualTo(-3);
  }
}
