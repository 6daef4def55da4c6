package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.view.ExplainedView;
import org.skeletonlp.cli.view.ProgramView;
import org.skeletonlp.cli.view.View;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.hybrid.Explanation;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Solves a linear program from an MPS or LP file.",
    footer = {
      "  skeleton-lp solve model.mps.gz",
      "  skeleton-lp solve model.lp --ranging --output solution.csv",
      "  skeleton-lp solve infeasible.lp --explain",
      "  skeleton-lp solve model.lp --exact",
      "  skeleton-lp solve integer.mps --relax --time-limit 30s --json"
    })
final class SolveCommand extends SolvingCommand {
  /**
   * Tolerances to suggest. Most solvers allow the first, and a conflict beyond the last is real.
   */
  private static final List<String> USUAL_TOLERANCES = List.of("1e-7", "1e-6", "1e-5");

  @Parameters(paramLabel = "MODEL", description = "A .mps or .lp file, gzip'd or not.")
  Path model;

  @Option(
      names = "--ranging",
      description = "Adds how far each cost and right-hand side can move with this basis.")
  boolean ranging;

  @Option(
      names = "--feasibility-tolerance",
      paramLabel = "SHARE",
      description =
          "Lets rows that conflict by less than this share of their terms count as met, such as 1e-7 for numbers typed to eight digits. The default is 1e-12.")
  double feasibilityTolerance;

  @Option(
      names = "--exact",
      description =
          "Proves the answer in fractions with no tolerance, taking each number as the decimal that was typed.")
  boolean exact;

  @Option(
      names = "--explain",
      description =
          "Names an irreducible set of rows and bounds in conflict, or the variables of the ray.")
  boolean explain;

  @Mixin BasisOptions basis = new BasisOptions();

  @Mixin InputOptions.Models input = new InputOptions.Models();

  @Override
  void configure(HybridSolver.Builder solver) {
    if (exact && feasibilityTolerance != 0) {
      throw new IllegalArgumentException(
          "give --exact or --feasibility-tolerance, not both: an exact proof has no tolerance");
    }
    solver.feasibilityTolerance(feasibilityTolerance);
    solver.exact(exact ? Exactness.DECIMAL : Exactness.OFF);
  }

  @Override
  Work read(Terminal terminal) throws IOException {
    LinearProgram program = input.read(model, files, terminal);
    basis.read(program, files, terminal);
    return new Work() {
      @Override
      public Problem<Solution> problem() {
        return solver -> solver.solve(program);
      }

      @Override
      public Supplier<View> solve(HybridSolver solver) {
        Solution solution = basis.solve(solver, program);
        Explanation why = explain ? solver.explain(program, solution) : null;
        return () -> view(program, solution, why, terminal);
      }
    };
  }

  @Override
  void saveMore(Terminal terminal) throws IOException {
    basis.save(terminal);
  }

  private View view(
      LinearProgram program, Solution solution, @Nullable Explanation why, Terminal terminal) {
    pointOutHair(solution, terminal);
    if (explain && ExitCode.of(solution.status()) == ExitCode.UNPROVED) {
      terminal.warn(
          "there is nothing to explain until the model is proved infeasible or unbounded");
    }
    String name = String.valueOf(model.getFileName());
    View view =
        new ProgramView(name, program, solution, ranging && canRange(solution, terminal), exact);
    return why == null ? view : new ExplainedView(view, why);
  }

  private void pointOutHair(Solution solution, Terminal terminal) {
    for (String usual : USUAL_TOLERANCES) {
      double share = Double.parseDouble(usual);
      if (solution.infeasibility() < share && share > feasibilityTolerance) {
        // Doubles cannot measure a conflict that only an exact proof shows.
        String size =
            solution.infeasibility() > 0
                ? "only " + Numbers.text(solution.infeasibility(), 2)
                : "less than the rounding";
        terminal.warn(
            "the rows conflict by %s of their terms; if the model's numbers are rounded, try --feasibility-tolerance %s%s"
                .formatted(size, usual, exact ? " in place of --exact" : ""));
        return;
      }
    }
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
