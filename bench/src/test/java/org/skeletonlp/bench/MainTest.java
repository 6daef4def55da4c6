package org.skeletonlp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir private Path folder;
  private final StringWriter errors = new StringWriter();

  @Test
  void aUsersModelGoesFromARunToThePage() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("plan.lp"), "Minimize\n x + 2 y\nSubject To\n x + y >= 3\nEnd\n");
    Path page =
        Files.writeString(
            folder.resolve("page.md"), "<!-- generated: models -->\n<!-- end generated -->\n");
    Path results = folder.resolve("results");
    assertThat(
            run(
                "run",
                "--model",
                model,
                "--peer=none",
                "--time-scale=0.01",
                "--results",
                results,
                "--jvm-arg=-XX:-AlwaysPreTouch"))
        .isZero();
    assertThat(run("report", results, "--page", page)).isZero();
    assertThat(Files.readString(page))
        .containsPattern("\\| plan.lp \\| `default` \\| simd \\| \\d+ \\| [\\d.,]+ .?s \\|");
  }

  @Test
  void aMistakeGetsOneLineAndExitCode2() {
    assertThat(run("run", "--model", folder.resolve("absent.mps"))).isEqualTo(2);
    assertThat(run("run", "kernel", "--policy", "auto")).isEqualTo(2);
    assertThat(run("report", folder, "--page", "page.md")).isEqualTo(2);
    assertThat(errors.toString())
        .hasLineCount(3)
        .contains("absent.mps", "no benchmark", "no results");
  }

  private int run(Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    return Main.command()
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(errors, true))
        .execute(words);
  }
}
