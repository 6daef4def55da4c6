package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.model.LinearProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Writes a model in another format, with exactly the same numbers.",
    footer = "  skeleton-lp convert model.mps.gz model.lp")
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The file to read.")
  Path model;

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "The file to write: .mps, .lp, .mps.gz or .lp.gz.")
  Path target;

  @Option(names = "--force", description = "Replaces NEW if it exists.")
  boolean force;

  @Mixin InputOptions.Models input = new InputOptions.Models();

  @Override
  int run(Terminal terminal) throws IOException {
    LinearProgram program = input.read(model, files, terminal);
    files.output("cannot write", target, ".mps", ".lp", ".mps.gz", ".lp.gz");
    // Both arguments are models, so a swap or a shell's *.mps would destroy one.
    if (Files.exists(target) && !force) {
      throw new IOException(target + " exists; give --force to replace it");
    }
    ModelFiles.write(program, target);
    return ExitCode.SUCCESS;
  }
}
