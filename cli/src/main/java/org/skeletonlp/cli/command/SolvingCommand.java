package org.skeletonlp.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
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
  /** All that needs the solver, and that Ctrl-C cuts short. The view is made afterwards. */
  interface Work {
    /** The bare problem, which is what {@code tune} times. */
    Problem<? extends Outcome> problem();

    Supplier<View> solve(HybridSolver solver);
  }

  /** A problem that has been read, and how its answer is shown. */
  record Job<R extends Outcome>(Problem<R> problem, Function<R, View> view) implements Work {
    @Override
    public Supplier<View> solve(HybridSolver solver) {
      R outcome = solver.solve(problem);
      return () -> view.apply(outcome);
    }
  }

  @ArgGroup(validate = false, heading = "%nSolver:%n", order = 1)
  SolverOptions solverOptions = new SolverOptions();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 2)
  OutputOptions outputOptions = new OutputOptions();

  /** Reads the problem, declaring each file to {@link #files}. */
  abstract Work read(Terminal terminal) throws IOException;

  /** Adds the settings that only this command has. */
  void configure(HybridSolver.Builder solver) {}

  /** Writes the files of the command's own options. */
  void saveMore(Terminal terminal) throws IOException {}

  @Override
  final int run(Terminal terminal) throws IOException {
    HybridSolver.Builder solver = solverOptions.builder(files, terminal);
    configure(solver);
    Work job = read(terminal);
    outputOptions.check(files);
    History history = new History();
    View view = solve(job, solver, history, terminal);
    Result result = view.result();
    outputOptions.print(result, view, terminal.out());
    outputOptions.save(result, view, history);
    saveMore(terminal);
    return ExitCode.of(result.outcome().status());
  }

  private View solve(Work job, HybridSolver.Builder builder, History history, Terminal terminal) {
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
      return terminal.interruption().during(() -> job.solve(solver)).get();
    }
  }
}
