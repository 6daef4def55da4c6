package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.formats.ModelFormat;
import org.skeletonlp.formats.Tool;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.LinearProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Writes a model in another format, with exactly the same numbers.",
    footer = {
      "  skeleton-lp convert model.mps.gz model.lp",
      "  skeleton-lp convert model.lp model.mps --for glpk"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The file to read.")
  Path model;

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "The file to write: .mps, .lp, .mps.gz or .lp.gz.")
  Path target;

  @Option(
      names = "--for",
      paramLabel = "TOOL",
      description =
          "clp, glpk, highs, lp_solve, cplex or gurobi: writes what that tool reads rightly, and"
              + " says what it changed.")
  @Nullable String reader;

  @Option(names = "--force", description = "Replaces NEW if it exists.")
  boolean force;

  @Mixin InputOptions.Models input = new InputOptions.Models();

  @Override
  int run(Terminal terminal) throws IOException {
    Tool tool = reader == null ? null : tool(reader);
    LinearProgram program = input.read(model, files, terminal);
    files.output("cannot write", target, ".mps", ".lp", ".mps.gz", ".lp.gz");
    // Both arguments are models, so a swap or a shell's *.mps would destroy one.
    if (Files.exists(target) && !force) {
      throw new IOException(target + " exists; give --force to replace it");
    }
    boolean lp = FileGuard.endsWith(target, ".lp") || FileGuard.endsWith(target, ".lp.gz");
    if (tool == null) {
      ModelFiles.write(program, target);
      ModelFiles.pitfalls(program, lp ? ModelFormat.LP : ModelFormat.MPS).forEach(terminal::warn);
    } else {
      List<String> notes = ModelFiles.write(program, target, tool);
      notes.forEach(note -> terminal.say("for " + reader + ": " + note));
      if (tool == Tool.LP_SOLVE && !lp) {
        terminal.say("give it to lp_solve with -fmps; -mps cuts long names and numbers short");
      }
    }
    return ExitCode.SUCCESS;
  }

  private static Tool tool(String name) {
    List<String> names = new ArrayList<>();
    for (Tool tool : Tool.values()) {
      if (tool.name().replace("_", "").equalsIgnoreCase(name.replaceAll("[-_]", ""))) {
        return tool;
      }
      names.add(tool.name().toLowerCase(Locale.ROOT));
    }
    throw new IllegalArgumentException(
        "--for takes one of %s, not %s".formatted(String.join(", ", names), Source.quote(name)));
  }
}
