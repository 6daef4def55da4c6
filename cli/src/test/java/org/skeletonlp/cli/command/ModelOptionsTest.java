package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The direction, writing for a tool, explanations and basis files, as the command offers them. */
class ModelOptionsTest {
  private static final String PLAN =
      "max\n 3 x + 2 y\nst\n hours: 1 <= x + y <= 4\n wood: 2 x + y <= 7\nbounds\n y <= 3\nend\n";
  private static final String CLASH =
      "min\n x\nst\n ok: x + z <= 9\n need: 2 x - y >= 7.5\nbounds\n x <= 3\nend\n";

  @TempDir Path folder;

  @Test
  void theFlagsOverruleTheFilesDirection() throws IOException {
    Path plan = file("plan.lp", PLAN);
    assertThat(Run.of("solve", plan, "--minimize", "--json").objective()).isEqualTo(2);
    Path least = file("least.lp", PLAN.replace("max", "min"));
    assertThat(Run.of("solve", least, "--maximize", "--json").objective()).isEqualTo(11);
    Run.of("solve", plan, "--maximize", "--minimize").assertRefused("not both");
  }

  @Test
  void convertSaysWhatItChangedOrWhatMayBeMisread() throws IOException {
    Path plan = file("plan.lp", PLAN);
    Path mps = folder.resolve("plan.mps");
    assertThat(Run.of("convert", plan, mps, "--for", "clp").err()).contains("negated");
    assertThat(Run.of("solve", mps, "--json").objective()).isEqualTo(-11);
    assertThat(Run.of("convert", plan, folder.resolve("a.lp")).err())
        .contains("warning", "HiGHS", "ranged row ('hours')", "--for");
    assertThat(Run.of("convert", plan, folder.resolve("b.mps"), "--for", "lp_solve").err())
        .contains("-fmps")
        .hasLineCount(1);
    Run.of("convert", plan, folder.resolve("c.lp"), "--for", "excel").assertRefused("lp_solve");
    assertThat(folder.resolve("c.lp")).doesNotExist();
  }

  @Test
  void explainWritesTheConflictOutEverywhere() throws IOException {
    Path clash = file("clash.lp", CLASH);
    Path csv = folder.resolve("a.csv");
    Path page = folder.resolve("a.html");
    Run run = Run.of("solve", clash, "--explain", "-o", csv, "--report", page);
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("2 x - y >= 7.5", "x <= 3", "y >= 0").doesNotContain("ok ");
    assertThat(Jsoup.parse(page).select("td").eachText()).contains("2 x - y >= 7.5", "x <= 3");
    assertThat(Files.readString(csv)).contains(",conflict,", ",upper,");
    JsonObject json = Run.of("solve", clash, "--explain", "--json").json();
    assertThat(json.get("conflict"))
        .hasToString(
            """
            {"rows":["need"],"bounds":["x","y"],"minimal":true,"rowSides":{"need":"lower"},\
            "boundSides":{"x":"upper","y":"lower"}}""");
    assertThat(json.keySet()).contains("farkas");
    assertThat(Run.of("solve", clash, "--json").json().keySet()).doesNotContain("conflict");
  }

  @Test
  void anExactConflictMayLieInTheLastDigits() throws IOException {
    String hair = "1.00000000000000000001";
    String text = "min x st ok: x + y <= 9 a: # x + y <= 1 bounds x >= 1 end".replace("#", hair);
    assertThat(Run.of("solve", file("row.lp", text), "--exact", "--explain").out())
        .contains("1 row and 2 bounds", "without any one", hair + " x + y <= 1");
    text = "min x st a: x + y >= 1 bounds # <= x <= 1 end".replace("#", hair);
    assertThat(Run.of("solve", file("bound.lp", text), "--exact", "--explain").out())
        .contains("the 1 bound", hair + " <= x <= 1");
    text = text.replace(">= 1", "<= 0");
    assertThat(Run.of("solve", file("plain.lp", text), "--explain").out())
        .contains("1 row and 2 bounds");
  }

  @Test
  void explainNamesTheRayAndLeavesAnOptimumAlone() throws IOException {
    Path open = file("open.lp", "max x + z st c: x - y <= 1 bounds z <= 1 end");
    assertThat(Run.of("solve", open, "--explain", "--json").json().get("rayVariables"))
        .hasToString("[\"x\",\"y\"]");
    assertThat(Run.of("solve", file("plan.lp", PLAN), "--explain", "--json").objective())
        .isEqualTo(11);
  }

  @Test
  void aBasisStartsTheNextRunByName() throws IOException {
    Path basis = folder.resolve("plan.bas");
    Run.of("solve", file("plan.lp", PLAN), "--write-basis", basis);
    Path reordered = file("next.lp", PLAN.replace("3 x + 2 y", "2 y + 3 x").replace("7", "6.5"));
    Run warm = Run.of("solve", reordered, "--read-basis", basis, "--write-basis", basis, "--json");
    assertThat(warm.objective()).isEqualTo(10.5);
    assertThat(warm.json().getAsJsonArray("stages"))
        .allMatch(stage -> stage.getAsJsonObject().get("pivots").getAsInt() == 0);
  }

  @Test
  void aBasisIsWrittenEvenIfTheSkeletonNeedsNone() throws IOException {
    Path basis = folder.resolve("plan.bas");
    Run.of("solve", file("plan.lp", PLAN), "--policy", "skeleton-only", "--write-basis", basis);
    assertThat(basis).content().contains(" XU x ", " XU y ");
  }

  @Test
  void aBasisReplacesNoOtherFile() throws IOException {
    Path plan = file("plan.lp", PLAN);
    Path csv = folder.resolve("a.csv");
    Run.of("solve", plan, "--write-basis", plan).assertRefused("overwrite the input");
    Run.of("solve", plan, "--write-basis", csv, "-o", csv).assertRefused("another option");
    Run.of("solve", file("other.lp", CLASH), "--write-basis", plan).assertRefused("holds a model");
    Run.of("solve", plan, "--read-basis", plan).assertRefused("plan.lp:1", "basis file");
    assertThat(plan).hasContent(PLAN);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
