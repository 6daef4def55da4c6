package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @ValueSource(strings = {"estimate", "solve", "design", "correct", "fit", "tune", "convert"})
  void everyCommandIsListedAndHasHelpWithExamples(String command) {
    assertThat(Run.of("--help").out()).contains("  " + command + " ", "Exit codes");
    Run help = Run.of(command, "--help");
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("Examples:", "skeleton-lp " + command + " ");
    assertThat(Run.of("help", command).out()).isEqualTo(help.out());
  }

  @Test
  void printsItsVersion() {
    assertThat(Run.of("--version").out().strip()).matches("skeleton-lp \\d+\\.\\d+\\.\\d+.*");
  }

  @Test
  void badUsageSaysWhatWasMeant() {
    Run.of().assertRefused("Usage:");
    Run.of("slove").assertRefused("no command 'slove'", "Did you mean solve");
    Run.of("solve", "a.lp", "--jsn").assertRefused("no option '--jsn'", "Did you mean --json");
    Run.of("design", "--model", "1,", "t").assertRefused("'t' is not expected", "needs quotes");
    Run.of("solve").assertRefused("MODEL", "skeleton-lp solve --help");
    Run.of("solve", "absent.mps").assertRefused("absent.mps: no such file");
    Run.of("solve", ".").assertRefused("is a folder");
  }

  @ParameterizedTest
  @CsvSource({
    "--policy, fastest, simplex-only",
    "--policy, tuned.properties, --policy-file",
    "--policy-file, absent.properties, no such file",
    "--time-limit, soon, 250ms",
    "--time-limit, -1, 250ms",
    "--iteration-limit, -1, negative",
    "--kernel, gpu, plain",
    "--pricing, bland, steepest-edge",
    "--threads, 0, at least 1",
    "--encoding, klingon, windows-1252",
    "--output, answer.txt, .csv or .json",
    "--output, absent/answer.csv, no folder",
    "--report, page.pdf, .html"
  })
  void badValuesAreRefusedWithTheRemedy(String option, String value, String remedy) {
    Run.of("solve", Samples.WORKSHOP, "--json", option, value).assertRefused(remedy);
  }

  @ParameterizedTest
  @CsvSource({"30, PT30S", "1.5s, PT1.5S", "250 MS, PT0.25S", "5min, PT5M", "1h, PT1H", "0, PT0S"})
  void readsTimes(String text, Duration expected) {
    assertThat(new Converters.Time().convert(text)).isEqualTo(expected);
  }

  @Test
  void aBugIsAnInternalErrorWithoutAStackTrace() {
    StringWriter err = new StringWriter();
    PrintWriter writer = new PrintWriter(err);
    Terminal terminal = new Terminal(writer, writer, false, new Interruption());
    assertThat(Failures.report(new IllegalStateException("broken"), terminal)).isEqualTo(1);
    assertThat(err.toString()).contains("internal error", "broken").doesNotContain("\tat ");
  }
}
