package org.skeletonlp.model;

import java.util.Optional;

/**
 * The answer to a {@link LinearProgram}, in the caller's terms. Only the library implements this.
 *
 * <p><b>Signs.</b> For either sense, a row's dual is the rate at which the optimum changes with its
 * right-hand side, and the reduced costs are {@code c - A'y}. When minimising, a dual or reduced
 * cost is positive only at a lower bound and negative only at an upper bound; maximising reverses
 * that.
 *
 * <p>Arrays that are returned are the caller's own. Only the library implements this.
 */
public interface Solution extends Outcome {
  /** Returns the variables: the optimum, a feasible point if unbounded, or else the last point. */
  double[] primal();

  /** Writes {@link #primal()} into an array of that length, and returns the array. */
  double[] primal(double[] into);

  /** Returns the duals of the rows. */
  double[] dual();

  /** Writes {@link #dual()} into an array of that length, and returns the array. */
  double[] dual(double[] into);

  /** Returns the value of the variable with this name. */
  double value(String variable);

  /** Returns {@code Ax}. */
  double[] rowActivities();

  /** Returns {@code c - A'y}. */
  double[] reducedCosts();

  /**
   * Returns the proof of infeasibility: multipliers y for which the least {@code y'r} over the row
   * bounds exceeds the greatest {@code y'Ax} over the variable bounds. In standard form that reads
   * {@code y'b > 0, A'y <= 0}. Where a lower bound exceeds its upper bound, that is the proof, and
   * y is zero.
   *
   * @throws IllegalStateException unless the status is {@link Status#INFEASIBLE}
   */
  double[] farkas();

  /**
   * Returns a direction along which {@link #primal()} stays feasible and the objective improves.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNBOUNDED}
   */
  double[] ray();

  /** Returns the last basis. There is none if the simplex did not run. */
  Optional<Basis> basis();

  /**
   * Returns cost and right-hand-side ranging.
   *
   * @throws IllegalStateException unless the solution is optimal and has a basis
   */
  Ranging ranging();

  /**
   * Returns how slight an infeasibility is: the share of their own terms by which the rows of the
   * Farkas vector would have to move to escape it. No smaller feasibility tolerance is likely to
   * help. It is NaN for other statuses, and where a lower bound exceeds its upper bound.
   */
  default double infeasibility() {
    return Double.NaN;
  }

  /**
   * Returns the answer in rationals. It is there if the solver was built to be exact, and no limit
   * or interrupt came first.
   */
  default Optional<ExactSolution> exact() {
    return Optional.empty();
  }

  /** Returns a solution that no later solve changes. Only a workspace's solutions need this. */
  default Solution copy() {
    return this;
  }
}
