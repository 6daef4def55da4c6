package org.skeletonlp.columns;

import java.util.List;
import org.skeletonlp.model.Outcome;

/** The answer to a {@link GeneralizedProgram}. Only the library implements this. */
public interface GeneralizedSolution extends Outcome {
  /**
   * Returns the columns with positive weight, by source and then by parameter. Near-duplicates are
   * merged into their weighted mean.
   */
  List<WeightedColumn> support();

  /** Returns the duals y of the rows: at the optimum, {@code y'a <= c} for every column. */
  double[] dual();

  /** Returns a bound that the optimum is not below, or negative infinity if none is known. */
  double lowerBound();

  /** Returns the objective minus the lower bound. */
  default double gap() {
    return objective() - lowerBound();
  }

  /**
   * Returns y with {@code y'b > 0} and {@code y'a <= 0} for every column.
   *
   * @throws IllegalStateException unless the program is infeasible
   */
  double[] farkas();

  /**
   * Returns columns that sum to zero at a negative cost.
   *
   * @throws IllegalStateException unless the program is unbounded
   */
  List<WeightedColumn> ray();
}
