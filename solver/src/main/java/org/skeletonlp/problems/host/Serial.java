package org.skeletonlp.problems.host;

import org.skeletonlp.problems.Problem;
import org.skeletonlp.problems.Solver;

/** A problem that takes a series of solves. The caller's own solver runs each by itself. */
@FunctionalInterface
public interface Serial<R> extends Problem<R> {
  R runOn(Series series);

  @Override
  default R solveWith(Solver solver) {
    return runOn((program, guide) -> solver.solve(program));
  }
}
