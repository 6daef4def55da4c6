package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.SYMMETRIC;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.dot;
import static org.skeletonlp.generalized.Models.powers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Estimate;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.Measurements;

class ConstrainedEstimationTest {
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final double[] CURVATURE = {0, 0, 1};

  /** The value of a parabola at t = 2. */
  private static final Estimation AHEAD =
      Estimation.of(Measurements.over(SYMMETRIC, powers(2)), 1, 2, 4);

  @Test
  void aKnownCurvatureNeedsNoMeasurementInTheMiddle() {
    for (double middle : new double[] {0.1, -1e6}) {
      Estimate estimate =
          SOLVER.solve(AHEAD.withConstraint(CURVATURE, middle - 0.25, middle + 0.25));
      assertOptimum(estimate, 2 + 3 * 0.25, 1e-9);
      assertThat(estimate.lowerBound()).isCloseTo(2.75, within(1e-8));
      assertThat(estimate.times()).containsExactly(-1, 1);
      assertThat(estimate.offset()).isCloseTo(3 * middle, within(1e-8));
    }
    assertOptimum(SOLVER.solve(AHEAD.withConstraint(CURVATURE, 3, 3)), 2, 1e-9);
  }

  @Test
  void aLimitOnOneSideGainsNothing() {
    assertOptimum(SOLVER.solve(AHEAD.withConstraint(CURVATURE, 3, FAR)), 7, 1e-9);
  }

  @Test
  void limitsStandInForWhatCannotBeMeasured() {
    Estimation twins =
        Estimation.of(Measurements.over(SYMMETRIC, t -> new double[] {t, 2 * t}), 1, 0);
    double[] lower = {-FAR, 0};
    assertOptimum(SOLVER.solve(twins.withBounds(lower, new double[] {FAR, 1})), 2, 1e-9);
    assertThat(SOLVER.solve(twins.withBounds(lower, new double[] {FAR, FAR})).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void refusesConstraintsThatNothingSatisfies() {
    Estimation torn = AHEAD.withConstraint(CURVATURE, 3, FAR).withConstraint(CURVATURE, -FAR, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SOLVER.solve(torn))
        .withMessageContaining("contradict");
  }

  /** No estimate can tell apart two allowed parameters whose measurements differ by at most 2. */
  @Test
  void theErrorIsTheWorstCaseAndNoEstimateDoesBetter() {
    Random random = new Random(11);
    for (int trial = 0; trial < 200; trial++) {
      int p = 2 + random.nextInt(4);
      double[][] model = gaussian(random, p + random.nextInt(12), p);
      double[][] factors = gaussian(random, 1 + random.nextInt(3 * p), p);
      double[] target = gaussian(random, 1, p)[0];
      double[] inside = random.doubles(p, -50, 50).toArray();
      double[] limits =
          Arrays.stream(factors).mapToDouble(g -> dot(g, inside) + random.nextDouble()).toArray();
      double[] ones = new double[model.length];
      Arrays.fill(ones, 1);
      Estimation problem =
          Estimation.of(Measurements.table(new double[model.length], model, ones), target);
      for (int k = 0; k < factors.length; k++) {
        problem = problem.withConstraint(factors[k], -FAR, limits[k]);
      }
      Estimate estimate = SOLVER.solve(problem);
      assertOptimum(estimate, widestDoubt(model, factors, limits, target) / 2, 1e-8);

      double[] unmeasured = target.clone();
      for (int k = 0; k < estimate.weights().length; k++) {
        for (int i = 0; i < p; i++) {
          unmeasured[i] -= estimate.weights()[k] * model[estimate.candidates()[k]][i];
        }
      }
      double above = largest(unmeasured, factors, limits) - estimate.offset();
      double below =
          largest(Arrays.stream(unmeasured).map(r -> -r).toArray(), factors, limits)
              + estimate.offset();
      assertOptimum(estimate, Norm.ONE.of(estimate.weights()) + Math.max(above, below), 1e-7);
    }
  }

  private static double widestDoubt(
      double[][] model, double[][] factors, double[] limits, double[] target) {
    List<double[]> rows = new ArrayList<>();
    double[] sides = new double[2 * (factors.length + model.length)];
    Arrays.setAll(sides, k -> k < 2 * limits.length ? limits[k / 2] : 2);
    for (double[] row : factors) {
      rows.addAll(List.of(pair(row, 1, 0), pair(row, 0, 1)));
    }
    for (double[] row : model) {
      rows.addAll(List.of(pair(row, 1, -1), pair(row, -1, 1)));
    }
    return largest(pair(target, 1, -1), rows.toArray(double[][]::new), sides);
  }

  /** A wide box keeps the rounding of a zero in the costs from making the program unbounded. */
  private static double largest(double[] costs, double[][] rows, double[] limits) {
    double[] lower = new double[costs.length];
    double[] upper = new double[costs.length];
    Arrays.fill(lower, -1e5);
    Arrays.fill(upper, 1e5);
    Solution solution =
        SOLVER.solve(
            LinearProgram.builder(rows)
                .maximize(costs)
                .atMost(limits)
                .bounds(lower, upper)
                .build());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    return solution.objective();
  }

  /** A row over two vectors of parameters. */
  private static double[] pair(double[] row, double first, double second) {
    double[] both = new double[2 * row.length];
    Arrays.setAll(both, i -> (i < row.length ? first : second) * row[i % row.length]);
    return both;
  }

  private static double[][] gaussian(Random random, int rows, int columns) {
    double[][] matrix = new double[rows][columns];
    for (double[] row : matrix) {
      Arrays.setAll(row, i -> random.nextGaussian());
    }
    return matrix;
  }
}
