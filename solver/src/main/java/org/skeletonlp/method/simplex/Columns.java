package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.method.basis.BasisFactor;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/** The columns that a tableau works on. The first are the logicals: the unit column of each row. */
public sealed interface Columns permits DenseColumns, SparseColumns {
  /** The basis algebra that suits this storage. */
  BasisFactor factor();

  /** Overwrites a vector with a column. */
  void load(int variable, IndexedVector into);

  /** Adds {@code factor * a_j} to sum. */
  void addTo(int variable, double factor, double[] sum);

  /** The same in extended precision, for a factor that is not zero. */
  void addTo(int variable, double factor, Sums sums);

  /** Subtracts every column times its entry of x, which is padded. */
  void subtractAll(double[] x, double[] from);

  /** Adds {@code y'a_j} to a sum, and returns that. */
  Sum addProducts(int variable, double[] y, Sum sum);

  /** Returns {@code y'a_j}. */
  double dot(int variable, double[] y);

  /**
   * Writes {@code w * cost[j] - y'a_j} for the variables from 0 or from the first structural on.
   *
   * @return the variable with the least, or -1 if none is negative
   */
  int price(int from, double w, double[] cost, double[] y, double[] out);

  /** Overwrites a vector with {@code rho'a_j}. Entries of basic variables may be left out. */
  void row(IndexedVector rho, Variables variables, IndexedVector into);
}
