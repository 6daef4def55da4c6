package org.skeletonlp.bench.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Verdict;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Status;

/** A peer that was handed another problem than ours would make every comparison void. */
class PeerTest {
  private static final Duration CAP = Duration.ofMinutes(1);

  @ParameterizedTest
  @FieldSource("org.skeletonlp.bench.peer.Peer#ALL")
  void solvesTheStandardForm(String name) {
    assumeTrue(Peer.isAvailable(name));
    // Only the last two columns rebuild b for 3.
    double[][] a = {{1, 0, 1, 1}, {0, 1, 1, -1}};
    DenseLp lp = DenseLp.standardForm(a, new double[] {3, 1}, new double[] {2, 2, 1, 1});
    assertOptimum(Peer.named(name, CAP).load(lp), 3);
  }

  @ParameterizedTest
  @FieldSource("org.skeletonlp.bench.peer.Peer#GENERAL")
  void solvesTheDualOfAMedianFit(String name) {
    DenseLp lp =
        new DenseLp(new double[][] {{1, 1, 1}}, new double[1], new double[] {1, 2, 7}, -1, 1);
    assertOptimum(Peer.named(name, CAP).load(lp), -6);
  }

  @ParameterizedTest
  @FieldSource("org.skeletonlp.bench.peer.Peer#GENERAL")
  void solvesAGeneralModel(String name, @TempDir Path folder) throws IOException {
    String model =
        "Maximize\n 3 x + 2 y + 10\nSubject To\n x + y <= 4\n x - y >= -9\nBounds\n x <= 5\n y free\nEnd\n";
    LinearProgram program = ModelFile.read(Files.writeString(folder.resolve("model.lp"), model));
    assertOptimum(Peer.named(name, CAP).load(program), 23);
  }

  /** Wide enough for several rounds. */
  @ParameterizedTest
  @FieldSource("org.skeletonlp.bench.workload.Family#MAPPED")
  void siftingReachesTheOptimumOfAllColumns(Family family) {
    assumeTrue(Peer.isAvailable(Peer.SIFTING));
    for (int seed = 0; seed < 5; seed++) {
      DenseLp lp = family.generate(new Shape(8, 2000), seed);
      Answer answer = Peer.named(Peer.SIFTING, CAP).load(lp).solve();
      assertThat(Answer.proven(lp.toProgram()).judge(answer.status(), answer.objective(), 1e-6))
          .isEqualTo(Verdict.RIGHT);
    }
  }

  @Test
  void sdlpGetsBoundsAsRows() {
    DenseLp lp =
        new DenseLp(new double[][] {{1, 2}}, new double[] {3}, new double[] {4, 5}, -6, 7, true);
    assertThat(Sdlp.numbers(lp).toArray())
        .containsExactly(4, 5, 1, 2, 3, 1, 0, 7, 0, 1, 7, -1, 0, 6, 0, -1, 6);
  }

  @Test
  void aReleaseRunsOnItsOwnClasses(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    Release release = Release.load(Stream.of(classPath).map(Path::of).toList());
    Object model =
        release.read(
            Files.writeString(
                folder.resolve("m.lp"), "Minimize\n 2 x\nSubject To\n x >= 3\nEnd\n"));

    assertThat(model).isNotInstanceOf(LinearProgram.class);
    assertThat(release.solve(model)).isEqualTo(Answer.optimal(6));
  }

  private static void assertOptimum(Peer.Model model, double optimum) {
    try (model) {
      Answer answer = model.solve();
      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      assertThat(answer.objective()).isCloseTo(optimum, within(1e-9));
    }
  }
}
