package org.skeletonlp.bench.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.model.LinearProgram;

/** A model from a file, with its right answer. */
public record ModelFile(LinearProgram program, Answer answer) {
  /** Stands for the expected answer where none is published: a certificate gives it. */
  public static final String PROVE = "prove";

  private static final Latest<ModelFile> LATEST = new Latest<>();

  public static ModelFile of(String path, String expected) {
    return LATEST.get(
        path,
        () -> {
          LinearProgram program = read(Path.of(path));
          return new ModelFile(
              program, expected.equals(PROVE) ? Answer.proven(program) : Answer.parse(expected));
        });
  }

  public static LinearProgram read(Path file) {
    try {
      return ModelFiles.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
