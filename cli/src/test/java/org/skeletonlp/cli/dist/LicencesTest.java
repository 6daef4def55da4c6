package org.skeletonlp.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The archive must carry a notice for whatever it bundles. */
class LicencesTest {
  private static final Path FOLDER = Path.of("src/dist/licenses");

  @Test
  void everyBundledLibraryIsListed() throws IOException {
    String list = System.getProperty("skeletonlp.bundled", "");
    assumeTrue(!list.isEmpty(), "only Maven knows what is bundled");
    List<String> bundled =
        find("(?m)^\\s+(?!org\\.skeletonlp:)([\\w.-]+:[\\w.-]+):jar:", Path.of(list));
    assertThat(bundled).contains("info.picocli:picocli");
    assertThat(find("`([\\w.-]+:[\\w.-]+)`", FOLDER.resolve("README.md")))
        .as("the libraries in %s/README.md", FOLDER)
        .containsAll(bundled);
  }

  @Test
  void everyLinkedLicenceIsThere() throws IOException {
    assertThat(find("\\]\\(([^)]+)\\)", FOLDER.resolve("README.md")))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(FOLDER.resolve(name)).isNotEmptyFile());
  }

  private static List<String> find(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
