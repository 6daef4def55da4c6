package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.hybrid.TestData;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Status;

/** A line of the data folder's {@code expected.tsv}. */
record KnownAnswer(String file, Status status, double objective) {
  /** The lines whose file starts with this text. */
  static List<KnownAnswer> in(String prefix) throws IOException {
    List<KnownAnswer> found =
        Files.readAllLines(TestData.folder().resolve("expected.tsv")).stream()
            .skip(1)
            .filter(line -> !line.isBlank() && line.startsWith(prefix))
            .map(KnownAnswer::parse)
            .toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  LinearProgram read() throws IOException {
    return ModelFiles.read(TestData.folder().resolve(file));
  }

  private static KnownAnswer parse(String line) {
    String[] cells = line.split("\t", -1);
    Status status = Status.valueOf(cells[1]);
    double objective = status == Status.OPTIMAL ? Double.parseDouble(cells[2]) : Double.NaN;
    return new KnownAnswer(cells[0], status, objective);
  }
}
