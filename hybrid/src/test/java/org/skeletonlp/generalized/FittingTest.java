package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.grid;
import static org.skeletonlp.generalized.Models.powers;
import static org.skeletonlp.generalized.Models.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

class FittingTest {
  private static final List<Loss> LOSSES = List.of(Loss.L1, Loss.quantile(0.15), Loss.MINIMAX);

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "simplex-only"})
  void aConstantFitsTheMedianAQuantileAndTheMidrange(String policy) {
    double[] y = {9, 1, 4, 100, 3, 7, 2};
    Fitting problem = Fitting.ofColumns(new double[][] {{1, 1, 1, 1, 1, 1, 1}}, y, Loss.L1);
    double[] centres = {4, 2, 50.5};
    for (int k = 0; k < centres.length; k++) {
      Fit fit = solver(policy).solve(problem.withLoss(LOSSES.get(k)));
      assertThat(fit.coefficients()).containsExactly(new double[] {centres[k]}, within(1e-12));
      assertThat(fit.errors()[3]).isCloseTo(100 - centres[k], within(1e-12));
    }
  }

  @Test
  void aStoppedFitClaimsNoSmallerGapThanItHas() {
    Random random = new Random(1);
    double[][] columns = new double[5][];
    Arrays.setAll(columns, k -> random.doubles(500).toArray());
    Fitting problem = Fitting.ofColumns(columns, random.doubles(500).toArray(), Loss.L1);
    Fit stopped = SOLVER.toBuilder().iterationLimit(1).build().solve(problem);
    assertThat(stopped.status()).isEqualTo(Status.LIMIT_REACHED);
    double excess = stopped.loss() - SOLVER.solve(problem).loss();
    assertThat(excess).isPositive();
    assertThat(stopped.residuals().gap() < excess).isFalse();
  }

  @Test
  void aLargeOffsetInTheResponsesChangesNeitherTheLossNorTheWork() {
    Random random = new Random(1);
    double[][] rows = new double[6000][];
    Arrays.setAll(rows, k -> new double[] {1, random.nextGaussian(), random.nextGaussian()});
    double[] shifted =
        Arrays.stream(rows).mapToDouble(row -> 1e9 + row[1] + random.nextGaussian()).toArray();
    Fit plain =
        SOLVER.solve(Fitting.of(rows, Arrays.stream(shifted).map(y -> y - 1e9).toArray(), Loss.L1));
    Fit fit = SOLVER.solve(Fitting.of(rows, shifted, Loss.L1));
    Models.assertOptimum(fit, plain.loss(), 1e-7);
    assertThat(fit.profile().stage(Stage.SIMPLEX).pivots()).isLessThan(200);
  }

  /** Some best L1 or quantile line passes through two of the points. */
  @Test
  void aLineIsAsGoodAsTheBestThroughTwoPoints() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int count = 3 + random.nextInt(25);
      boolean tied = trial % 2 == 0;
      double[] x =
          IntStream.range(0, count)
              .mapToDouble(k -> tied ? k % 4 : random.nextGaussian())
              .toArray();
      double[] y =
          Arrays.stream(x).map(t -> tied ? random.nextInt(3) : t + random.nextGaussian()).toArray();
      Loss loss = trial % 3 == 0 ? Loss.L1 : Loss.quantile(0.01 + 0.98 * random.nextDouble());
      double best = Double.POSITIVE_INFINITY;
      for (int pair = 0; pair < count * count; pair++) {
        int p = pair / count;
        int q = pair % count;
        if (x[p] < x[q]) {
          double slope = (y[q] - y[p]) / (x[q] - x[p]);
          best =
              Math.min(
                  best,
                  loss.of(
                      IntStream.range(0, count)
                          .mapToDouble(k -> y[k] - y[p] - slope * (x[k] - x[p]))
                          .toArray()));
        }
      }
      Fit fit =
          SOLVER.solve(
              Fitting.of(Arrays.stream(x).mapToObj(powers(1)).toArray(double[][]::new), y, loss));
      assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
      assertThat(fit.loss()).isCloseTo(best, within(1e-9));
    }
  }

  @Test
  void theLossDoesNotDependOnHowTheTermsAreWritten() {
    Random random = new Random(2);
    double[] years = random.ints(3000, 1950, 2030).asDoubleStream().toArray();
    double[] y = Arrays.stream(years).map(t -> Math.sin(t / 20) + random.nextGaussian()).toArray();
    for (Loss loss : LOSSES) {
      double centred = fit(years, t -> powers(3).apply((t - 1990) / 40), y, loss).loss();
      assertOptimum(fit(years, powers(3), y, loss), centred, 1e-8);
      assertOptimum(
          fit(years, t -> new double[] {1e-9, t * 1e9, t * t * 1e-20, t * t * t}, y, loss),
          centred,
          1e-8);
      Fit repeated =
          fit(years, t -> new double[] {1, t, 0, 0.1 * t - 199, t * t, t * t * t, 3}, y, loss);
      assertOptimum(repeated, centred, 1e-8);
      assertThat(repeated.redundantTerms()).containsExactly(2, 3, 6);
      double[] shifted = Arrays.stream(y).map(value -> 1e7 + value).toArray();
      assertOptimum(fit(years, t -> powers(3).apply(t - 1990), shifted, loss), centred, 1e-7);
      double[] tiny = Arrays.stream(y).map(value -> 1e-12 * value).toArray();
      assertOptimum(fit(years, powers(3), tiny, loss), 1e-12 * centred, 1e-8);
    }
  }

  @Test
  void exactFitsAndTooFewObservationsLoseNothing() {
    for (Loss loss : LOSSES) {
      for (int steps : new int[] {1, 3, 5000}) {
        double[] x = grid(1, 2, steps);
        Fit fit = fit(x, powers(3), Arrays.stream(x).map(t -> 0.1 - t * t / 3).toArray(), loss);
        assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Norm.MAX.of(fit.errors())).isLessThan(1e-12);
      }
    }
  }

  @Test
  void aWildOutlierDoesNotMoveAMedianFit() {
    Random random = new Random(3);
    double[] x = random.doubles(20_001).toArray();
    double[] y = Arrays.stream(x).map(t -> 2 * t + 1e-3 * random.nextGaussian()).toArray();
    y[77] = 10;
    double[] mild = fit(x, powers(2), y, Loss.L1).coefficients();
    y[77] = 1e12;
    assertThat(fit(x, powers(2), y, Loss.L1).coefficients()).containsExactly(mild, within(1e-9));
  }

  /** At a quantile fit with an intercept, the signs of the residuals split as tau says. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.5, 0.9})
  void aLargeFitSplitsItsResiduals(double tau) {
    Random random = new Random(4);
    int count = 60_000;
    double[][] rows = new double[count][];
    double[] y = new double[count];
    for (int k = 0; k < count; k++) {
      double trend = (double) k / count;
      rows[k] =
          new double[] {
            1,
            trend,
            Math.exp(2 * random.nextGaussian()),
            k % 9973 == 5 ? 1 : 0,
            random.nextGaussian()
          };
      y[k] =
          Arrays.stream(rows[k]).sum()
              + (1 + 5 * trend) * Math.tan(3 * (random.nextDouble() - 0.5));
    }
    Fitting problem = Fitting.of(rows, y, Loss.quantile(tau));
    Fit fit = SOLVER.solve(problem);
    assertOptimum(solver("simplex-only").solve(problem), fit.loss(), 1e-10);
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat((double) Arrays.stream(fit.errors()).filter(e -> e < -1e-9).count())
        .isBetween(tau * count - 5, tau * count);
  }

  @Test
  void refusesBadInputByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Fitting.of(new double[][] {{1, 2}, {1, Double.NaN}}, new double[2], Loss.L1))
        .withMessage("rows[1][1] is NaN, but must be finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fitting.of(new double[][] {{1, 2}, {1}}, new double[2], Loss.L1))
        .withMessageContaining("rows[1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Loss.quantile(1))
        .withMessageContaining("between 0 and 1");
  }

  private static Fit fit(double[] x, DoubleFunction<double[]> terms, double[] y, Loss loss) {
    return SOLVER.solve(
        Fitting.of(Arrays.stream(x).mapToObj(terms).toArray(double[][]::new), y, loss));
  }
}
