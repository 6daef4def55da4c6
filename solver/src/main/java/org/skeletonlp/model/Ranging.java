package org.skeletonlp.model;

/**
 * How far one number of the problem can move, all others fixed, while the basis stays optimal. If
 * the basis is singular but for rounding, a range that depends on it is just the present value.
 * Only the library implements this.
 */
public interface Ranging {
  /** Returns the values that a variable's cost may take. */
  Range cost(int column);

  /**
   * Returns the values that a row's right-hand side may take. That is the bound at which a nonbasic
   * row stands, both bounds of an equation, or the nearer bound of a basic row.
   */
  Range rightHandSide(int row);

  /**
   * A closed interval, whose ends may be infinite.
   *
   * @param lower the least value
   * @param upper the greatest value
   */
  record Range(double lower, double upper) {}
}
