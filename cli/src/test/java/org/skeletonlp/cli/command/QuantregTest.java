package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The command against the figures of R's quantreg. */
class QuantregTest {
  private static final String NONE = "-";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "quantreg.tsv", delimiter = '\t')
  void givesItsFigures(
      String table, String options, double loss, String coefficients, String errors)
      throws IOException {
    List<Object> words = new ArrayList<>(List.of("fit", find(table), "--json", "--drop-missing"));
    words.addAll(List.of(options.split(" ", -1)));
    words.addAll(errors.equals(NONE) ? List.of() : List.of("--confidence=0.95"));
    Run run = Run.of(words.toArray());
    assertThat(run.objective()).isCloseTo(loss, withinPercentage(1e-4));
    if (!errors.equals(NONE)) {
      assertFigures(run, "coefficients", coefficients, 1e-5);
      assertFigures(run, "standardErrors", errors, 1e-4);
    }
  }

  private static void assertFigures(Run run, String key, String figures, double percent) {
    List<JsonElement> found = List.copyOf(run.json().getAsJsonObject(key).asMap().values());
    String[] expected = figures.split(" ", -1);
    assertThat(found).hasSameSizeAs(expected);
    for (int k = 0; k < expected.length; k++) {
      assertThat(found.get(k).getAsDouble())
          .as("%s %d", key, k)
          .isCloseTo(Double.parseDouble(expected[k]), withinPercentage(percent));
    }
  }

  private Path find(String table) throws IOException {
    if (table.equals("rents.csv")) {
      return Samples.RENTS;
    }
    Path file = Samples.shared("tables").resolve(table.split(" ", -1)[0]);
    if (!table.endsWith("with gaps")) {
      return file;
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    for (int row = 7; row < lines.size(); row += 7) {
      lines.set(row, lines.get(row).replaceFirst("[^,]*", row % 2 == 0 ? "NA" : ""));
    }
    return Files.write(folder.resolve("gaps.csv"), lines);
  }
}
