package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.grid;
import static org.skeletonlp.generalized.Models.solver;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.problems.Approximant;
import org.skeletonlp.problems.Approximation;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.Estimate;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.ExperimentPlan;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import org.skeletonlp.problems.Measurements;

/** A continuous optimum is never above that of a grid, and fine grids converge to it. */
class GridPropertiesTest {
  private static DoubleFunction<double[]> randomModel(Random random, int terms) {
    double[] phases = random.doubles(terms, 0, 6).toArray();
    double[] rates =
        IntStream.range(0, terms).mapToDouble(k -> 3 * k + 2 * random.nextDouble()).toArray();
    return t ->
        IntStream.range(0, terms).mapToDouble(k -> Math.sin(rates[k] * t + phases[k])).toArray();
  }

  private static Domain randomGrid(Random random, int points) {
    return Domain.points(random.doubles(points).toArray());
  }

  @Test
  void estimation() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int terms = 1 + trial % 6;
      DoubleFunction<double[]> model = randomModel(random, terms);
      double[] target = random.doubles(terms, -1, 1).toArray();
      Estimation problem = Estimation.of(Measurements.over(UNIT, model), target);
      Estimate best = SOLVER.solve(problem);
      assertOptimum(best, best.lowerBound(), 1e-9);
      assertOptimum(
          solver(terms <= 4 ? "skeleton-only" : "simplex-only").solve(problem),
          best.objective(),
          1e-9);
      Measurements some = Measurements.over(randomGrid(random, 10 + random.nextInt(200)), model);
      assertThat(SOLVER.solve(Estimation.of(some, target)).objective())
          .isGreaterThan(best.objective() * (1 - 1e-10));
      if (trial % 5 == 0) {
        assertThat(onGrid(model, target, 10_000) / best.objective()).isBetween(1 - 1e-9, 1 + 1e-6);
      }
    }
  }

  /** The same problem as an ordinary program, which shares no search with the continuous one. */
  private static double onGrid(DoubleFunction<double[]> model, double[] target, int steps) {
    double[][] a = new double[target.length][2 * steps + 2];
    for (int k = 0; k <= steps; k++) {
      double[] column = model.apply((double) k / steps);
      for (int i = 0; i < column.length; i++) {
        a[i][2 * k] = column[i];
        a[i][2 * k + 1] = -column[i];
      }
    }
    double[] costs = new double[a[0].length];
    Arrays.fill(costs, 1);
    return SOLVER.solve(LinearProgram.standardForm(a, target, costs)).objective();
  }

  @Test
  void design() {
    Random random = new Random(2);
    for (int trial = 0; trial < 12; trial++) {
      DoubleFunction<double[]> model = randomModel(random, 2 + trial % 3);
      ExperimentPlan best = SOLVER.solve(Design.aOptimal(Measurements.over(UNIT, model)));
      assertThat(best.efficiencyBound()).isGreaterThan(1 - 1e-8);
      assertThat(
              SOLVER
                  .solve(Design.aOptimal(Measurements.over(randomGrid(random, 30), model)))
                  .objective())
          .isGreaterThan(best.objective() * (1 - 1e-9));
      Measurements fine = Measurements.over(Domain.points(grid(0, 1, 10_000)), model);
      assertOptimum(SOLVER.solve(Design.aOptimal(fine)), best.objective(), 1e-6);
    }
  }

  /**
   * Here the continuous problem is the dual, so a grid drops constraints and its error is lower.
   */
  @Test
  void approximation() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      DoubleFunction<double[]> basis = randomModel(random, 1 + trial % 5);
      double rate = 1 + 20 * random.nextDouble();
      DoubleUnaryOperator function = t -> Math.exp(Math.sin(rate * t));
      Approximant best = SOLVER.solve(Approximation.of(function, UNIT, basis));
      assertOptimum(best, best.lowerBound(), 1e-8);
      assertThat(SOLVER.solve(Approximation.of(function, randomGrid(random, 50), basis)).error())
          .isLessThan(best.error() * (1 + 1e-9));
      double[] times = grid(0, 1, 10_000);
      Fitting fine =
          Fitting.of(
              Arrays.stream(times).mapToObj(basis).toArray(double[][]::new),
              Arrays.stream(times).map(function).toArray(),
              Loss.MINIMAX);
      assertOptimum(SOLVER.solve(fine), best.error(), 1e-5);
    }
  }
}
