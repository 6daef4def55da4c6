package org.skeletonlp.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.cli.command.ChildJvm;
import org.skeletonlp.cli.command.Run;

class DocsExamplesTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @Test
  void everyExampleRunsAndPrintsWhatItsPageShows(@TempDir Path folder) throws Exception {
    Manual manual = new Manual(ROOT);
    assertThat(manual.blocks("java")).isNotEmpty();
    assertThat(manual.blocks("sh")).flatMap(ExampleRunner::commands).isNotEmpty();
    copySampleFiles(folder);
    JavaExamples.compile(manual.blocks("java"), folder);

    Run run = new ChildJvm(folder, List.of(), ExampleRunner.class, ROOT).await();

    assertThat(run.out()).as("faults").isEmpty();
    assertThat(run.exitCode()).as("%s", run.err()).isZero();
  }

  @Test
  void everyLinkWithinTheProjectLeadsToAFile() throws IOException {
    assertThat(new Manual(ROOT).references)
        .filteredOn(link -> !link.destination().matches("#.*|https?:.*"))
        .isNotEmpty()
        .allSatisfy(
            link ->
                assertThat(link.page().resolveSibling(link.destination().replaceAll("#.*", "")))
                    .exists());
  }

  /** Commands name the samples from the checkout; Java examples name them as a user's own files. */
  private static void copySampleFiles(Path folder) throws IOException {
    Path copies = Files.createDirectories(folder.resolve("docs/examples"));
    try (Stream<Path> samples = Files.list(ROOT.resolve("docs/examples"))) {
      for (Path sample : samples.toList()) {
        Files.copy(sample, copies.resolve(sample.getFileName()));
        Files.copy(sample, folder.resolve(sample.getFileName()));
      }
    }
  }
}
