package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.assertOptimum;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import org.skeletonlp.problems.ModelMatrix;

class ModelMatrixTest {
  @Test
  void aFactorsFirstLevelIsTheBaselineAndMissingRowsCanBeDropped() {
    @Nullable String[] kind = {"oak", "Ash", null, "birch", "oak", "Ash", "yew"};
    double[] y = {5, 1, 9, 3, 5, 1, Double.NaN};
    ModelMatrix.Builder builder = ModelMatrix.builder(7).intercept().factor("kind", kind);
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("kind[2]");
    ModelMatrix terms = builder.dropMissing(y).build();
    assertThat(terms.names()).containsExactly("1", "kindbirch", "kindoak", "kindyew");
    Fit fit = SOLVER.solve(Fitting.ofModel(terms, terms.select(y), Loss.L1));
    assertThat(fit.coefficients()).containsExactly(new double[] {1, 2, 4, 0}, within(1e-12));
    assertThat(fit.redundantTerms()).containsExactly(3);
    List<String> levels = ModelMatrix.levels(kind);
    ModelMatrix other =
        ModelMatrix.builder(1).intercept().factor("kind", new String[] {"oak"}, levels).build();
    assertThat(fit.predict(other)).containsExactly(new double[] {5}, within(1e-12));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ModelMatrix.builder(1).factor("kind", new String[] {"elm"}, levels))
        .withMessageContaining("'elm'");
  }

  /**
   * Counties lie within states, a tax rate is a state's, and the powers of a year nearly repeat.
   */
  @Test
  void manyLevelsFitAsTheirFullColumnsDo() {
    Random random = new Random(1);
    int count = 3000;
    int[] county = random.ints(count, 0, 60).toArray();
    double[] year = random.ints(count, 1990, 2020).asDoubleStream().toArray();
    double[] y = new double[count];
    Arrays.setAll(y, k -> county[k] % 7 + year[k] / 10 + random.nextGaussian());
    ModelMatrix.Builder builder =
        ModelMatrix.builder(count)
            .intercept()
            .term("year", year)
            .term("year^2", Arrays.stream(year).map(t -> t * t).toArray())
            .factor("county", labels(county, 1));
    Fitting sparse = Fitting.ofModel(builder.build(), y, Loss.quantile(0.3713));
    Fitting full = filled(builder.build(), y).withLoss(Loss.quantile(0.3713));
    Fit expected = SOLVER.solve(full.withSandwich());
    Fit fit = SOLVER.solve(sparse.withSandwich());
    assertOptimum(fit, expected.loss(), 1e-9);
    for (int term : new int[] {1, 30}) {
      assertThat(fit.uncertainty().standardErrors()[term])
          .isCloseTo(expected.uncertainty().standardErrors()[term], withinPercentage(1e-3));
    }
    builder.factor("state", labels(county, 10));
    builder.term(
        "tax", Arrays.stream(county).mapToDouble(c -> 0.01 * (c - c % 10) + 0.03).toArray());
    Fitting nested = Fitting.ofModel(builder.build(), y, Loss.quantile(0.3713));
    assertOptimum(SOLVER.solve(nested), expected.loss(), 1e-9);
    assertThat(SOLVER.solve(nested).redundantTerms()).hasSize(6);
    assertOptimum(
        SOLVER.solve(nested.withLoss(Loss.MINIMAX)),
        SOLVER.solve(full.withLoss(Loss.MINIMAX)).loss(),
        1e-8);
  }

  /** In full, these terms would take 3.2 GB. */
  @Test
  void thousandsOfLevelsGetTheirOwnMedians() {
    int levels = 4000;
    int[] group = IntStream.range(0, 25 * levels).map(k -> k % levels).toArray();
    double[] y = new double[group.length];
    Arrays.setAll(y, k -> group[k] + (k / levels - 12));
    ModelMatrix terms =
        ModelMatrix.builder(y.length).intercept().factor("g", labels(group, 1)).build();
    Fit fit = SOLVER.solve(Fitting.ofModel(terms, y, Loss.L1));
    assertOptimum(fit, 12 * 13 * levels, 1e-12);
    assertThat(fit.predict(terms)[1234]).isCloseTo(1234, within(1e-9));
    assertThat(fit.hasOtherOptima()).isFalse();
  }

  @Test
  void farMoreTermsThanRowsAreMostlyRedundant() {
    Random random = new Random(2);
    double[][] rows = new double[3][];
    Arrays.setAll(rows, k -> random.doubles(150_000).toArray());
    Fit fit = SOLVER.solve(Fitting.of(rows, new double[] {1, 5, 2}, Loss.L1));
    assertThat(fit.loss()).isLessThan(1e-12);
    assertThat(fit.redundantTerms()).hasSize(149_997);
  }

  private static String[] labels(int[] codes, int divisor) {
    return Arrays.stream(codes).mapToObj(code -> "n" + code / divisor).toArray(String[]::new);
  }

  private static Fitting filled(ModelMatrix terms, double[] y) {
    double[][] rows = new double[y.length][];
    Arrays.setAll(rows, terms::row);
    return Fitting.of(rows, y, Loss.L1);
  }
}
