package org.skeletonlp.problems;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.model.Status;

/**
 * The answer to a {@link SemiInfiniteProgram}. The primal residual is the largest violation of a
 * constraint that the search found.
 */
public final class SemiInfiniteSolution extends Answered {
  private final double[] primal;
  private final List<WeightedColumn> active;
  private final double @Nullable [] ray;

  SemiInfiniteSolution(
      GeneralizedSolution dual,
      Status status,
      double objective,
      double[] primal,
      List<WeightedColumn> active,
      double @Nullable [] ray) {
    super(dual, status, objective, swapped(dual.residuals()));
    this.primal = primal;
    this.active = List.copyOf(active);
    this.ray = ray;
  }

  /** Returns x: the optimum, a feasible point if unbounded, or else the last point. */
  public double[] primal() {
    return primal.clone();
  }

  /**
   * Returns the constraints that hold the optimum in place, or that contradict each other if the
   * program is infeasible. Each one's source is the index of its family in the order of the {@code
   * subjectTo} calls, its parameter is t, its weight is the multiplier, and its column is a(t).
   */
  public List<WeightedColumn> activeConstraints() {
    return active;
  }

  /**
   * Returns a direction along which x stays feasible and the objective falls.
   *
   * @throws IllegalStateException unless the program is unbounded
   */
  public double[] ray() {
    if (ray == null) {
      throw new IllegalStateException("there is no ray, as the status is " + status());
    }
    return ray.clone();
  }
}
