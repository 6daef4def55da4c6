package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.skeletonlp.formats.text.AtomicFile;
import org.skeletonlp.model.LinearProgram;

/**
 * Reads and writes programs as fixed or free MPS and in the CPLEX LP format, gzip'd or not. What is
 * written reads back with exactly the same numbers and names, in the same order, unless it is
 * written for another {@link Tool}.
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
    ModelFormat format = formatOf(file);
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
      case MPS -> new MpsWriter(program, out, null).write("");
      case LP -> new LpWriter(program, out, name -> Spelling.plain(name, format)).write();
    }
    out.flush();
  }

  /**
   * Writes a file as {@link #write(LinearProgram, Path)} does, but restated so that this tool reads
   * it rightly. The variables keep their order and their optimal values.
   *
   * @return a sentence for each kind of change, such as a negated objective or split rows, and for
   *     each kind of number that is beyond the tool's range
   */
  public static List<String> write(LinearProgram program, Path file, Tool tool) throws IOException {
    Dialect dialect = new Dialect(tool, formatOf(file));
    Adaptation adapted = new Adaptation(program, dialect);
    AtomicFile.write(file, out -> write(adapted, out, dialect));
    return adapted.notes();
  }

  /**
   * Writes the text of {@link #write(LinearProgram, Path, Tool)}, and returns the same. The writer
   * is flushed and stays open.
   */
  public static List<String> write(LinearProgram program, Writer out, ModelFormat format, Tool tool)
      throws IOException {
    Dialect dialect = new Dialect(tool, format);
    Adaptation adapted = new Adaptation(program, dialect);
    write(adapted, out, dialect);
    return adapted.notes();
  }

  private static void write(Adaptation adapted, Writer out, Dialect dialect) throws IOException {
    if (dialect.isLpSolveFormat()) {
      LpSolveWriter.write(adapted.program(), out);
    } else if (dialect.format() == ModelFormat.LP) {
      new LpWriter(adapted.program(), out, dialect::spell).write();
    } else {
      new MpsWriter(adapted.program(), out, dialect)
          .write(adapted.negates() ? OwnDialect.NEGATED : "");
    }
    out.flush();
  }

  /**
   * Returns a warning for each part of the program that some {@link Tool} is known to misread or
   * refuse, if it is written in this format for no tool in particular.
   */
  public static List<String> pitfalls(LinearProgram program, ModelFormat format) {
    return List.copyOf(Pitfall.warnings(program, format));
  }

  private static ModelFormat formatOf(Path file) {
    ModelFormat format = FormatDetection.byName(file.toString());
    if (format == null) {
      throw new IllegalArgumentException(
          file + ": the name must end in .mps, .lp, .mps.gz or .lp.gz");
    }
    return format;
  }
}
