package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skeletonlp.generalized.Models.SOLVER;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import org.skeletonlp.problems.Uncertainty;

class UncertaintyTest {
  /** Logistic noise that widens along x: the quantile tau is the line (1 + q) + (2 + q) x. */
  private static Fitting sample(Random random, int count, double tau, double unit) {
    return sample(random, count, tau, unit, count);
  }

  private static Fitting sample(Random random, int count, double tau, double unit, int kept) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, k -> new double[] {1, 2 * random.nextDouble()});
    double[] y =
        Arrays.stream(rows)
            .mapToDouble(row -> unit * (1 + 2 * row[1] + (1 + row[1]) * logit(random.nextDouble())))
            .toArray();
    return Fitting.of(Arrays.copyOf(rows, kept), Arrays.copyOf(y, kept), Loss.quantile(tau));
  }

  private static double logit(double probability) {
    return Math.log(probability / (1 - probability));
  }

  private static double coverage(double tau, int tables, UnaryOperator<Fitting> method) {
    Random random = new Random(1);
    int covered = 0;
    for (int table = 0; table < tables; table++) {
      Fit fit = SOLVER.solve(method.apply(sample(random, 300, tau, 1)));
      double[][] intervals = fit.uncertainty().intervals(0.9);
      for (int i = 0; i < 2; i++) {
        double truth = 1 + i + logit(tau);
        covered += intervals[i][0] <= truth && truth <= intervals[i][1] ? 1 : 0;
      }
    }
    return covered / (2.0 * tables);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "0.85"})
  void theSandwichsIntervalsCover(double tau) {
    assertThat(coverage(tau, 800, Fitting::withSandwich)).isBetween(0.87, 0.93);
  }

  @Test
  void theBootstrapsIntervalsCover() {
    assertThat(coverage(0.25, 200, fitting -> fitting.withBootstrap(30, 1))).isBetween(0.85, 0.95);
  }

  @Test
  void aBootstrapRepeatsWithItsSeedAndAgreesWithTheSandwich() {
    Fitting fitting = sample(new Random(2), 5000, 0.5, 1);
    double[] first = errors(fitting.withBootstrap(100, 5));
    assertThat(errors(fitting.withBootstrap(100, 5))).isEqualTo(first);
    assertThat(errors(fitting.withBootstrap(100, 6))).isNotEqualTo(first);
    assertThat(first[1]).isCloseTo(errors(fitting.withSandwich())[1], withinPercentage(30));
  }

  @Test
  void rowsWithoutWeightAddNoCertainty() {
    double[] weights = new double[2000];
    Arrays.fill(weights, 0, 30, 1);
    Fitting weighted = sample(new Random(4), 2000, 0.4, 1).withWeights(weights);
    Fitting subset = sample(new Random(4), 2000, 0.4, 1, 30);
    assertThat(SOLVER.solve(weighted.withSandwich()).uncertainty().intervals(0.9)[1])
        .containsExactly(
            SOLVER.solve(subset.withSandwich()).uncertainty().intervals(0.9)[1], within(1e-6));
  }

  @Test
  void theRoundingOfAnExactFitIsNoDensity() {
    Random random = new Random(5);
    double[][] rows = new double[40][];
    Arrays.setAll(rows, k -> new double[] {1, random.nextInt(500) / 10.0, random.nextDouble()});
    double[] y = Arrays.stream(rows).mapToDouble(row -> 100 - row[1] / 3).toArray();
    assertThat(errors(Fitting.of(rows, y, Loss.quantile(0.5)).withSandwich()))
        .containsOnly(Double.NaN);
  }

  @Test
  void standardErrorsFollowTheUnitsOfTheResponse() {
    double[] plain = errors(sample(new Random(3), 400, 0.3, 1).withSandwich());
    double[] tiny = errors(sample(new Random(3), 400, 0.3, 1e-12).withSandwich());
    assertThat(tiny[1]).isCloseTo(1e-12 * plain[1], withinPercentage(1e-4));
  }

  @Test
  void aContrastHasTheVarianceThatTheCovarianceGives() {
    Fitting fitting = sample(new Random(4), 200, 0.5, 1);
    for (Fitting asked : new Fitting[] {fitting.withSandwich(), fitting.withBootstrap(20, 1)}) {
      Uncertainty uncertainty = SOLVER.solve(asked).uncertainty();
      double[][] c = uncertainty.covariance();
      assertThat(uncertainty.standardError(1, 3))
          .isCloseTo(Math.sqrt(c[0][0] + 3 * (c[0][1] + c[1][0]) + 9 * c[1][1]), within(1e-12));
    }
  }

  /** The figures are R's. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.95, 12.7062047362",
    "3, 0.95, 3.18244630528",
    "30, 0.95, 2.0422724563",
    "7, 0.999, 5.40788252086",
    "100000, 0.95, 1.95998770753"
  })
  void intervalsReachAsFarAsStudentsT(int degrees, double confidence, double reach) {
    Fit fit = SOLVER.solve(sample(new Random(5), degrees + 2, 0.5, 1).withSandwich());
    assertThat(fit.uncertainty().criticalValue(confidence)).isCloseTo(reach, within(1e-9));
  }

  @Test
  void aResponseWithoutADensityHasNoStandardErrors() {
    double[][] rows = new double[200][];
    Arrays.setAll(rows, k -> new double[] {1, k});
    double[] y = new double[200];
    y[3] = 1;
    Fit fit = SOLVER.solve(Fitting.of(rows, y, Loss.L1).withSandwich());
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.uncertainty().standardErrors()).containsOnly(Double.NaN);
    assertThat(fit.uncertainty().withoutDensity()).isEqualTo(200);
  }

  private static double[] errors(Fitting fitting) {
    return SOLVER.solve(fitting).uncertainty().standardErrors();
  }
}
