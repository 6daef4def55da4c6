package org.skeletonlp.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void roundsAsTheJdkDoes() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder digits =
          new StringBuilder(Long.toString(random.nextLong() >>> random.nextInt(1, 64)));
      digits.insert(random.nextInt(digits.length() + 1), '.');
      String text = (random.nextBoolean() ? "-" : "") + digits + "e" + random.nextInt(-30, 30);
      assertThat(Decimals.parse(text, 0, text.length()))
          .as(text)
          .isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "e1", "1e", "1e+", "1f", "1d", "0x10", "NaN", "1.2.3", "--1"})
  void refusesWhatIsNotADecimalNumber(String text) {
    assertThat(Decimals.parse(text, 0, text.length())).isNaN();
  }
}
