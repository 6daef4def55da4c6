package org.skeletonlp.problems;

/**
 * A problem that is stated in its own field's words and solved as a linear program.
 *
 * @param <R> its answer
 */
@FunctionalInterface
public interface Problem<R> {
  /** Solves the problem; the same as {@code solver.solve(this)} on a {@code HybridSolver}. */
  R solveWith(Solver solver);
}
