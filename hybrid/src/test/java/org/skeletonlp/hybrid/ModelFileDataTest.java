package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.formats.ModelFormat;
import org.skeletonlp.formats.ModelReader;
import org.skeletonlp.model.LinearProgram;

class ModelFileDataTest {
  @Test
  void everyPublicModelReadsBackExactlyInBothFormats() throws IOException {
    Path folder = TestData.folder();
    List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
    assertThat(lines).hasSizeGreaterThan(1);
    ModelReader reader = ModelFiles.reader().onWarning(warning -> {});
    for (String line : lines.subList(1, lines.size())) {
      String name = line.substring(0, line.indexOf('\t'));
      LinearProgram program = reader.read(folder.resolve(name));
      List<Object> expected = contents(program);
      for (ModelFormat format : ModelFormat.values()) {
        StringWriter text = new StringWriter();
        ModelFiles.write(program, text, format);
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        LinearProgram back = reader.read(new ByteArrayInputStream(bytes), name);
        assertThat(contents(back).equals(expected)).as("%s as %s", name, format).isTrue();
      }
    }
  }

  /** Adding zero makes -0.0 equal to 0.0. */
  private static List<Object> contents(LinearProgram p) {
    List<Object> all = new ArrayList<>(List.of(p.name(), p.sense(), p.objectiveConstant() + 0.0));
    for (int i = 0; i < p.rows(); i++) {
      all.add(List.of(p.rowName(i), p.rowLowerBound(i) + 0.0, p.rowUpperBound(i) + 0.0));
    }
    for (int j = 0; j < p.columns(); j++) {
      all.add(
          List.of(p.columnName(j), p.cost(j) + 0.0, p.lowerBound(j) + 0.0, p.upperBound(j) + 0.0));
      p.forEachInColumn(j, (row, value) -> all.add(List.of(row, value)));
    }
    return all;
  }
}
