package org.skeletonlp.method.basis;

import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.IndexedVector;

/**
 * Solves with a basis B of m columns, and follows it through pivots.
 *
 * <p>Variables 0 to m - 1 are the logicals: variable i is the unit column of row i. Position p of
 * the basis holds variable {@code basic[p]}. Solves work in place.
 */
public interface BasisFactor {
  /**
   * Factors the basis. It may reorder {@code basic}. Columns that depend on the others are replaced
   * in {@code basic} by logicals that make the basis regular.
   *
   * @return how many columns were replaced
   */
  int factor(int[] basic, Checkpoint checkpoint);

  /** Solves {@code B x = v}: v is by row, x by position. */
  void solve(IndexedVector v);

  /** As {@link #solve}, for the column that the next {@link #update} brings in. */
  void solveEntering(IndexedVector column);

  /** Solves {@code B'y = v}: v is by position, y by row. */
  void solveTransposed(IndexedVector v);

  /** Overwrites {@code into} with the row of the inverse for the position that leaves next. */
  void leavingRow(int position, IndexedVector into);

  /**
   * Replaces the column at a position. Since the last update or factorisation, {@link
   * #solveEntering} was last called for the new column, and gave {@code column}; and {@link
   * #leavingRow} was last called for this position. Other solves may have come between.
   *
   * @return false if the factors are no longer usable, so that {@link #factor} must come next
   */
  boolean update(int position, IndexedVector column);

  /** Whether factoring afresh would now pay, in time or in accuracy. Never depends on a clock. */
  boolean isStale();
}
