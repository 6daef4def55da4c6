package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApproximateCommandTest {
  private static Run run(String words, Object... more) {
    String line = "approximate --json " + words;
    return Run.of(Stream.concat(Arrays.stream(line.split(" +")), Arrays.stream(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --function exp(t) --interval 0:1 --degree 1                      | 0.105933416
          --function exp(t) --interval 0:1 --model 1,t                     | 0.105933416
          --function t --interval 1:2 --interval 5:9 --degree 0 --relative | 0.8
          --function t --interval 1:9 --degree 0 --weight 2/t              | 1.6
          --band 0:0.1:1 --band 0.2:0.5:0:3 --taps 1                       | 0.75
          --band 0:1000:1 --band 2000:4000:0 --taps 1 --sample-rate 8000   | 0.5
          """)
  void reachesTheKnownError(String words, double error) {
    assertThat(run(words).objective()).isCloseTo(error, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --function t --interval 0:1                           | one of --degree, --model and --taps
          --function t --interval 0:1 --degree=-1               | the degree must be from 0
          --function t --interval=-1:1 --degree 1 --relative    | where the function is zero
          --function t --interval=-1:1 --degree 1 --weight t    | must not be negative
          --band 0:0.1 --taps 11                                | FROM:TO:GAIN
          --band 0:0.7:1 --taps 11                              | half the sample rate
          --band 0:0.1:0 --band 0.2:0.5:1 --taps 10             | use an odd number
          """)
  void refusesBadInput(String words, String cause) {
    run(words).assertRefused(cause);
  }

  @Test
  void noiseInTheFunctionIsNoLowerBound() {
    String rest = "/t --interval 1e-6:0.4 --degree 8 --relative";
    Run accurate = run("--function log1p(t)" + rest);
    assertThat(accurate.json().get("status").getAsString()).isEqualTo("OPTIMAL");
    Run noisy = run("--function log(1+t)" + rest);
    assertThat(noisy.json().get("status").getAsString()).isEqualTo("IMPRECISE");
    assertThat(noisy.json().get("lowerBound").getAsDouble())
        .isLessThan(noisy.json().get("objective").getAsDouble());
  }

  @Test
  void givesBothBasesAndPlotsTheError(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("error.html");
    Run run = run("--function t^3 --interval 0:2 --degree 2 --report", page);
    assertThat(run.json().getAsJsonArray("coefficients").get(1).getAsDouble())
        .isCloseTo(3.75, withinPercentage(1e-9));
    assertThat(run.json().getAsJsonArray("powers").get(1).getAsDouble())
        .isCloseTo(-2.25, withinPercentage(1e-9));
    assertThat(Files.readString(page))
        .contains("What is wanted minus the approximation", "\"series\"");
  }
}
