package org.skeletonlp.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.skeletonlp.formats.text.AtomicFile;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.LinearProgram;

/**
 * Reads and writes the MPS basis file, gzip'd or not. It gives rows and variables by name, so it
 * also starts a program that has been changed or reordered since.
 */
public final class BasisFiles {
  private BasisFiles() {}

  /**
   * Reads a basis for a program, and sends any warnings to the platform logger.
   *
   * @throws FormatException if the file holds no basis, or none of its names is in the program
   */
  public static Basis read(Path file, LinearProgram program) throws IOException {
    return read(file, program, Source.LOG);
  }

  /**
   * Reads a basis for a program. A name that the program lacks is skipped with a warning.
   *
   * @throws FormatException if the file holds no basis, or none of its names is in the program
   */
  public static Basis read(Path file, LinearProgram program, Consumer<String> warnings)
      throws IOException {
    return TextInput.parse(
        file,
        null,
        new Source(file.toString(), warnings),
        text -> new BasisParser(new ModelLines(text), program).parse());
  }

  /**
   * Writes a basis of a program. If that fails, an existing file is left as it was.
   *
   * @throws IllegalArgumentException if the basis has another size than the program
   */
  public static void write(Basis basis, LinearProgram program, Path file) throws IOException {
    if (basis.rows() != program.rows() || basis.columns() != program.columns()) {
      throw new IllegalArgumentException(
          "the basis has %d rows and %d variables, but the program has %d and %d"
              .formatted(basis.rows(), basis.columns(), program.rows(), program.columns()));
    }
    AtomicFile.write(file, out -> new BasisWriter(program, out).write(basis));
  }
}
