package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.cli.Main;

/** What only a process of its own can show. None of these has the vector module. */
class ProcessTest {
  @TempDir Path folder;

  @Test
  void withoutTheVectorModuleTheAnswerIsCleanAndTheReasonIsGiven() throws Exception {
    Run run = start(List.of(), "solve", Samples.WORKSHOP, "--json").await();
    assertThat(run.exitCode()).isZero();
    assertThat(run.json().get("kernel").getAsString()).startsWith("plain");
    assertThat(run.err()).contains("--add-modules");
    start(List.of(), "solve", Samples.WORKSHOP, "--kernel", "simd")
        .await()
        .assertRefused("--add-modules");
  }

  @Test
  void aProblemBeyondTheHeapIsRefusedWithTheRemedy() throws Exception {
    Path table = folder.resolve("large.csv");
    try (Writer out = Files.newBufferedWriter(table)) {
      out.write("x,y\n");
      for (int row = 0; row < 1_500_000; row++) {
        out.write(row % 10 + "," + row % 7 + "\n");
      }
    }
    start(List.of("-Xmx16m"), "fit", table, "--response", "y").await().assertRefused("-Xmx");
  }

  /** The skeleton alone would take years on 60 rows. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "destroy() there is a kill, not a signal")
  void aSignalEndsTheSolveAndTheBestPointIsStillWritten() throws Exception {
    Path model = Samples.packing(folder, 60, 300);
    ChildJvm jvm =
        start(List.of(), "solve", model, "--policy=skeleton-only", "--trace", "--json", "-o=a.csv");
    jvm.stopOnceItPrints("descent");
    Run run = jvm.await();
    assertThat(run.exitCode()).isEqualTo(5);
    assertThat(run.json().get("status").getAsString()).isEqualTo("CANCELLED");
    assertThat(folder.resolve("a.csv")).content().contains("x299", "CANCELLED");
  }

  private ChildJvm start(List<String> options, Object... args) throws Exception {
    return new ChildJvm(folder, options, Main.class, args);
  }
}
