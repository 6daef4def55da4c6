package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.hybrid.PolicyFile;
import org.skeletonlp.hybrid.SwitchoverPolicy;

/**
 * Scripts written for the first release keep working. That release made {@code runs.json}, where
 * each list keeps its first entry, and wrote the policy and the files named {@code blend}: never
 * write them anew.
 */
class ReleasedCommandTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/skeletonlp/cli/released");

  /** Keys whose values depend on the solver's path or the machine, so only their shape is fixed. */
  private static final Set<String> FREE_VALUES =
      Set.of(
          "stages",
          "trials",
          "support",
          "residuals",
          "kernel",
          "switchReason",
          "file",
          "variableBasis",
          "rowBasis");

  /** The keys of every status, which are all that is fixed where a certificate is not unique. */
  private static final Set<String> VERDICT = Set.of("formatVersion", "status");

  record Recorded(List<String> arguments, int exitCode, List<String> written, JsonObject json) {
    @Override
    public String toString() {
      return String.join(" ", arguments);
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> files = Files.list(RELEASED)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  static Recorded[] recorded() throws IOException {
    return new Gson().fromJson(Files.readString(RELEASED.resolve("runs.json")), Recorded[].class);
  }

  @ParameterizedTest
  @MethodSource("recorded")
  void aCommandGivesWhatItGave(Recorded before) {
    Run run = run(before.arguments());
    assertThat(run.exitCode()).as("%s", run).isEqualTo(before.exitCode());
    if (before.written() != null) {
      before.written().forEach(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }
    if (before.json() != null) {
      JsonObject now = run.json();
      for (String key : before.json().keySet()) {
        boolean fixed =
            VERDICT.contains(key) || (before.exitCode() == 0 && !FREE_VALUES.contains(key));
        assertHolds(key, now.get(key), before.json().get(key), fixed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "estimate", "design", "correct", "fit"})
  void everySolvingCommandHasTheSharedOptions(String command) {
    assertThat(Run.of(command, "--help").out().split("[\\s=,]+"))
        .contains("--policy", "--policy-file", "--time-limit", "--iteration-limit", "--kernel")
        .contains("--pricing", "--threads", "--no-scaling", "--no-sifting", "--no-presolve")
        .contains("--json", "--profile", "--trace", "-o", "--output", "--report")
        .contains("-h", "--help", "-V", "--version");
  }

  @Test
  void theSimdKernelCanBeAskedFor() {
    Run run = run(List.of("solve", "blend.lp", "--kernel", "simd", "--json"));
    if (run.exitCode() == 0) {
      assertThat(run.json().get("kernel").getAsString()).startsWith("simd");
    } else {
      run.assertRefused("SIMD");
    }
  }

  @Test
  void aCsvAnswerKeepsItsColumns() throws IOException {
    run(List.of("solve", "blend.lp", "--ranging", "--output", "answer.csv"));
    assertThat(header("answer.csv")).containsSubsequence(header("blend-answer.csv"));
  }

  @Test
  void aSavedPolicyKeepsItsRules() throws IOException {
    assertThat(PolicyFile.read(folder.resolve("tuned.properties")))
        .hasToString(
            SwitchoverPolicy.parse("iterations=3,min-gain=0.01,scans=500,time=20ms").toString());
  }

  @Test
  void anInternalErrorEndsWithOne() {
    PrintWriter broken =
        new PrintWriter(new StringWriter()) {
          @Override
          public boolean checkError() {
            throw new IllegalStateException("a fault");
          }
        };
    Terminal terminal =
        new Terminal(broken, new PrintWriter(new StringWriter()), false, new Interruption());
    assertThat(SkeletonLp.run(terminal, "--version")).isEqualTo(1);
  }

  private String[] header(String csv) throws IOException {
    return Files.readAllLines(folder.resolve(csv)).get(0).split(",");
  }

  private Run run(List<String> arguments) {
    return Run.of(
        arguments.stream()
            .map(word -> word.matches("[\\w-]+(\\.[a-z]+)+") ? folder.resolve(word) : word)
            .toArray());
  }

  /** New keys may have joined the old ones, at any depth. */
  private static void assertHolds(String path, JsonElement now, JsonElement before, boolean fixed) {
    assertThat(now).as(path).isNotNull();
    if (before.isJsonObject()) {
      before
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) ->
                  assertHolds(path + "." + key, now.getAsJsonObject().get(key), value, fixed));
    } else if (before.isJsonArray()) {
      List<JsonElement> entries = now.getAsJsonArray().asList();
      assertThat(entries).as(path).hasSizeGreaterThanOrEqualTo(before.getAsJsonArray().size());
      for (int k = 0; k < before.getAsJsonArray().size(); k++) {
        assertHolds(path + "." + k, entries.get(k), before.getAsJsonArray().get(k), fixed);
      }
    } else if (!fixed) {
      assertThat(isText(now)).as("%s is text", path).isEqualTo(isText(before));
    } else if (before.isJsonNull() || isText(before)) {
      assertThat(now).as(path).isEqualTo(before);
    } else {
      double value = before.getAsDouble();
      assertThat(now.getAsDouble()).as(path).isCloseTo(value, within(1e-7 * (1 + Math.abs(value))));
    }
  }

  private static boolean isText(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isString();
  }
}
