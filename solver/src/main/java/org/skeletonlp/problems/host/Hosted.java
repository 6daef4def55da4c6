package org.skeletonlp.problems.host;

import org.skeletonlp.problems.Problem;
import org.skeletonlp.problems.Solver;

/** A problem that runs its own method. The library's solver knows it, and gives it a host. */
@FunctionalInterface
public interface Hosted<R> extends Problem<R> {
  R runOn(Host host);

  @Override
  default R solveWith(Solver solver) {
    return runOn(new BareHost(solver));
  }
}
