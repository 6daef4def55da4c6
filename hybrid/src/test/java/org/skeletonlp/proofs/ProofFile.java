package org.skeletonlp.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Status;

/** A small hard model from the data folder, with its answer from rational arithmetic. */
record ProofFile(String name, LinearProgram program, Status status, double optimum) {
  static List<ProofFile> all(Path data) throws IOException {
    Path folder = data.resolve("proofs");
    List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
    List<ProofFile> all = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      all.add(
          new ProofFile(
              cells[0],
              ModelFiles.read(folder.resolve(cells[0])),
              Status.valueOf(cells[1]),
              cells[2].isEmpty() ? Double.NaN : Double.parseDouble(cells[2])));
    }
    assertThat(all).isNotEmpty();
    return all;
  }

  boolean isAnsweredBy(Status found, double objective, double share) {
    return found == status
        && (status != Status.OPTIMAL || Math.abs(objective - optimum) <= share * Math.abs(optimum));
  }
}
