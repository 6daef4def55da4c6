package org.skeletonlp.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void thinningKeepsOutliers() {
    Series series =
        new Series(
            "data", Series.Style.DOTS, 1_000_000, i -> i, i -> i == 777_777 ? -9 : Math.sin(i));
    assertThat(series.x).hasSizeLessThanOrEqualTo(Series.MOST_POINTS).isSorted().contains(777_777);
    assertThat(series.y).contains(-9);
  }

  @Test
  void thinnedDotsKeepTheirDensity() {
    double[] uniform = new Random(1).doubles(100_000).toArray();
    double[] kept = new Series("", Series.Style.DOTS, uniform, uniform).y;
    assertThat(Arrays.stream(kept).filter(y -> y > 0.9).count() / (double) kept.length)
        .isBetween(0.08, 0.13);
  }
}
