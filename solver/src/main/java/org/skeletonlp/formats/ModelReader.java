package org.skeletonlp.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

/**
 * Reads MPS and LP files. The content tells the format and the compression. A reader is immutable
 * and safe to share between threads; get one from {@link ModelFiles#reader}.
 */
public final class ModelReader {
  static final ModelReader DEFAULT = new ModelReader(false, null, null, Source.LOG);

  private final boolean relax;
  private final @Nullable Charset encoding;
  private final @Nullable Sense sense;
  private final Consumer<String> warnings;

  private ModelReader(
      boolean relax, @Nullable Charset encoding, @Nullable Sense sense, Consumer<String> warnings) {
    this.sense = sense;
    this.relax = relax;
    this.encoding = encoding;
    this.warnings = warnings;
  }

  /** Returns a reader that reads integer variables as continuous ones, or refuses them. */
  public ModelReader relaxIntegers(boolean relax) {
    return new ModelReader(relax, encoding, sense, warnings);
  }

  /** Returns a reader that uses this encoding where there is no byte-order mark; null detects. */
  public ModelReader encoding(@Nullable Charset encoding) {
    return new ModelReader(relax, encoding, sense, warnings);
  }

  /** Returns a reader that gives the objective this direction; null follows the file. */
  public ModelReader sense(@Nullable Sense sense) {
    return new ModelReader(relax, encoding, sense, warnings);
  }

  /**
   * Returns a reader that sends its warnings here, not to the platform logger. A warning names a
   * place that was skipped, or that other tools may read differently.
   */
  public ModelReader onWarning(Consumer<String> warnings) {
    return new ModelReader(relax, encoding, sense, warnings);
  }

  /**
   * Reads a file.
   *
   * @throws FormatException if it does not hold a linear program
   */
  public LinearProgram read(Path file) throws IOException {
    return TextInput.parse(file, encoding, new Source(file.toString(), warnings), this::parse);
  }

  /**
   * Reads a stream to its end and closes it. Messages call it by the given name.
   *
   * @throws FormatException if it does not hold a linear program
   */
  public LinearProgram read(InputStream in, String name) throws IOException {
    return TextInput.parse(in, encoding, new Source(name, warnings), this::parse);
  }

  private LinearProgram parse(TextInput text) throws IOException {
    ModelLines lines = new ModelLines(text);
    ModelFormat format = FormatDetection.skipToModel(lines);
    ModelDraft draft = new ModelDraft(lines, relax);
    if (format == ModelFormat.LP) {
      new LpParser(lines, draft).parse();
    } else {
      MpsParser parser = new MpsParser(lines, draft);
      parser.parse();
      if (!parser.foundDirection()) {
        lines.provenance.warnOfDirection(sense);
      }
    }
    if (sense != null) {
      draft.sense = sense;
    }
    return draft.finish();
  }
}
