package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignCommandTest {
  private static final String PARABOLA = "--model 1,t,t^2 --interval=-1:1";
  private static final String CUBE = "--model 1,a,b,c,a*b,a*c,b*c,a^2,b^2,c^2";

  @TempDir Path folder;

  private static Run run(String words, Object... more) {
    String line = "design --json " + words.replace("PARABOLA", PARABOLA).replace("CUBE", CUBE);
    return Run.of(Stream.concat(Arrays.stream(line.split(" +")), Arrays.stream(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PARABOLA --criterion D                                                   | 0.529133684
          PARABOLA --criterion e                                                   | 0.2
          PARABOLA --criterion MV                                                  | 4
          PARABOLA --criterion MV --target 1,0,0 --target 0,1,0                    | 2
          PARABOLA --criterion I                                                   | 2.133333333
          --model 1,x,x^2 --factor x=-1:1 --criterion I                            | 2.133333333
          --model 1,a,b --factor a=-1:1 --factor b=-1,1 --error 2 --criterion D    | 0.25
          CUBE --factor a=-1,0,1 --factor b=-1,0,1 --factor c=-1,0,1               | 29.9254755
          CUBE --factor a=-1:1 --factor b=-1,0,1 --factor c=-1:1 --criterion D     | 0.474478207
          """)
  void reachesTheKnownOptimum(String words, double optimum) {
    Run run = run(words);
    assertThat(run.objective()).isCloseTo(optimum, withinPercentage(1e-6));
    assertThat(run.json().get("efficiencyBound").getAsDouble()).isGreaterThan(1 - 1e-8);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PARABOLA --runs 2                                       | 2 runs cannot estimate 3 parameters
          PARABOLA --runs 0                                       | at least 1 run
          PARABOLA --runs 2 --criterion I                         | 3 runs are enough
          PARABOLA --runs 1 --target 0,1,0                        | 2 runs are enough
          PARABOLA --efficiency 99                                | such as 0.999
          PARABOLA --criterion D --target 0,1,0                   | takes no --target
          PARABOLA --criterion MV --matrix 1                      | no --matrix
          PARABOLA --group t                                      | needs --candidates
          PARABOLA --factor a=0:1                                 | leave out
          --model 1,a                                             | --factor
          --factor a=0:1                                          | needs a --model
          --model 1,a --factor a                                  | a=-1:1
          --model 1,a --factor a=0:1:2                            | a=-1:1
          --model 1,a --factor a=1:0                              | starts after its end
          --model 1,a --factor a=low,high                         | --factor a
          --model 1,a --factor a=0:1 --factor a=0,1               | given twice
          --model 1,weight --factor weight=0:1                    | choose another
          --model 1,a,q --factor a=0:1                            | --model
          --model 1,a,1/(b-0.3) --factor a=0:1 --factor b=0:1     | b = 0.3
          --model 1,a,1/(a-b) --factor a=0:1 --factor b=0:1       | a = 0, b = 0
          --model 1,a,b --factor a=0:1 --factor b=0:1 --error a   | must be positive
          """)
  void badInputNamesItsCause(String words, String cause) {
    run(words).assertRefused(cause);
  }

  @Test
  void aModelThatNoDesignEstimatesNamesItsTerm() {
    Run run = Run.of("design", "--model=1,a,a^2,b", "--factor=a=-1,1", "--factor=b=0:1");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("INFEASIBLE", "the term 'a^2' is zero or a mix");
  }

  @Test
  void wholeRunsComeWithTheirEfficiency() {
    Run run = run("PARABOLA --criterion D --runs 7");
    assertThat(run.support("t")).containsExactly(-1, 0, 1);
    assertThat(run.support("runs")).containsExactlyInAnyOrder(2, 2, 3);
    double best = Math.cbrt(4 / 27.0);
    assertThat(run.objective()).isCloseTo(Math.cbrt(48 / 343.0), within(1e-12));
    assertThat(run.json().get("approximateObjective").getAsDouble()).isCloseTo(best, within(1e-12));
    assertThat(run.json().get("efficiencyBound").getAsDouble())
        .isCloseTo(run.objective() / best, within(1e-9));
  }

  @Test
  void eachFactorIsAColumnOfTheAnswer() throws IOException {
    Path answer = folder.resolve("plan.csv");
    Run run = run("--model 1,a,b,a*b --factor a=2:4 --factor b=0,1,5 --runs 8 -o", answer);
    assertThat(run.support("a")).containsExactly(2, 2, 4, 4);
    assertThat(run.support("b")).containsExactly(0, 5, 0, 5);
    assertThat(Files.readAllLines(answer).get(0)).isEqualTo("a,b,weight,runs,status");
  }

  @Test
  void linesWithOneLabelAreOneExperiment() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("rigs.csv"), "rig,x,y\nold,1,0\nnew,2,0\nold,0,1\nnew,0,2\nodd,1,1\n");
    Run run = run("--group rig --runs 1 --candidates", table);
    assertThat(run.objective()).isCloseTo(0.5, within(1e-12));
    assertThat(run.support("candidate")).containsExactly(2);
    assertThat(run.out()).contains("\"group\": \"new\"");
    run("--group site --candidates", table).assertRefused("no column is named 'site'");
  }

  @Test
  void findsThePublishedDesignWithSeveralResponses() {
    Path table = Samples.shared("designs").resolve("multiresponse.csv");
    Run run = run("--group t --target 1,2,3,4,5 --candidates", table);
    assertThat(run.objective()).isCloseTo(5.366616, within(1e-6));
    assertThat(run.support("t")).containsExactly(5, 7);
    assertThat(run.support("weight")).containsExactly(new double[] {0.128, 0.872}, within(5e-4));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void warnsOfRepeatedTimes() throws IOException {
    Path table = Files.writeString(folder.resolve("twice.csv"), "t,x,y\n1,1,0\n2,1,1\n1,0,1\n");
    Run run = run("--candidates", table);
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("values of t repeat, such as 1,", "--group t");
  }

  @Test
  void aReportDrawsEveryFactor() throws IOException {
    Path page = folder.resolve("page.html");
    run("--model 1,a,b,a^2 --factor a=-1:1 --factor b=0,1 --criterion D --runs 5 --report", page);
    assertThat(Jsoup.parse(page).select("figure:has(.chart) h3").eachText())
        .containsAll(
            List.of(
                "Design weights", "Design points", "Sensitivity along a", "Sensitivity along b"));
  }
}
