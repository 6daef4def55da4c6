package org.skeletonlp.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnSourcesTest {
  private static final Domain UNIT = Domain.interval(0, 1);

  /** The offers under y, best first, each with its estimate as its weight. */
  private static List<WeightedColumn> offers(ColumnSource source, double... y) {
    List<WeightedColumn> offers = new ArrayList<>();
    source.price(
        1,
        y,
        (cost, column, parameter) -> {
          double estimate = cost;
          for (int i = 0; i < y.length; i++) {
            estimate -= y[i] * column[i];
          }
          offers.add(new WeightedColumn(0, estimate, cost, column, parameter));
        });
    offers.sort(Comparator.comparingDouble(WeightedColumn::weight));
    return offers;
  }

  private static List<WeightedColumn> minima(Domain domain, DoubleUnaryOperator cost) {
    return offers(ColumnSources.curve(domain, t -> new double[] {1}, cost), 0);
  }

  private static WeightedColumn minimum(Box box, ToDoubleFunction<double[]> cost) {
    return offers(ColumnSources.box(box, p -> new double[] {1}, cost), 0).get(0);
  }

  @Test
  void refinesSmoothDipsAndKinksAnywhereInACell() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double near = Math.pow(10, -9 * random.nextDouble()) * random.nextDouble();
      double at = trial % 2 == 0 ? near : 1 - near;
      Domain domain = UNIT.withResolution(4 + random.nextInt(200));
      assertThat(minima(domain, t -> Math.cosh(3 * (t - at)) - 2).get(0).weight())
          .isCloseTo(-1, within(1e-13));
      assertThat(minima(domain, t -> Math.max(at - t, 3 * (t - at)) - 1).get(0).weight())
          .as("kink at %s", at)
          .isCloseTo(-1, within(2e-8));
    }
  }

  @Test
  void aSmoothDipTakesFewCalls() {
    int[] calls = {0};
    ColumnSource curve =
        ColumnSources.curve(
            UNIT,
            t -> {
              calls[0]++;
              return new double[] {Math.sin(50 * t + 1)};
            },
            0.5);
    calls[0] = 0;
    int found = offers(curve, 1).size();
    assertThat(found).isEqualTo(9);
    assertThat(calls[0]).isLessThanOrEqualTo(9 * found);
  }

  @Test
  void findsADipThatIsNegativeOnlyBetweenNodes() {
    List<WeightedColumn> found = minima(UNIT.withResolution(8), t -> Math.pow(t - 0.3, 2) - 1e-9);
    assertThat(found).hasSize(1);
    assertThat(found.get(0).parameter()[0]).isCloseTo(0.3, within(1e-7));
  }

  @Test
  void findsTheBestOfManyDipsThoughItsNodeIsNotTheBest() {
    DoubleUnaryOperator cost = t -> -Math.cos(400 * (t - 0.7003)) + 1e-6 * Math.abs(t - 0.7003);
    assertThat(minima(UNIT, cost).get(0).parameter()[0]).isCloseTo(0.7003, within(1e-7));
  }

  @Test
  void theDefaultResolutionFollowsAFastFunction() {
    // Every node of the first scan falls on a crest.
    DoubleUnaryOperator cost = t -> Math.cos(2048 * Math.PI * t);
    assertThat(minima(UNIT, cost).get(0).weight()).isCloseTo(-1, within(1e-12));
  }

  @Test
  void aFinerResolutionFindsANarrowPeak() {
    DoubleUnaryOperator cost = t -> 0.5 - Math.exp(-Math.pow((t - 0.30303) / 1e-5, 2));
    assertThat(minima(UNIT.withResolution(100), cost)).isEmpty();
    assertThat(minima(UNIT.withResolution(100_000), cost).get(0).weight())
        .isCloseTo(-0.5, within(1e-12));
  }

  @Test
  void staysOutOfTheGapsOfADomain() {
    Domain domain =
        Domain.interval(2, 3)
            .union(UNIT)
            .union(Domain.points(1.2, 5))
            .union(Domain.interval(2.5, 4));
    assertThat(minima(domain, t -> Math.pow(t - 1.5, 2) - 1))
        .extracting(offer -> offer.parameter()[0])
        .contains(1.2, 2.0)
        .allMatch(domain::contains);
    assertThat(List.of(-0.0, 1.0, 1.2, 3.5, 5.0)).allMatch(domain::contains);
    assertThat(List.of(-1e-300, 1.1, 4.5, Double.NaN)).noneMatch(domain::contains);
  }

  @Test
  void aListOffersItsBestColumnByIndex() {
    Random random = new Random(2);
    double[][] columns = new double[1000][];
    double[] costs = random.doubles(1000).toArray();
    for (int j = 0; j < columns.length; j++) {
      columns[j] = random.doubles(2).toArray();
    }
    columns[617] = new double[] {3, 3};
    assertThat(offers(ColumnSources.list(columns, costs), 1, 1).get(0).parameter())
        .containsExactly(617);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aBallOffersTheDualNorm(Norm norm) {
    List<double[][]> matrices =
        List.of(new double[][] {{2}, {0}}, new double[][] {{1, -3}, {2, -1}});
    WeightedColumn best = offers(ColumnSources.ball(norm, matrices), 1, 1).get(0);
    double dualNorm =
        switch (norm) {
          case EUCLIDEAN -> 5;
          case ONE -> 4;
          case MAX -> 7;
        };
    assertThat(best.weight()).isCloseTo(1 - dualNorm, within(1e-14));
    double[] parameter = best.parameter();
    assertThat(parameter[0]).isEqualTo(1);
    assertThat(norm.of(parameter[1], parameter[2])).isCloseTo(1, within(1e-15));
  }

  @Test
  void refinesSlantedValleysInsideABoxAndOnItsFaces() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      double u = random.nextDouble();
      double v = trial % 2 == 0 ? random.nextDouble() : 0;
      double slope = trial % 2 == 0 ? 0 : random.nextDouble();
      double slant = 4 * random.nextDouble() - 2;
      ToDoubleFunction<double[]> valley =
          p ->
              Math.cosh(p[1] - v) + 100 * Math.pow(p[0] - u - slant * (p[1] - v), 2) + slope * p[1];
      Box square = Box.of(new double[2], new double[] {1, 1}).withResolution(16);
      Box cube = Box.of(new double[3], new double[] {1, 1, 1}).withResolution(8);
      assertThat(minimum(square, p -> valley.applyAsDouble(p) - 2).weight())
          .isCloseTo(-1, within(1e-11));
      assertThat(minimum(cube, p -> valley.applyAsDouble(p) - 1 - Math.cos(p[2] - u)).weight())
          .isCloseTo(-1, within(1e-11));
    }
  }

  @Test
  void namesThePlaceOfABadValue() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ColumnSources.curve(UNIT, t -> new double[] {1, Math.log(t)}, 1))
        .withMessage("the column has -Infinity in entry 1 at t = 0.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ColumnSources.curve(UNIT, t -> new double[t < 0.5 ? 2 : 3], 1))
        .withMessage("the column has 3 entries instead of 2 at t = 0.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> minima(Domain.interval(0, 2), t -> -Math.tan(t)))
        .withMessageContaining("grows without bound at t = 1.570796");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> minimum(Box.of(new double[2], new double[] {1, 1}), p -> 1 / (1 - p[1])))
        .withMessage("the cost is Infinity at [0.0, 1.0]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Domain.interval(1, 0))
        .withMessageContaining("after its end");
  }
}
