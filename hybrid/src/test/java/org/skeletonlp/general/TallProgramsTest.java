package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;
import static org.skeletonlp.general.Expect.solves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Shape;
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
}
