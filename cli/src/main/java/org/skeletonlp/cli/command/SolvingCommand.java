package org.skeletonlp.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.progress.History;
import org.skeletonlp.cli.progress.ProgressLine;
import org.skeletonlp.cli.progress.Trace;
import org.skeletonlp.cli.view.View;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SolveListener;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.problems.Problem;
import picocli.CommandLine.ArgGroup;

/** The flow that every solving subcommand shares: read, solve, print, write files. */
abstract class SolvingCommand extends Subcommand {
  /** A problem that has been read, and how its answer is shown. */
  record Job<R extends Outcome>(Problem<R> problem, Function<R, View> view) {}

  @ArgGroup(validate = false, heading = "%nSolver:%n", order = 1)
  SolverOptions solverOptions = new SolverOptions();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 2)
  OutputOptions outputOptions = new OutputOptions();

  /** Reads the problem, declaring each file to {@link #files}. */
  abstract Job<?> read(Terminal terminal) throws IOException;

  /** Adds the settings that only this command has. */
  void configure(HybridSolver.Builder solver) {}

  @Override
  final int run(Terminal terminal) throws IOException {
    HybridSolver.Builder solver = solverOptions.builder(files, terminal);
    configure(solver);
    Job<?> job = read(terminal);
    outputOptions.check(files);
    History history = new History();
    View view = solve(job, solver, history, terminal);
    Result result = view.result();
    outputOptions.print(result, view, terminal.out());
    outputOptions.save(result, view, history);
    return ExitCode.of(result.outcome().status());
  }

  private <R extends Outcome> View solve(
      Job<R> job, HybridSolver.Builder builder, History history, Terminal terminal) {
    try (ProgressLine progress = new ProgressLine(terminal.err())) {
      List<SolveListener> listeners = new ArrayList<>();
      if (outputOptions.trace) {
        listeners.add(new Trace(terminal.err()));
      } else if (terminal.interactive()) {
        listeners.add(progress);
      }
      if (outputOptions.report != null) {
        listeners.add(history);
      }
      if (!listeners.isEmpty()) {
        builder.listener(event -> listeners.forEach(listener -> listener.onEvent(event)));
      }
      HybridSolver solver = builder.build();
      return job.view().apply(terminal.interruption().during(() -> solver.solve(job.problem())));
    }
  }
}
