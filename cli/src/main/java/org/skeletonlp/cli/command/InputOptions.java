package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.table.DecimalMark;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.table.TableOptions;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.model.LinearProgram;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. */
abstract class InputOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The file's code page, such as windows-1251, if it is not Unicode.")
  @Nullable Charset encoding;

  /** For MPS and LP files. */
  static final class Models extends InputOptions {
    @Option(names = "--relax", description = "Takes the LP relaxation of an integer model.")
    boolean relax;

    LinearProgram read(Path file, FileGuard files, Terminal terminal) throws IOException {
      var reader = ModelFiles.reader().relaxIntegers(relax).onWarning(terminal::warn);
      return (encoding == null ? reader : reader.encoding(encoding)).read(files.input(file));
    }
  }

  /** For tables. */
  static final class Tables extends InputOptions {
    @Option(
        names = "--decimal",
        paramLabel = "MARK",
        description = "point or comma, if the table could be read either way.")
    @Nullable String decimal;

    /** {@code typed} holds the options that name columns, which can show the code page. */
    Table read(Path file, FileGuard files, Terminal terminal, @Nullable String... typed)
        throws IOException {
      String names = Arrays.stream(typed).filter(Objects::nonNull).collect(Collectors.joining(" "));
      DecimalMark mark =
          decimal == null ? null : Converters.choice("--decimal", decimal, DecimalMark.class);
      return Table.read(files.input(file), new TableOptions(encoding, mark, terminal::warn), names);
    }
  }
}
