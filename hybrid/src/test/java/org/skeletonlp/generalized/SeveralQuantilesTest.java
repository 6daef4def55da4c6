package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

/** Quantiles that start from each other, on tables that are long enough for a band. */
class SeveralQuantilesTest {
  private static final double[] QUANTILES = {0.5, 0.53, 0.6, 0.65, 0.7, 0.75, 0.8, 0.95};

  /** The last term is constant, unless that constant is 0. */
  private static Fitting table(double constant) {
    Random random = new Random(1);
    double[][] rows = new double[20_000][];
    Arrays.setAll(
        rows,
        k ->
            new double[] {
              random.nextGaussian(), random.nextDouble(), constant != 0 ? constant : k % 3
            });
    double[] y =
        Arrays.stream(rows).mapToDouble(x -> x[0] + (1 + x[1]) * random.nextGaussian()).toArray();
    return Fitting.of(rows, y, Loss.L1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -40, 0})
  void eachIsTheFitOfItsQuantileAlone(double constant) {
    Fitting table = table(constant);
    var fits = SOLVER.solve(table.atQuantiles(QUANTILES)).fits();
    for (int k = 0; k < QUANTILES.length; k++) {
      Fit alone = SOLVER.solve(table.withLoss(Loss.quantile(QUANTILES[k])));
      assertThat(fits.get(k).status()).isEqualTo(Status.OPTIMAL);
      assertThat(fits.get(k).coefficients()).containsExactly(alone.coefficients(), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -40})
  void theSecondStartsFromTheFirstByMovingItsIntercept(double constant) {
    Fitting table = table(constant);
    Fit second = SOLVER.solve(table.atQuantiles(0.5, 0.52)).fits().get(1);
    Fit alone = SOLVER.solve(table.withLoss(Loss.quantile(0.52)));
    assertThat(passes(second)).isLessThan(passes(alone));
  }

  private static long passes(Fit fit) {
    return fit.profile().stages().stream().mapToLong(stage -> stage.passes()).sum();
  }
}
