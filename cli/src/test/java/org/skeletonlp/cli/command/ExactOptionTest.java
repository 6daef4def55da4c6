package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactOptionTest {
  @TempDir Path folder;

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.lp"), text + "\nend\n");
  }

  private static String member(Run run, String object, String name) {
    return run.json().getAsJsonObject(object).get(name).getAsString();
  }

  @Test
  void everyOutputHasTheFractions() throws IOException {
    Path model = model("min\n -0.1 x\nst\n cap: 3 x <= 1");
    Path csv = folder.resolve("answer.csv");
    Run run = Run.of("solve", model, "--exact", "--json", "--output", csv);
    assertThat(run.json().get("exactObjective").getAsString()).isEqualTo("-1/30");
    assertThat(run.objective()).isEqualTo(-1.0 / 30);
    assertThat(member(run, "exactVariables", "x")).isEqualTo("1/3");
    assertThat(member(run, "exactDuals", "cap")).isEqualTo("-1/30");
    assertThat(csv).content().contains("exact value", ",1/3,", ",-1/30,");
    assertThat(Run.of("solve", model, "--exact").out()).contains("Exact objective: -1/30", "1/3");
    assertThat(Run.of("solve", model, "--json").out()).doesNotContain("exact");
  }

  @Test
  void onlyTheScreenShortensLongFractions() throws IOException {
    Path model = model("min\n x\nst\n x >= 7e-40");
    assertThat(Run.of("solve", model, "--exact").out()).contains("7/100000...0000[41 digits]");
    assertThat(Run.of("solve", model, "--exact", "--json").out()).contains("7/1" + "0".repeat(40));
  }

  @Test
  void otherStatusesHaveTheirCertificates() throws IOException {
    Path hair = model("min\n x\nst\n low: x >= 1.00000000000000000001\n high: x <= 1");
    Run infeasible = Run.of("solve", hair, "--exact", "--json");
    assertThat(infeasible.exitCode()).isEqualTo(3);
    assertThat(infeasible.json().get("exactObjective").isJsonNull()).isTrue();
    assertThat(member(infeasible, "exactFarkas", "high")).isEqualTo("-1");
    assertThat(infeasible.err()).contains("in place of --exact");
    Run unbounded = Run.of("solve", model("max\n x\nst\n x - y <= 1"), "--exact", "--json");
    assertThat(unbounded.exitCode()).isEqualTo(4);
    assertThat(member(unbounded, "exactRay", "x")).isEqualTo("1");
  }

  @Test
  void aLimitGivesNoFractions() {
    Run run = Run.of("solve", Samples.WORKSHOP, "--exact", "--json", "--time-limit=0");
    assertThat(run.exitCode()).isEqualTo(5);
    assertThat(run.json().get("exactObjective").isJsonNull()).isTrue();
    assertThat(run.json().has("exactVariables")).isFalse();
  }

  @Test
  void whatCannotBeExactIsRefused() throws IOException {
    Run.of("solve", Samples.WORKSHOP, "--exact", "--feasibility-tolerance=1e-7")
        .assertRefused("not both");
    Run.of("solve", model("min\n x\nst\n x >= 1e-400"), "--exact").assertRefused("1e-400");
  }
}
