package org.skeletonlp.spark;

import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.Workspace;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.problems.Solver;

/** The solver of one task, with a workspace of its own. */
final class TaskSolver implements Solver {
  private final HybridSolver solver;
  private Workspace workspace;

  TaskSolver(HybridSolver solver) {
    this.solver = solver;
    workspace = solver.newWorkspace();
  }

  @Override
  public Solution solve(LinearProgram program) {
    return workspace.solve(program).copy();
  }

  @Override
  public GeneralizedSolution solve(GeneralizedProgram program) {
    return solver.solve(program);
  }

  /** Drops whatever a failed solve has left behind. */
  void reset() {
    workspace = solver.newWorkspace();
  }
}
