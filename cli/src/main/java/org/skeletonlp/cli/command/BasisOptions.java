package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.BasisFiles;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import picocli.CommandLine.Option;

/** The options that carry a basis from one run to the next. */
final class BasisOptions {
  @Option(
      names = "--read-basis",
      paramLabel = "FILE",
      description = "Starts from an MPS basis file, which goes by name.")
  @Nullable Path from;

  @Option(
      names = "--write-basis",
      paramLabel = "FILE",
      description =
          "Saves the last basis as an MPS basis file. It may replace that of --read-basis.")
  @Nullable Path to;

  private @Nullable LinearProgram solved;
  private Optional<Basis> start = Optional.empty();
  private Optional<Basis> last = Optional.empty();

  /** Call it once the other inputs are declared: only the basis that is read may be replaced. */
  void read(LinearProgram program, FileGuard files, Terminal terminal) throws IOException {
    if (to != null) {
      files.output("--write-basis", to, "");
      // A basis file has no ending of its own that could tell it from a model.
      if (Files.isRegularFile(to) && holdsModel(to)) {
        throw new IOException("--write-basis " + to + ": that file holds a model");
      }
    }
    if (from != null) {
      start = Optional.of(BasisFiles.read(files.input(from), program, terminal::warn));
    }
  }

  private static boolean holdsModel(Path file) throws IOException {
    try {
      ModelFiles.reader().relaxIntegers(true).onWarning(warning -> {}).read(file);
      return true;
    } catch (FormatException other) {
      return false;
    }
  }

  /** Solves from the basis that was read, and keeps the one to write. */
  Solution solve(HybridSolver solver, LinearProgram program) {
    Solution solution =
        start.isPresent() ? solver.solve(program, start.get()) : solver.solve(program);
    solved = program;
    last = solution.basis();
    if (to != null && last.isEmpty() && solution.status() == Status.OPTIMAL) {
      // The skeleton can finish without a basis.
      HybridSolver simplex =
          solver.toBuilder().policy(SwitchoverPolicy.parse("simplex-only")).build();
      last = simplex.solveFrom(program, solution.primal()).basis();
    }
    return solution;
  }

  void save(Terminal terminal) throws IOException {
    if (to != null && solved != null && last.isPresent()) {
      BasisFiles.write(last.get(), solved, to);
    } else if (to != null) {
      terminal.warn(to + " is not written, as the solve ended without a basis");
    }
  }
}
