package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  @TempDir Path folder;

  private static Run rents(Object... options) {
    Stream<Object> usual = Stream.of("fit", Samples.RENTS, "--response=rent", "--drop-missing");
    return Run.of(Stream.concat(usual, Stream.of(options)).toArray());
  }

  @Test
  void aPlainFitHasTheKeysThatItAlwaysHad() {
    assertThat(Run.of("fit", Samples.BRAKING, "--response=distance", "--json").json().keySet())
        .containsExactly(
            "formatVersion",
            "status",
            "objective",
            "residuals",
            "coefficients",
            "kernel",
            "switchReason",
            "stages");
  }

  @Test
  void missingValuesAreRefusedWithTheRemedyOrCounted() {
    Run.of("fit", Samples.RENTS, "--response=rent")
        .assertRefused(":19:2: in column 'area', 'NA'", "--drop-missing");
    Run all = rents("--json");
    assertThat(all.json().get("droppedRows").getAsInt()).isEqualTo(3);
    assertThat(all.err()).contains("left out 3 rows with a missing value: ", " in 'area'");
    assertThat(rents("--model=1,district", "--json").json().get("droppedRows").getAsInt()).isOne();
  }

  @Test
  void aModelInTheNotationOfRIsPointedOut() {
    assertThat(rents("--model=area + flats").err()).contains("one term, a sum", "R's y ~ a + b");
    assertThat(rents("--model=1, area + flats").err()).doesNotContain("one term");
    rents("--model=1, area:district").assertRefused("':' has no meaning", "a*b");
  }

  @Test
  void aConstraintSpellsAQuotedColumnAsTheModelDoes() throws IOException {
    Path table = write("mass (kg),y\n1,2\n2,4\n3,6\n");
    Run run =
        Run.of(
            "fit",
            table,
            "--response=y",
            "--model=[mass (kg)]",
            "--constraint=[mass (kg)] <= 1",
            "--json");
    assertThat(run.json().get("objective").getAsDouble()).isEqualTo(6);
  }

  @Test
  void anImpreciseFitNamesTheRemedy() throws IOException {
    StringBuilder rows = new StringBuilder("t,y\n");
    for (int k = 0; k < 40; k++) {
      rows.append(1_600_000_000 + 60 * k).append(',').append(Math.sin(k * k)).append('\n');
    }
    Path table = write(rows.toString());
    assertThat(Run.of("fit", table, "--response=y", "--model=1, t, t^2").err())
        .contains("centring");
    assertThat(Run.of("fit", table, "--response=y", "--model=1, t, (t - 1.6e9)^2").err()).isEmpty();
  }

  @Test
  void aStrayWordIsNoFactorUnlessTheColumnIsMarked() throws IOException {
    Path table = write("x,y\n1,2\n2,3\noops,4\n1,2\n2,3\n");
    Run.of("fit", table, "--response=y", "--drop-missing")
        .assertRefused(":4:1: in column 'x', 'oops'", "--factor");
    Run marked = Run.of("fit", table, "--response=y", "--factor=x", "--json");
    assertThat(marked.member("coefficients", "xoops")).isCloseTo(2, within(1e-12));
    Run.of("fit", write("x,y\n1.5,2\n<1,3\n<1,4\n<1,2\n"), "--response=y").assertRefused("'<1'");
  }

  @Test
  void pointsOutLevelsThatLookAlikeAndAnEmptyColumn() throws IOException {
    Run run =
        Run.of(
            "fit",
            write("g,y\né,1\ne\u0301,2\nOak,3\noak,4\noak,5\né,6\n"),
            "--response=y",
            "--json");
    assertThat(run.json().getAsJsonObject("coefficients").size()).isEqualTo(3);
    assertThat(run.err()).contains("'oak' and 'Oak' are different levels");
    Run.of("fit", write("x,note,y\n1,,2\n2,NA,3\n"), "--response=y", "--drop-missing")
        .assertRefused("in column 'note', every cell is missing");
  }

  @Test
  void numbersAsLevelsSortByValue() throws IOException {
    Run run =
        Run.of("fit", write("g,y\n10,5\n9,1\n100,7\n"), "--response=y", "--factor=g", "--json");
    assertThat(run.json().getAsJsonObject("coefficients").keySet())
        .containsExactly("1", "g10", "g100");
  }

  @Test
  void severalQuantilesAreEachTheSingleFit() throws IOException {
    Path table = folder.resolve("all.csv");
    JsonArray fits =
        rents("--loss=quantile=0.9,0.1,0.35", "--confidence=0.9", "--json", "-o", table)
            .json()
            .getAsJsonArray("fits");
    assertThat(fits).hasSize(3);
    JsonObject second = fits.get(1).getAsJsonObject();
    Run single = rents("--loss=quantile=0.1", "--confidence=0.9", "--json");
    assertThat(second.get("quantile").getAsDouble()).isEqualTo(0.1);
    for (String key : new String[] {"coefficients", "standardErrors", "pValues"}) {
      assertThat(second.getAsJsonObject(key).get("area").getAsDouble())
          .isCloseTo(single.member(key, "area"), within(1e-9));
    }
    assertThat(Files.readAllLines(table))
        .hasSize(1 + 3 * 6)
        .startsWith("quantile,term,coefficient,standard error,lower,upper,p-value,status");
    assertThat(rents("--loss=quantile=0.1:0.3:0.1").out())
        .containsPattern("term +0.1 +0.2 +0.3\\R");
  }

  /** The figures are quantreg's. */
  @Test
  void predictsAnotherTableByItsNames() throws IOException {
    Path other = write("district,note,AREA\nHarbour,x,45\nCentre,y,\nCentre,z,90\n");
    JsonArray rows =
        rents(
                "--model=1,area,district",
                "--loss=quantile=0.9",
                "--confidence=0.95",
                "--predict",
                other,
                "--json")
            .json()
            .getAsJsonArray("predictions");
    assertThat(rows.get(1).getAsJsonObject().get("prediction").isJsonNull()).isTrue();
    JsonObject last = rows.get(2).getAsJsonObject();
    assertThat(last.get("prediction").getAsDouble()).isCloseTo(1429.919756098, within(1e-6));
    assertThat(last.get("lower").getAsDouble()).isCloseTo(1340.2773115, within(1e-4));
    rents("--predict", other).assertRefused("no column is named 'floor'");
    rents("--model=1,district", "--predict", write("district,x\nMoon,1\n"))
        .assertRefused(":2: in column 'district', the level 'Moon'");
  }

  @Test
  void saysWhenTheOptimumIsNotUnique() throws IOException {
    Run even = Run.of("fit", write("y\n1\n2\n4\n9\n"), "--response=y", "--json");
    assertThat(even.err()).contains("not unique");
    assertThat(even.json().get("unique").getAsBoolean()).isFalse();
    assertThat(Run.of("fit", write("y\n1\n2\n2\n9\n"), "--response=y").err())
        .doesNotContain("unique");
  }

  @Test
  void keepsConstraintsAndPaysThePenalty() {
    Run run =
        rents(
            "--model=1,area,area^2,floor",
            "--constraint=0 <= [area^2] <= 0, intercept >= 400",
            "--constraint=2(area + floor) = 30",
            "--lasso=3",
            "--bootstrap=20",
            "--json");
    double area = run.member("coefficients", "area");
    double floor = run.member("coefficients", "floor");
    assertThat(run.member("coefficients", "1")).isEqualTo(400);
    assertThat(run.member("coefficients", "area^2")).isZero();
    assertThat(area + floor).isCloseTo(15, within(1e-9));
    assertThat(run.objective() - run.json().get("loss").getAsDouble())
        .isCloseTo(3 * (Math.abs(area) + Math.abs(floor)), within(1e-9));
    assertThat(run.member("standardErrors", "area")).isPositive();
    Run contradiction = rents("--constraint=area >= 1, area + floor <= 0, floor >= 0");
    assertThat(contradiction.exitCode()).isEqualTo(3);
    assertThat(contradiction.out()).contains("contradict");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--model=area + district|'district' is a factor",
        "--model=1,log(district)|'district' is a factor",
        "--weights=floor-1|the weight must not be negative",
        "--weights=district|in column 'district'",
        "--weights=size|no column is named 'size'",
        "--baseline=district=Moon|no level 'Moon'",
        "--factor=rent|need numbers",
        "--constraint=area*floor <= 1|not linear",
        "--constraint=abs(area) <= 1|not linear",
        "--constraint=area|has no <=",
        "--constraint=1 >= 0|names no coefficient",
        "--confidence=95|between 0 and 1",
        "--seed=4|--bootstrap",
        "--lasso=-1|lambda",
        "--loss=quantile=0.5,1|between 0 and 1",
        "--loss=quantile=0.1:0.9|FROM:TO:STEP",
        "--sheet=a|not an .xlsx"
      })
  void refusesABadOptionByName(String option, String message) {
    rents(option).assertRefused(message);
  }

  @Test
  void theReportDrawsCurvesAndCoefficientsWithBands() throws IOException {
    Path page = folder.resolve("page.html");
    rents(
        "--model=1,area,district",
        "--loss=quantile=0.25,0.5,0.75",
        "--confidence=0.9",
        "--report",
        page);
    Document report = Jsoup.parse(page);
    assertThat(report.select("figure h3").eachText())
        .contains("Quantile curves along area", "Intercept", "Coefficient of districtSuburb");
    assertThat(report.select("figure script").get(0).data())
        .contains("\"0.75\",\"style\":\"BAND\"");
    assertThat(report.select("figure script").get(2).data()).contains("PATH", "BAND");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }
}
