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
import org.skeletonlp.model.Sense;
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

    @Option(
        names = {"--maximize", "--maximise"},
        description = "Maximises the objective, whatever the file says.")
    boolean maximize;

    @Option(
        names = {"--minimize", "--minimise"},
        description = "Minimises the objective, whatever the file says.")
    boolean minimize;

    LinearProgram read(Path file, FileGuard files, Terminal terminal) throws IOException {
      if (maximize && minimize) {
        throw new IllegalArgumentException("give --maximize or --minimize, not both");
      }
      return ModelFiles.reader()
          .relaxIntegers(relax)
          .sense(maximize ? Sense.MAXIMIZE : minimize ? Sense.MINIMIZE : null)
          .encoding(encoding)
          .onWarning(terminal::warn)
          .read(files.input(file));
    }
  }

  /** For tables. */
  static final class Tables extends InputOptions {
    @Option(
        names = "--decimal",
        paramLabel = "MARK",
        description = "point or comma, if the table could be read either way.")
    @Nullable String decimal;

    @Option(
        names = "--sheet",
        paramLabel = "NAME",
        description = "The sheet of an .xlsx workbook, in place of its first.")
    @Nullable String sheet;

    /** {@code typed} holds the options that name columns, which can show the code page. */
    Table read(Path file, FileGuard files, Terminal terminal, @Nullable String... typed)
        throws IOException {
      return readSheet(file, sheet, files, terminal, typed);
    }

    /** Reads a second table, to which the choice of a sheet does not apply. */
    Table readAnother(Path file, FileGuard files, Terminal terminal, @Nullable String... typed)
        throws IOException {
      return readSheet(file, null, files, terminal, typed);
    }

    private Table readSheet(
        Path file,
        @Nullable String chosen,
        FileGuard files,
        Terminal terminal,
        @Nullable String... typed)
        throws IOException {
      String names = Arrays.stream(typed).filter(Objects::nonNull).collect(Collectors.joining(" "));
      DecimalMark mark =
          decimal == null ? null : Converters.choice("--decimal", decimal, DecimalMark.class);
      if (file.equals(Table.STANDARD_INPUT)) {
        files.standardInput();
      } else {
        files.input(file);
      }
      return Table.read(file, new TableOptions(encoding, mark, chosen, terminal::warn), names);
    }
  }
}
