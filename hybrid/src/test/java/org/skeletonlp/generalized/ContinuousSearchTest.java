package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.columns.Box;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Approximation;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.Measurements;
import org.skeletonlp.problems.SemiInfiniteProgram;

/** What an even scan misses. */
class ContinuousSearchTest {
  private static final Domain COARSE = UNIT.withResolution(100);

  /** A peak of height 1 that is zero at every node of the coarse scan. */
  private static double hidden(double t) {
    return Math.max(0, 1 - Math.abs(t - 0.505) / 4e-3);
  }

  @Test
  void aSecondScanRefutesAnOptimumOfTheFirst() {
    assertOptimum(
        SOLVER.solve(
            SemiInfiniteProgram.minimize(1)
                .subjectTo(COARSE, t -> new double[] {1}, ContinuousSearchTest::hidden)),
        1,
        1e-9);
    Measurements measurements = Measurements.over(COARSE, t -> new double[] {1 + hidden(t)});
    assertOptimum(SOLVER.solve(Estimation.of(measurements, 1)), 0.5, 1e-9);
    assertOptimum(
        SOLVER.solve(Approximation.polynomial(ContinuousSearchTest::hidden, COARSE, 0)), 0.5, 1e-9);
  }

  @Test
  void aSecondScanRefutesInfeasibility() {
    Measurements measurements = Measurements.over(COARSE, t -> new double[] {1, hidden(t)});
    assertOptimum(SOLVER.solve(Estimation.of(measurements, 0, 1)), 2, 1e-9);
  }

  @Test
  void aSecondLatticeRefutesAnOptimumInABox() {
    Box square = Box.of(new double[2], new double[] {1, 1}).withResolution(10);
    SemiInfiniteProgram program =
        SemiInfiniteProgram.minimize(1)
            .subjectTo(
                square,
                p -> new double[] {1},
                p -> Math.max(0, 1 - 300 * (Math.pow(p[0] - 0.45, 2) + Math.pow(p[1] - 0.55, 2))));
    assertOptimum(SOLVER.solve(program), 1, 1e-9);
  }

  @Test
  void constraintsThatCrowdAtAnEndAllHold() {
    int degree = 50;
    double[] costs = Models.unit(degree + 2, degree + 1);
    SemiInfiniteProgram program = SemiInfiniteProgram.minimize(costs);
    for (int sign : new int[] {1, -1}) {
      program =
          program.subjectTo(
              UNIT,
              t ->
                  IntStream.rangeClosed(0, degree + 1)
                      .mapToDouble(k -> k > degree ? 1 : sign * Math.cos(k * Math.acos(2 * t - 1)))
                      .toArray(),
              t -> sign * Math.sqrt(t));
    }
    var solution = SOLVER.solve(program);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isBetween(2.80145e-3, 2.80155e-3);
  }
}
