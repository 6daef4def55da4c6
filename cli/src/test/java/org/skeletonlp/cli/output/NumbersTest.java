package org.skeletonlp.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "7.8326347292, 7.832634729",
    "16.99999999999, 17",
    "-0.0, 0",
    "1200, 1200",
    "1.5e-9, 1.5e-9",
    "-2e300, -2e300",
    "-Infinity, -inf",
    "NaN, -"
  })
  void showsTenDigitsWithoutPadding(double value, String shown) {
    assertThat(Numbers.text(value)).isEqualTo(shown);
  }

  @Test
  void fewDigitsAreNotPaddedWithManyZeros() {
    assertThat(Numbers.text(8.68e9, 2)).isEqualTo("8.7e9");
    assertThat(Numbers.text(868, 2)).isEqualTo("870");
  }

  @Test
  void dustIsShownAsZeroButSmallValuesAreNot() {
    double[] values = {10, 1e-17, 1e-9};
    assertThat(Numbers.withoutDust(values, 1e-6).apply(1e-17)).isEqualTo("0");
    assertThat(Numbers.withoutDust(values, 1e-6).apply(1e-9)).isEqualTo("1e-9");
    assertThat(Numbers.withoutDust(values, 0).apply(1e-17)).isEqualTo("1e-17");
    assertThat(Numbers.withoutDust(values, Double.NaN).apply(1e-17)).isEqualTo("1e-17");
  }
}
