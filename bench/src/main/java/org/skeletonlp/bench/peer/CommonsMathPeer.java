package org.skeletonlp.bench.peer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.Status;

/** The tableau simplex of Commons Math, which has no bounds on variables but their sign. */
record CommonsMathPeer(Duration cap) implements Peer {
  @Override
  public Model load(DenseLp lp) {
    if (!lp.isStandardForm()) {
      throw new IllegalArgumentException("Commons Math would need a dense row for every bound");
    }
    List<LinearConstraint> rows = new ArrayList<>();
    for (int i = 0; i < lp.b().length; i++) {
      rows.add(new LinearConstraint(lp.a()[i], Relationship.EQ, lp.b()[i]));
    }
    LinearObjectiveFunction objective = new LinearObjectiveFunction(lp.c(), 0);
    return () -> solve(objective, new LinearConstraintSet(rows));
  }

  private Answer solve(LinearObjectiveFunction objective, LinearConstraintSet rows) {
    long deadline = System.nanoTime() + cap.toNanos();
    SimplexSolver solver =
        new SimplexSolver() {
          @Override
          protected void incrementIterationCount() {
            if (System.nanoTime() - deadline > 0) {
              throw new TooManyIterationsException(getIterations());
            }
            super.incrementIterationCount();
          }
        };
    try {
      return Answer.optimal(
          solver.optimize(objective, rows, new NonNegativeConstraint(true)).getValue());
    } catch (TooManyIterationsException e) {
      return Answer.without(Status.LIMIT_REACHED);
    } catch (NoFeasibleSolutionException e) {
      return Answer.without(Status.INFEASIBLE);
    } catch (UnboundedSolutionException e) {
      return Answer.without(Status.UNBOUNDED);
    }
  }
}
