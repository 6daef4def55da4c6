package org.skeletonlp.columns;

/**
 * A set of columns, perhaps infinite, that is searched instead of listed. Implement it to bring a
 * pricing oracle of your own. A source that is used by several solves at once must be thread-safe.
 */
@FunctionalInterface
public interface ColumnSource {
  /**
   * Offers a column that minimises {@code costWeight * cost - y'a} over the set. Offering other
   * good columns too, such as every local minimum, saves calls. Nothing need be offered if no
   * column makes that negative. A solve is only as right as this search is complete.
   *
   * @param costWeight 1, or 0 while the solver looks for a feasible point
   * @param y the multipliers of the rows; the source's own copy for this call
   * @param sink takes the columns
   */
  void price(double costWeight, double[] y, ColumnSink sink);

  /**
   * Offers about {@code count} columns spread over the set, to start from. The default has none.
   */
  default void seed(int count, ColumnSink sink) {}

  /**
   * Returns a number that no column's cost is below. If it is positive for every source, each
   * pricing call gives a lower bound on the optimum.
   */
  default double leastCost() {
    return Double.NEGATIVE_INFINITY;
  }
}
