package org.skeletonlp.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.problems.Problem;

/**
 * Solves many problems on the caller's executor. Results come in the order of the problems, and a
 * problem that throws fails alone. A batch is immutable and safe to share between threads.
 *
 * <p>The calling thread waits for the executor, so it must not be the executor's only free thread.
 * If it is interrupted while it waits, the solves in progress are cancelled and the call throws a
 * {@link java.util.concurrent.CancellationException} with the interrupt flag set.
 */
public final class Batch {
  private final HybridSolver solver;
  private final Executor executor;
  private final int threads;

  private Batch(HybridSolver solver, Executor executor, int threads) {
    this.solver = solver;
    this.executor = executor;
    this.threads = threads;
  }

  /** Returns a batch that hands the executor enough work to keep this many threads busy. */
  public static Batch of(HybridSolver solver, int threads, Executor executor) {
    if (threads < 1) {
      throw new IllegalArgumentException("a batch needs at least 1 thread, not " + threads);
    }
    return new Batch(
        Objects.requireNonNull(solver, "solver"),
        Objects.requireNonNull(executor, "executor"),
        threads);
  }

  /** Solves every program, and returns when all are done. */
  public List<BatchResult<Solution>> solve(List<? extends LinearProgram> programs) {
    return solve(programs, Batch::asProblem);
  }

  /**
   * Builds a problem from each input and solves it. Both happen on the executor, so an input that
   * makes no valid problem fails alone too.
   */
  public <T, R> List<BatchResult<R>> solve(
      List<? extends T> inputs, Function<? super T, ? extends Problem<R>> toProblem) {
    BatchChunk<T, R> all = new BatchChunk<>(new ArrayList<>(inputs), 0, job(toProblem));
    all.start(executor, threads);
    return all.await();
  }

  /**
   * Solves programs as the result is consumed, reading at most 256 for each thread ahead of it, and
   * only 4 once solves prove slow. The source may be endless, and is read on the consuming thread.
   * Closing the result cancels the work in progress and closes the source.
   */
  public Stream<BatchResult<Solution>> solve(Stream<? extends LinearProgram> programs) {
    return solve(programs, Batch::asProblem);
  }

  /** As {@link #solve(Stream)}, but builds a problem from each input, on the executor. */
  public <T, R> Stream<BatchResult<R>> solve(
      Stream<? extends T> inputs, Function<? super T, ? extends Problem<R>> toProblem) {
    BatchWindow<T, R> window =
        new BatchWindow<>(inputs.iterator(), job(toProblem), executor, threads);
    return StreamSupport.stream(window, false).onClose(window::cancel).onClose(inputs::close);
  }

  private <T, R> Function<T, R> job(Function<? super T, ? extends Problem<R>> toProblem) {
    Objects.requireNonNull(toProblem, "toProblem");
    return input -> toProblem.apply(input).solveWith(solver);
  }

  static Problem<Solution> asProblem(LinearProgram program) {
    Objects.requireNonNull(program, "the program is null");
    return solver -> solver.solve(program);
  }
}
