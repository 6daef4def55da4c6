package org.skeletonlp.cli.command;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Input files for the command's tests. */
final class Samples {
  static final Path WORKSHOP = example("workshop.lp");
  static final Path BRAKING = example("braking.csv");
  static final Path RENTS = example("rents.csv");
  static final Path INFLUENCE = example("influence.csv");
  static final Path CANDIDATES = example("candidates.csv");

  private Samples() {}

  private static Path example(String name) {
    return Path.of("..", "docs", "examples", name).toAbsolutePath().normalize();
  }

  /** A folder of public test files. The calling test is skipped if none was given. */
  static Path shared(String name) {
    String given = System.getProperty("skeletonlp.data", "");
    assumeFalse(given.isBlank(), "no data folder: pass -Dskeletonlp.data=FOLDER");
    return Path.of(given, name);
  }

  /** Minimises {@code first + 2 second} with {@code first + second >= 3} and {@code first <= 1}. */
  static Path withNames(Path folder, String first, String second) throws IOException {
    return Files.writeString(
        folder.resolve("names.mps"),
        """
        NAME names
        ROWS
         N cost
         G need
        COLUMNS
         %1$s cost 1 need 1
         %2$s cost 2 need 1
        RHS
         rhs need 3
        BOUNDS
         UP bounds %1$s 1
        ENDATA
        """
            .formatted(first, second));
  }

  /** A feasible, bounded model that takes many pivots. */
  static Path packing(Path folder, int rows, int columns) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Maximize\n obj:");
    for (int j = 0; j < columns; j++) {
      text.append(" + ").append(50 + random.nextInt(50)).append(" x").append(j).append('\n');
    }
    text.append("Subject To\n");
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        text.append(" + ").append(1 + random.nextInt(99)).append(" x").append(j).append('\n');
      }
      text.append(" <= 1000\n");
    }
    return Files.writeString(folder.resolve("packing.lp"), text.append("End\n"));
  }
}
