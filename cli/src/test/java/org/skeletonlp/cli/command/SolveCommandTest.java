package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  /** 15 desks, 10 tables and 20 chairs; each hour of labour is worth 15. */
  private static final double PROFIT = 1950;

  @TempDir Path folder;

  @Test
  void jsonHasThePromisedKeys() {
    Run run = Run.of("solve", Samples.WORKSHOP, "--json", "--trace", "--profile");
    JsonObject json = run.json();
    assertThat(json.get("status").getAsString()).isEqualTo("OPTIMAL");
    assertThat(run.objective()).isCloseTo(PROFIT, within(1e-9));
    assertThat(run.member("variables", "tables")).isCloseTo(10, within(1e-9));
    assertThat(run.member("duals", "labour")).isCloseTo(15, within(1e-9));
    assertThat(json.get("kernel").getAsString()).matches("(simd|plain).*");
    List<JsonObject> stages =
        json.getAsJsonArray("stages").asList().stream().map(JsonElement::getAsJsonObject).toList();
    assertThat(stages)
        .allSatisfy(
            stage -> assertThat(stage.keySet()).contains("nanos", "iterations", "objective"))
        .map(stage -> stage.get("name").getAsString())
        .containsExactly("prepare", "skeleton", "crossover", "simplex", "verify");
    assertThat(run.err()).contains("stage started");
  }

  @Test
  void textHasTheAnswerTheStagesAndTheKernel() {
    assertThat(Run.of("solve", Samples.WORKSHOP, "--kernel", "plain", "--profile").out())
        .contains("Status: OPTIMAL", "Objective: 1950", "desks", "crossover", "pivots")
        .contains("Switchover: ", "Kernel: plain");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--policy=simplex-only",
        "--policy=skeleton-only",
        "--policy=min-gain=0.5,scans=200",
        "--pricing=dantzig",
        "--pricing=steepest-edge",
        "--kernel=PLAIN",
        "--threads=2",
        "--no-scaling",
        "--no-sifting",
        "--no-presolve",
        "--time-limit=1e30h"
      })
  void noSettingChangesTheOptimum(String option) {
    assertThat(Run.of("solve", Samples.WORKSHOP, "--json", option).objective())
        .isCloseTo(PROFIT, within(1e-9));
  }

  @Test
  void followsAPolicyFile() throws IOException {
    Path file = write("my.properties", "policy=simplex-only\n");
    Run run = Run.of("solve", Samples.WORKSHOP, "--json", "--policy-file", file);
    assertThat(run.json().get("switchReason").getAsString()).contains("simplex-only");
  }

  @Test
  void aConflictByAHairPointsToTheTolerance() throws Exception {
    Path model = folder.resolve("thirds.lp");
    Files.writeString(model, "min\n x\nst\n x + y = 1\n x = 0.33333333\n y = 0.66666666\nend\n");
    Run strict = Run.of("solve", model);
    assertThat(strict.out()).contains("INFEASIBLE");
    assertThat(strict.err()).contains("--feasibility-tolerance 1e-7");
    assertThat(Run.of("solve", model, "--feasibility-tolerance", "1e-7", "--json").objective())
        .isCloseTo(1.0 / 3, within(1e-8));
    Run.of("solve", model, "--feasibility-tolerance", "-1").assertRefused("feasibility tolerance");
  }

  @Test
  void rangingGivesTheCostsThatKeepTheBasis() {
    JsonObject json = Run.of("solve", Samples.WORKSHOP, "--json", "--ranging").json();
    List<JsonElement> desks = json.getAsJsonObject("costRanges").getAsJsonArray("desks").asList();
    assertThat(desks.get(0).getAsDouble()).isCloseTo(60, within(1e-9));
    assertThat(desks.get(1).isJsonNull()).isTrue();
  }

  @Test
  void rangesThatCannotBeGivenAreNotLeftOutInSilence() {
    assertThat(Run.of("solve", Samples.WORKSHOP, "--ranging", "--time-limit=0").err())
        .contains("no ranges");
    assertThat(Run.of("solve", Samples.WORKSHOP, "--ranging", "--policy=skeleton-only").err())
        .contains("need a basis");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there is no mkfifo")
  void readsAModelFromAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("cp", Samples.WORKSHOP.toString(), pipe.toString()).start();
    try {
      assertThat(Run.of("solve", pipe, "--json").objective()).isCloseTo(1950, within(1e-9));
    } finally {
      writer.destroy();
    }
  }

  @Test
  void anInfeasibleModelExitsWith3AndItsProof() throws IOException {
    Path file = write("a.lp", "min\n x + y\nst\n low: x + y <= 1\n high: x + y >= 2\nend\n");
    Run run = Run.of("solve", file, "--json");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.json().get("objective").isJsonNull()).isTrue();
    assertThat(run.member("farkas", "high")).isPositive();
    assertThat(Run.of("solve", file).out()).contains("INFEASIBLE", "multiplier", "low", "high");
  }

  @Test
  void crossedBoundsAreNamed() throws IOException {
    Path file = write("a.lp", "min\n x\nst\n x + y <= 9\nbounds\n 3 <= y <= 2\nend\n");
    assertThat(Run.of("solve", file).out()).contains("INFEASIBLE (the variable y has");
  }

  @Test
  void anUnboundedModelExitsWith4AndItsRay() throws IOException {
    Run run = Run.of("solve", write("a.lp", "max\n x\nst\n x - y <= 1\nend\n"), "--json");
    assertThat(run.exitCode()).isEqualTo(4);
    assertThat(run.member("ray", "x")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--time-limit=0", "--iteration-limit=1"})
  void aLimitExitsWith5AndThePointSoFar(String limit) throws IOException {
    Run run = Run.of("solve", Samples.packing(folder, 30, 60), "--json", limit);
    assertThat(run.exitCode()).isEqualTo(5);
    assertThat(run.json().get("status").getAsString()).isEqualTo("LIMIT_REACHED");
    assertThat(run.json().getAsJsonObject("variables").size()).isEqualTo(60);
  }

  @Test
  void integersAreRefusedUnlessRelaxed() throws IOException {
    Path file = write("a.lp", "max\n x\nst\n 2 x <= 3\ngeneral\n x\nend\n");
    Run.of("solve", file).assertRefused("--relax");
    assertThat(Run.of("solve", file, "--relax", "--json").objective()).isEqualTo(1.5);
  }

  @Test
  void convertKeepsTheModelAndReplacesNothingUnasked() throws IOException {
    Path copy = folder.resolve("copy.mps.gz");
    assertThat(Run.of("convert", Samples.WORKSHOP, copy).exitCode()).isZero();
    assertThat(Run.of("solve", copy, "--json").objective()).isCloseTo(PROFIT, within(1e-9));
    Path other = write("other.lp", "precious");
    Run.of("convert", copy, other).assertRefused("--force");
    Run.of("convert", copy, copy, "--force").assertRefused("overwrite the input");
    assertThat(other).hasContent("precious");
    assertThat(Run.of("convert", copy, other, "--force").exitCode()).isZero();
    assertThat(other).content().contains("desks");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
