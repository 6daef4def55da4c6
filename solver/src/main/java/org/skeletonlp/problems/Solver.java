package org.skeletonlp.problems;

import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

/** What a ready-made problem needs of a solver. {@code HybridSolver} is the implementation. */
public interface Solver {
  /** Solves a program whose columns are listed. */
  Solution solve(LinearProgram program);

  /** Solves a program whose columns come from sets. */
  GeneralizedSolution solve(GeneralizedProgram program);

  /** Solves a ready-made problem. */
  default <R> R solve(Problem<R> problem) {
    return problem.solveWith(this);
  }
}
