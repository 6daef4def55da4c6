package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.skeletonlp.formats.text.AtomicFile;
import org.skeletonlp.model.LinearProgram;

/**
 * Reads and writes programs as fixed or free MPS and in the CPLEX LP format, gzip'd or not. What is
 * written reads back with exactly the same numbers and names, in the same order.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Reads a file with the defaults of {@link #reader}.
   *
   * @throws FormatException if the file does not hold a linear program
   */
  public static LinearProgram read(Path file) throws IOException {
    return reader().read(file);
  }

  /** Returns a reader that refuses integer models, detects the encoding and logs its warnings. */
  public static ModelReader reader() {
    return ModelReader.DEFAULT;
  }

  /**
   * Writes a file whose name ends in {@code .mps} or {@code .lp}, with {@code .gz} after it for
   * compression. If that fails, an existing file is left as it was.
   *
   * @throws IllegalArgumentException if the name has another ending, or the format cannot hold the
   *     program
   */
  public static void write(LinearProgram program, Path file) throws IOException {
    ModelFormat format = FormatDetection.byName(file.toString());
    if (format == null) {
      throw new IllegalArgumentException(
          file + ": the name must end in .mps, .lp, .mps.gz or .lp.gz");
    }
    AtomicFile.write(file, out -> write(program, out, format));
  }

  /**
   * Writes a program as text. The writer is flushed and stays open.
   *
   * @throws IllegalArgumentException if the format cannot hold the program: MPS has no row whose
   *     lower bound is above its upper bound
   */
  public static void write(LinearProgram program, Writer out, ModelFormat format)
      throws IOException {
    switch (format) {
      case MPS -> new MpsWriter(program, out).write();
      case LP -> new LpWriter(program, out).write();
    }
    out.flush();
  }
}
