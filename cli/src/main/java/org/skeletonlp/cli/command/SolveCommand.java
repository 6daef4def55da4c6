package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.skeletonlp.cli.view.ProgramView;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Solves a linear program from an MPS or LP file.",
    footer = {
      "  skeleton-lp solve model.mps.gz",
      "  skeleton-lp solve model.lp --ranging --output solution.csv",
      "  skeleton-lp solve integer.mps --relax --time-limit 30s --json"
    })
final class SolveCommand extends SolvingCommand {
  @Parameters(paramLabel = "MODEL", description = "A .mps or .lp file, gzip'd or not.")
  Path model;

  @Option(
      names = "--ranging",
      description = "Adds how far each cost and right-hand side can move with this basis.")
  boolean ranging;

  @Mixin InputOptions.Models input = new InputOptions.Models();

  @Override
  Job<?> read(Terminal terminal) throws IOException {
    LinearProgram program = input.read(model, files, terminal);
    return new Job<>(
        solver -> solver.solve(program),
        solution ->
            new ProgramView(
                String.valueOf(model.getFileName()),
                program,
                solution,
                ranging && canRange(solution, terminal)));
  }

  private static boolean canRange(Solution solution, Terminal terminal) {
    if (solution.status() != Status.OPTIMAL) {
      terminal.warn("there are no ranges without an optimum");
      return false;
    }
    if (solution.basis().isEmpty()) {
      terminal.warn(
          "ranges need a basis, and the skeleton finished without one; try --policy simplex-only");
      return false;
    }
    return true;
  }
}
