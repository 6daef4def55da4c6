package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.hybrid.PolicyFile;

/** The subcommands for ready-made problems, on cases whose answers are known in closed form. */
class ProblemCommandsTest {
  private static final Offset<Double> EXACT = within(1e-8);
  private static final Offset<Double> PLACE = within(1e-5);

  @TempDir Path folder;

  /** Runs with --json. No word has a space; the capitals stand for sample files. */
  private static Run run(String words, String... more) {
    return Run.of(
        Stream.concat(Stream.of((words + " --json").split(" ")), Stream.of(more))
            .map(
                word ->
                    switch (word) {
                      case "INFLUENCE" -> Samples.INFLUENCE;
                      case "CANDIDATES" -> Samples.CANDIDATES;
                      case "BRAKING" -> Samples.BRAKING;
                      default -> word;
                    })
            .toArray());
  }

  @Test
  void theReadmesCommandPrintsTheErrorTimesStagesAndKernel() {
    Run run =
        Run.of(
            "estimate", "--model", "1, sin(t), cos(t)", "--interval", "0:1", "--target", "0,1,0");
    assertThat(run.out())
        .contains("Worst-case error: 7.832634729", "skeleton", "crossover", "simplex", "Kernel: ")
        .containsPattern("t +weight\\s+0 +-\\S+\\s+0\\.5 +\\S+\\s+1 +-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          estimate --model 1,t,t^2,t**3 --interval 0:1 --target 1,1,0,0 --start .01,.02,.03,.04 | 17
          estimate --model 1,t,t^2 --interval 0:1 --target 0,1,0 --resolution 7                 | 8
          estimate --model 1,t --interval -1:0 --interval 2:3 --target 0,1                      | 0.5
          estimate --model 1,t --times 0,1,4 --target 0,1                                       | 0.5
          estimate --model sin(t) --interval 0:2pi --target -2                                  | 2
          estimate --model t --interval 0:5 --error 1+t^2 --target 1                            | 2
          estimate --candidates CANDIDATES --error error --target 0,1                           | 0.8333333333
          estimate --candidates CANDIDATES --model 1,t --target 0,1                             | 0.3333333333
          design --model 1,t,t^2 --interval=-1:1 --criterion A                                  | 8
          design --model 1,t,t^2 --interval=-1:1 --criterion L --matrix 1,0,0;0,1,0;0,0,1       | 8
          design --model 1,t,t^2 --interval=-1:1 --criterion c --target 0,0,1                   | 4
          design --model 1,t --interval=-1:1 --target 1,0 --target 0,2                          | 5
          correct INFLUENCE --target 30,40,0,0                                                  | 10
          correct INFLUENCE --target 30,40,0,0 --norm one                                       | 14
          correct INFLUENCE --target 30,40,0,0 --norm max                                       | 8
          correct --axis 10-t,1 --interval 0:10 --target 5,0                                    | 1
          """)
  void reachesTheKnownOptimum(String words, double optimum) {
    assertThat(run(words).objective()).isCloseTo(optimum, EXACT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          estimate --model 1,t --target 0,1                                 | --interval
          estimate --interval 0:1 --target 0,1                              | --model
          estimate --model 1,t --interval 0,1 --target 0,1                  | FROM:TO
          estimate --model 1,t --interval 0:1,5 --target 0,1                | decimal point
          estimate --model 1,t --interval 1:0 --target 0,1                  | after its end
          estimate --model 1,t --interval 0:1 --target 0,1,0                | 3 entries
          estimate --model 1,t --interval 0:1 --target 0,one                | --target
          estimate --model 1,1/(t-0.3) --interval 0:1 --target 0,1          | 0.3
          estimate --model 1,t --interval 0:1 --error t --target 0,1        | positive
          estimate --model 1,t --interval 0:1 --target 0,1 --start 0,2      | start time
          estimate --candidates CANDIDATES --interval 0:1 --target 0,1      | leave out
          estimate --candidates CANDIDATES --error error-1 --target 0,1     | candidates.csv:4
          design --model 1,t --interval 0:1 --criterion Q                   | A, c, L
          design --model 1,t --interval 0:1 --criterion c                   | one --target
          design --model 1,t --interval 0:1 --criterion A --target 0,1      | takes no
          correct INFLUENCE --target 1,0                                    | the table has 4
          correct --target 1,0                                              | either a table
          fit BRAKING --response length                                     | distance
          fit BRAKING --response distance --loss l2                         | minimax
          fit BRAKING --response distance --loss quantile=90                | between 0 and 1
          fit BRAKING --response distance --model 1,1/(speed-30)            | braking.csv:4
          """)
  void badInputNamesItsCause(String words, String cause) {
    run(words).assertRefused(cause);
  }

  @Test
  void aDesignListsItsPointsAndWeights() {
    Run run = run("design --model 1,t,t^2 --interval=-1:1");
    assertThat(run.support("t")).containsExactly(new double[] {-1, 0, 1}, PLACE);
    assertThat(run.support("weight")).containsExactly(new double[] {0.25, 0.5, 0.25}, PLACE);
    assertThat(run.json().get("efficiencyBound").getAsDouble()).isCloseTo(1, PLACE);
  }

  @Test
  void linesWithTheSameTimeAreOneImpulseWhereverTheyStand() throws IOException {
    Path table = write("t,x,y\n0,1,0\n1,0.1,0.1\n-0.0,0,1\n");
    Run run = Run.of("correct", table, "--target", "3,4", "--json");
    assertThat(run.objective()).isCloseTo(5, EXACT);
    assertThat(run.support("t")).containsExactly(0);
    assertThat(run.out()).contains("\"impulse\": [");
  }

  @Test
  void timesThatAreNotInTheFirstColumnGetAWarning() throws IOException {
    assertThat(Run.of("correct", write("x,t\n1,2\n3,4\n"), "--target=1").err())
        .contains("from the first column, 'x', and not from 't'");
    assertThat(Run.of("correct", write("Time (s),t\n1,2\n3,4\n"), "--target=1").err()).isEmpty();
  }

  @Test
  void theTypedNamesShowATablesCodePage() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("old.csv"), "вес;цена\n1;2\n2;4\n3;6\n", Charset.forName("cp1251"));
    assertThat(Run.of("fit", table, "--response=цена", "--json").member("coefficients", "вес"))
        .isCloseTo(2, EXACT);
    assertThat(
            Run.of("estimate", "--candidates", table, "--model=вес", "--target=6", "--json")
                .objective())
        .isCloseTo(2, EXACT);
  }

  @Test
  void aColumnOfLabelsIsRefusedWithTheRemedy() throws IOException {
    Run.of("fit", write("name,x,y\na,1,2\nb,3,4\n"), "--response=y")
        .assertRefused(":2:1: in column 'name'", "give --model");
  }

  @Test
  void aTargetThatNothingDeterminesIsInfeasible() {
    assertThat(run("estimate --model t,2t --interval 0:1 --target 0,1").exitCode()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "estimate --model 1,t --interval 0:1 --target 0,1",
        "design --model 1,t --interval 0:1",
        "correct INFLUENCE --target 30,40,0,0",
        "fit BRAKING --response distance"
      })
  void aSolveStoppedAtOnceStillGivesItsOutputs(String words) {
    Path page = folder.resolve("page.html");
    Run run = run(words + " --time-limit 0", "--report=" + page);
    assertThat(run.exitCode()).as("%s", run).isEqualTo(5);
    assertThat(run.json().get("status").getAsString()).isEqualTo("LIMIT_REACHED");
    assertThat(page).content().contains("stopped early");
  }

  @ParameterizedTest
  @CsvSource({"l1, 6, 1", "minimax, 3, 4", "quantile=0.9, 2.4, 7"})
  void fitsALineWithOneOutlier(String loss, double objective, double intercept) throws IOException {
    Path table = write("x,y\n0,1\n1,3\n2,11\n3,7\n4,9\n");
    Run run = Run.of("fit", table, "--response", "y", "--loss", loss, "--json");
    assertThat(run.objective()).isCloseTo(objective, EXACT);
    double atMiddle = run.member("coefficients", "1") + 2 * run.member("coefficients", "x");
    assertThat(atMiddle).isCloseTo(intercept + 4, EXACT);
  }

  @Test
  void aRepeatedTermIsNamedAndKeepsItsOwnKey() {
    Run run = run("fit BRAKING --response distance --model 1,speed,speed");
    assertThat(run.member("coefficients", "speed (2)")).isZero();
    assertThat(run.err()).contains("warning", "speed (2)");
  }

  @Test
  void tuneSavesTheBestOfThePoliciesThatItTried() throws IOException {
    Path file = folder.resolve("best.properties");
    Run models = Run.of("tune", Samples.WORKSHOP, "--budget=20ms", "--json", "-o", file);
    assertThat(PolicyFile.read(file)).hasToString(models.json().get("policy").getAsString());
    assertThat(models.json().getAsJsonArray("trials")).hasSizeGreaterThan(2);

    Run fit =
        Run.of(
            "tune",
            "--budget=20ms",
            "--policy=scans=3",
            "-o",
            file,
            "--",
            "fit",
            Samples.BRAKING,
            "--response=distance");
    assertThat(fit.out()).as("%s", fit).contains("Best policy: scans=3");
    assertThat(PolicyFile.read(file)).hasToString("scans=3");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  @Test
  void anEstimateUsesWhatIsKnownOfTheParameters() {
    Run run =
        Run.of(
            "estimate",
            "--json",
            "--model=1,t,t^2",
            "--interval=-1:1",
            "--target=1,2,4",
            "--constraint",
            "-0.1 <= [t^2] <= 0.3");
    assertThat(run.objective()).isCloseTo(2.6, within(1e-9));
    assertThat(run.json().get("offset").getAsDouble()).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void aCorrectionTakesCostsFromAColumnOrAFormula(@TempDir Path scratch) throws IOException {
    Path table = Files.writeString(scratch.resolve("u.csv"), "t,price,x,v\n0,1,10,1\n10,11,0,1\n");
    Run listed = Run.of("correct", "--json", table, "--target=5,0", "--cost=Price");
    Run.of("correct", table, "--target=5,0", "--cost=prize").assertRefused("--cost", "'price'");
    assertThat(listed.support("cost")).containsExactly(new double[] {0.5, 5.5}, within(1e-9));
    Run engines =
        Run.of(
            "correct",
            "--json",
            "--axis=10-t,1",
            "--interval=0:10",
            "--target=5,0",
            "--cost=1+t",
            "--thruster=1",
            "--thruster=-1");
    assertThat(engines.objective()).isCloseTo(6, within(1e-9));
    Run.of("correct", table, "--target=5,0", "--cost=price", "--thruster=1,0")
        .assertRefused("thruster 1 needs an entry for each axis");
  }
}
