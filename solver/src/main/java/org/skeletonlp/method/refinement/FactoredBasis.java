package org.skeletonlp.method.refinement;

/** A method's basis, seen in the units of the program. Logicals have no part in a solve. */
public interface FactoredBasis {
  /** Turns a change of the rows into the change, by position, of the columns that makes it. */
  void solve(double[] vector);

  /** Turns a change of the basic columns' prices, by position, into that of the duals. */
  void solveTransposed(double[] vector);

  /** Which bound holds a row: -1 for its lower one, 1 for its upper one, and 0 for none. */
  int holding(int row, boolean ofRay);

  /** The value that is 1 to the method, for the column at a position. */
  double unit(int position);

  /** The factor by which the method scales a row. */
  double rowScale(int row);
}
