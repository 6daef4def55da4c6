package org.skeletonlp.design.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.design.space.Line;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.model.Status;

class DesignJudgeTest {
  private static final Line PARABOLA =
      new Line(Samples.scan(3, Domain.interval(-1, 1), t -> new double[] {1, t, t * t}));

  private static DesignJudge judge(Criterion.Kind kind, double[]... targets) {
    return new DesignJudge(
        Kernels.forModels(), new Control(), PARABOLA, new Criterion(kind, targets), 1);
  }

  private static Mix even(double... places) {
    return new Mix(
        Arrays.stream(places).mapToObj(t -> PARABOLA.at(new double[] {t})).toList(),
        Arrays.stream(places).map(t -> 1).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "DETERMINANT, 1.8898816",
    "EIGENVALUE, 5",
    "TOTAL_VARIANCE, 8",
    "LARGEST_VARIANCE, 4"
  })
  void noDirectionsProveMoreThanIsTrue(Criterion.Kind kind, double leastLoss) {
    DesignJudge judge = judge(kind, Dense.identity(3));
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[][] directions = new double[trial % 10 == 0 ? 2 : 3][3];
      for (int i = 0; i < directions.length; i++) {
        for (int j = 0; j < (trial % 2 == 0 ? 3 : i + 1); j++) {
          directions[i][j] = trial % 50 == 1 ? Double.NaN : random.nextGaussian();
        }
      }
      judge.hear(directions, List.of());
    }
    assertThat(judge.bound()).isStrictlyBetween(leastLoss / 10, leastLoss);
    assertThat(judge.status(judge.loss(even(-1, 0.1, 1)), null)).isEqualTo(Status.IMPRECISE);
  }

  @Test
  void aPeakThatIsFoundLaterLowersTheBound() {
    Line spiked =
        new Line(Samples.scan(1, Domain.interval(0, 1), t -> new double[] {t == 0.123 ? 2 : 1}));
    Criterion variance = new Criterion(Criterion.Kind.TOTAL_VARIANCE, Dense.identity(1));
    DesignJudge judge = new DesignJudge(Kernels.forModels(), new Control(), spiked, variance, 1);
    judge.hear(Dense.identity(1), List.of());
    assertThat(judge.bound()).isCloseTo(1, within(1e-12));
    judge.hear(Dense.identity(1), List.of(spiked.at(new double[] {0.123})));
    assertThat(judge.bound()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void aDesignThatMissesItsTargetHasNoLoss() {
    DesignJudge judge = judge(Criterion.Kind.TOTAL_VARIANCE, new double[] {1, 0.5, 0.25});
    assertThat(judge.loss(even(0.5))).isCloseTo(1, within(1e-15));
    assertThat(judge.loss(even(0.5 + 1e-8))).isInfinite();
    assertThat(judge(Criterion.Kind.DETERMINANT, Dense.identity(3)).loss(even(-1, 1))).isInfinite();
  }
}
