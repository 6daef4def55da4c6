package org.skeletonlp.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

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
}
