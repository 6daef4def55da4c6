package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void aJsonFileHoldsWhatJsonPrints() {
    Path file = folder.resolve("answer.JSON");
    Run run = Run.of("solve", Samples.WORKSHOP, "--json", "--output", file);
    assertThat(run.exitCode()).isZero();
    assertThat(file).hasContent(run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)"})
  void namesThatLookLikeFormulasStayTextInCsv(String name) throws IOException {
    Path file = folder.resolve("answer.csv");
    Run.of("solve", Samples.withNames(folder, name, "a,b"), "--output", file);
    assertThat(Files.readAllLines(file))
        .containsExactly(
            "kind,name,value,reduced cost,basis,activity,dual,status",
            "variable,'" + name + ",1,-1,at-upper,,,OPTIMAL",
            "variable,\"a,b\",2,0,basic,,,OPTIMAL",
            "row,need,,,at-lower,3,2,OPTIMAL");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
  void anInputIsNeverOverwrittenUnderAnyName() throws IOException {
    Path table = Files.copy(Samples.BRAKING, folder.resolve("table.csv"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), table);
    for (Path name : new Path[] {table, link, folder.resolve("./table.csv")}) {
      Run.of("fit", table, "--response", "distance", "--output", name)
          .assertRefused("overwrite the input");
    }
    assertThat(table).hasSameBinaryContentAs(Samples.BRAKING);
  }

  @Test
  void aRefusedRunLeavesAnEarlierOutputAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("answer.csv"), "earlier");
    Run.of("fit", Samples.BRAKING, "--response", "absent", "-o", file).assertRefused("absent");
    assertThat(file).hasContent("earlier");
  }

  @Test
  void markupInNamesStaysTextInAReport() throws IOException {
    String first = "</script><b>bold</b>";
    String second = "\"><i>{{title}}<!--";
    Document page = report("solve", Samples.withNames(folder, first, second));
    assertThat(page.select("b, i")).isEmpty();
    assertThat(page.select("td").eachText()).contains(first, second);
    String chart = page.select("script[type=application/json]").get(0).data();
    assertThat(JsonParser.parseString(chart).getAsJsonObject().getAsJsonArray("categories"))
        .map(name -> name.getAsString())
        .containsExactly(second, first);
  }

  @Test
  void eachReportHasItsOwnPictureAndTheSolveCharts() throws IOException {
    assertCharts("Variables", report("solve", Samples.WORKSHOP));
    assertCharts("Dual curve", report("estimate", "--model=1,t", "--interval=0:1", "--target=0,1"));
    assertCharts("Design weights", report("design", "--model=1,t", "--interval=0:1"));
    assertCharts("Impulses", report("correct", Samples.INFLUENCE, "--target=3,4,0,0"));
    assertCharts("Data and fit", report("fit", Samples.BRAKING, "--response=distance"));
  }

  private static void assertCharts(String picture, Document page) {
    assertThat(page.select("figure:has(.chart) h3").eachText())
        .contains(picture, "Objective against work", "Time by stage");
    assertThat(page.text()).contains("OPTIMAL", "Residuals", "ladder");
    assertThat(page.select("[src], [href]")).as("references to other files").isEmpty();
  }

  private Document report(Object... args) throws IOException {
    Path file = folder.resolve("report.html");
    Object[] all = Arrays.copyOf(args, args.length + 1);
    all[args.length] = "--report=" + file;
    Run run = Run.of(all);
    assertThat(run.exitCode()).as("%s", run).isZero();
    return Jsoup.parse(file);
  }
}
