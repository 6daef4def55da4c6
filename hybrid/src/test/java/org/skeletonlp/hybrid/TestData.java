package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** The folder of public test files, which lives outside the project. */
public final class TestData {
  private TestData() {}

  /** Skips the calling test if no folder was given, and fails it if the given one is missing. */
  public static Path folder() {
    String given = System.getProperty("skeletonlp.data", "");
    assumeFalse(given.isBlank(), "no data folder: pass -Dskeletonlp.data=FOLDER");
    Path folder = Path.of(given);
    assertThat(folder).isDirectory();
    return folder;
  }
}
