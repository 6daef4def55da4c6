package org.skeletonlp.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.DesignParts;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Origin;
import org.skeletonlp.bench.suite.RegressionParts;
import org.skeletonlp.bench.suite.Shapes;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** Made-up results in JMH's format, with times that make each ratio easy to see. */
class ReportTest {
  private static final Key OURS = Key.solve(Family.RANDOM, Shapes.TINY);

  @TempDir private Path folder;
  private int runs;

  @Test
  void aTargetIsJudgedAgainstTheFastestPeerThatWasRight() throws IOException {
    write(
        "solves",
        "17.0.1",
        right(OURS, 2),
        right(peer("ojalgo"), 20),
        right(peer("clp"), 90),
        result(peer("glop"), 1, "wrong answer"),
        right(peer(Peer.SIFTING), 4));
    write("solves", "25", right(OURS, 4), right(peer("ojalgo"), 20));
    assertThat(report("targets", "solves"))
        .contains(
            "| 2.00 (CLP with sifting): **missed**; without it, 10.0 (ojAlgo): met | 5.00 (ojAlgo): **missed** |")
        .contains("| 2.00 µs | 20.0 µs | – | 90.0 µs | – | wrong answer | – | 4.00 µs | 2.00 |")
        .containsPattern("8 × 2,048 .* not measured . not measured");
    assertThat(folder.resolve("solves-jdk17.svg")).content().contains("<svg", "ojAlgo");
  }

  @Test
  void aFastWrongAnswerMeetsNoTarget() throws IOException {
    write("solves", "17", result(OURS, 0.1, "wrong answer"), right(peer("clp"), 90));
    assertThat(report("targets")).contains("**missed**").doesNotContain(": met");
  }

  @Test
  void aStoppedPeerGivesALowerBound() throws IOException {
    write("solves", "17", right(OURS, 2), result(peer("clp"), 100, "time-out"));
    assertThat(report("targets")).contains("> 50.0 (CLP): met");
  }

  @Test
  void aRatioComesFromOneRunAndTheNewestWins() throws IOException {
    write("solves", "17", right(OURS, 1), right(peer("clp"), 30));
    write("solves", "17", right(OURS, 2), right(peer("clp"), 40));
    write("solves", "17", right(OURS, 0.5));
    write(
        "throughput",
        "17",
        right(Key.batch(Shapes.TINY, 1), 19),
        right(Key.batch(Shapes.TINY, 2), 10));
    write("throughput", "17", right(Key.batch(Shapes.SMALL, 1), 19));
    write("throughput", "17", right(Key.batch(Shapes.SMALL, 2), 10));
    assertThat(report("targets", "further-targets"))
        .contains("20.0 (CLP): met", "1.90: met")
        .containsPattern("Batch of 8 × 2,048 .* not measured");
  }

  @Test
  void theMapNamesLossesAndJudgesAutoByTheBestFixedPolicy() throws IOException {
    List<Map<String, Object>> results = new ArrayList<>();
    for (Family family : Family.MAPPED) {
      Key key = Key.solve(family, Shapes.TINY).with("from", "model");
      results.add(right(key, family == Family.POLYNOMIAL ? 8 : family == Family.RANDOM ? 15 : 10));
      results.add(right(key.with("policy", "simplex-only"), 10));
      results.add(right(key.with("policy", "auto"), 10));
      results.add(result(key.with("policy", "skeleton-only"), 1, "time-out"));
    }
    write("map", "17", results.toArray());
    assertThat(report("targets", "further-targets", "map"))
        .contains(
            "1.04 (5 cells): **missed**",
            "1.25 (polynomial): **missed**",
            "1.50 (random, 4 × 128, cold start)",
            "1 of 1 unfinished");
  }

  @Test
  void netlibsMeanIsShiftedAndItsNamesStayText() throws IOException {
    write(
        "netlib",
        "17",
        right(Key.file("/data/<b>|.mps").with("cap", 1), 30_000),
        right(Key.file("/data/two.mps").with("cap", 1), 80_000),
        right(Key.peerFile("highs", "/data/<b>|.mps").with("cap", 1), 10_000),
        right(Key.peerFile("highs", "/data/two.mps").with("cap", 1), 70_000));
    // sqrt(40 * 90) - 10 = 50 ms, and sqrt(20 * 80) - 10 = 30 ms.
    assertThat(report("further-targets", "netlib"))
        .contains("1.67: met", "3.00: met", "50.0 ms", "&#60;b&#62;&#124;")
        .doesNotContain("/data", "<b>");
  }

  @Test
  void proseAndRegionsWithoutResultsAreKept() throws IOException {
    write("solves", "17", right(OURS, 2), right(peer("clp"), 90));
    String kept = "Prose with $1 and \\.\n" + region("netlib") + "More.\n";
    Path page = Files.writeString(folder.resolve("page.md"), kept + region("targets") + kept);
    Report.update(List.of(page), List.of(folder));
    String once = Files.readString(page);
    assertThat(once).startsWith(kept).endsWith(kept).contains("45.0 (CLP)");
    Report.update(List.of(page), List.of(folder));
    assertThat(page).content(java.nio.charset.StandardCharsets.UTF_8).isEqualTo(once);
  }

  @Test
  void everyRegionOfTheManualIsKnown() throws IOException {
    write("solves", "17", right(OURS, 2), right(peer("clp"), 90));
    List<Path> copies = new ArrayList<>();
    for (Path page : Report.pagesOf(Path.of(".."))) {
      copies.add(Files.copy(page, folder.resolve(copies.size() + ".md")));
    }
    assertThat(Report.update(copies, List.of(folder))).contains("45.0 (CLP)");
    assertThat(Files.readString(copies.get(0))).contains("| 2.00 µs | 90.0 µs (CLP) | 45.0 |");
  }

  @Test
  void aLossToSdlpIsAMissAndAHeadline() throws IOException {
    Shape shape = Shapes.TALL.get(0);
    write(
        "tall",
        "17",
        right(Key.solve(Family.TALL, shape).with("from", "workspace"), 4),
        right(Key.peer(Peer.SDLP, Family.TALL, shape).with("folder", "/somewhere"), 2),
        right(Key.peer(Peer.CLP_DUAL, Family.TALL, shape), 40));
    assertThat(report("targets", "headline", "tall"))
        .contains("SDLP's time | 2.00: **missed**", "| 4.00 µs | 2.00 µs (SDLP) | 0.500 |")
        .doesNotContain("somewhere");
  }

  @Test
  void aFitIsJudgedAgainstTheFastestMethodOfQuantregThatFinished() throws IOException {
    RegressionParts.Race race = RegressionParts.USUAL;
    write(
        "regression",
        "17",
        right(race.ours(), 10),
        right(RegressionParts.MANY_QUANTILES, 90),
        result(race.peer("br"), 900, "time-out"),
        result(race.peer("fn"), 1, "failed"),
        right(race.peer("pfn"), 70));
    assertThat(report("statistics-targets", "regression", "headline"))
        .contains(
            "7.00 (quantreg's `pfn`): met",
            "the median's time | 9.00: **missed**",
            "| 10.0 µs | > 900 µs | failed | 70.0 µs | – | 7.00 |",
            "| 10.0 µs | 70.0 µs (quantreg's `pfn`) | 7.00 |");
  }

  @Test
  void aDesignIsHeldToItsTimeAndItsLead() throws IOException {
    DesignParts.Race race = DesignParts.MILLION;
    write("design", "17", right(race.ours(), 2e6), right(race.peer("rex"), 5e6));
    assertThat(report("statistics-targets", "design"))
        .contains("2.50 (REX): **missed**", "2.00 s: met", "| 2.00 s | 5.00 s | – | 2.50 |");
  }

  @Test
  void oneSlowShapeMissesATargetForEveryShape() throws IOException {
    List<Map<String, Object>> results = new ArrayList<>();
    for (Shape shape : Shapes.USUAL) {
      results.add(right(Key.solve(Family.RANDOM, shape), 10));
      results.add(right(Key.solve(Family.UNITS_B, shape), shape.equals(Shapes.DEEP) ? 13 : 10));
      results.add(right(Key.peer(Peer.RELEASE, Family.RANDOM, shape), 20));
    }
    write("solves", "17", results.toArray());
    assertThat(report("targets", "variants"))
        .contains(
            "1.00, 1.00, 1.00, 1.30: **missed**",
            "0.500, 0.500, 0.500: met",
            "| family `units-b` | 13.0 µs | 1.30 |")
        .doesNotContain("(The release)");
  }

  @Test
  void startsAreJudgedAgainstTheirOwnYardsticks() throws IOException {
    Key cold = Key.coldStart("with-module", Shapes.SMALL, 100);
    write("cold", "17", right(cold, 13), right(cold.with("solver", "without-module"), 10));
    write(
        "command",
        "17",
        right(Key.command("current", "a.mps"), 11),
        right(Key.command(Peer.RELEASE, "a.mps"), 20));
    assertThat(report("targets", "cold", "command"))
        .contains("without | 1.30: **missed**", "0.550: met", "| a.mps | 11.0 µs | – | 20.0 µs |");
  }

  @Test
  void badInputIsNamedAndLeavesThePageAlone() throws IOException {
    write("solves", "17", right(OURS, 2));
    String open = "<!-- generated: targets -->\nProse.\n" + region("solves");
    Path page = Files.writeString(folder.resolve("page.md"), open);
    assertThatThrownBy(() -> Report.update(List.of(page), List.of(folder)))
        .hasMessageContaining("the region targets does not end");
    assertThat(page).hasContent(open);
    Files.writeString(folder.resolve("cut.json"), "[{\"benchmark\": ");
    assertThatThrownBy(() -> report("targets")).hasMessageContaining("cut.json does not hold");
  }

  private String report(String... regions) throws IOException {
    String blank = Stream.of(regions).map(ReportTest::region).collect(Collectors.joining());
    Path page = Files.writeString(folder.resolve("page.md"), blank);
    Report.update(List.of(page), List.of(folder));
    return Files.readString(page);
  }

  private static String region(String name) {
    return "<!-- generated: " + name + " -->\nOld.\n<!-- end generated -->\n";
  }

  private void write(String part, String jdk, Object... results) throws IOException {
    Gson gson = new Gson();
    Origin origin =
        new Origin(Origin.VERSION, part, Instant.ofEpochSecond(++runs).toString(), "a machine");
    JsonArray json = gson.toJsonTree(results).getAsJsonArray();
    for (JsonElement result : json) {
      result.getAsJsonObject().addProperty("jdkVersion", jdk);
      result.getAsJsonObject().add(Origin.FIELD, gson.toJsonTree(origin));
    }
    Files.writeString(folder.resolve(runs + ".json"), json.toString());
  }

  private static Key peer(String name) {
    return Key.peer(name, Family.RANDOM, Shapes.TINY);
  }

  private static Map<String, Object> right(Key key, double micros) {
    return result(key, micros, "right");
  }

  private static Map<String, Object> result(Key key, double micros, String verdict) {
    return Map.of(
        "benchmark", key.benchmark() + ".solve",
        "params", key.params(),
        "primaryMetric", Map.of("scoreUnit", "us/op", "scorePercentiles", Map.of("0.0", micros)),
        "secondaryMetrics", Map.of(verdict, Map.of("score", 1)));
  }
}
