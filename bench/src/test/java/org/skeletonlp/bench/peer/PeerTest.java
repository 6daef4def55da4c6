package org.skeletonlp.bench.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Status;

/** A peer that was handed another problem than ours would make every comparison void. */
class PeerTest {
  private static final Duration CAP = Duration.ofMinutes(1);

  @ParameterizedTest
  @FieldSource("org.skeletonlp.bench.peer.Peer#ALL")
  void solvesTheStandardForm(String name) {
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

  private static void assertOptimum(Peer.Model model, double optimum) {
    try (model) {
      Answer answer = model.solve();
      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      assertThat(answer.objective()).isCloseTo(optimum, within(1e-9));
    }
  }
}
