package org.skeletonlp.method.basis;

import java.util.Arrays;

/**
 * The outcome of a Gaussian elimination. A slot is a place in the pivot order; a column is named by
 * its position in the basis.
 */
final class Pivots {

  /** The slots, or -1 where there is no pivot yet. */
  final int[] slotOfRow;

  final int[] slotOfPosition;

  /** The pivots by slot. */
  final double[] diagonal;

  /** The entries of U, by row and position. */
  final FactorEntries upper = new FactorEntries();

  /** The entries of the transpose of L, by pivot row and eliminated row. */
  final FactorEntries lower = new FactorEntries();

  private int found;

  Pivots(int rows) {
    slotOfRow = new int[rows];
    slotOfPosition = new int[rows];
    diagonal = new double[rows];
  }

  void clear() {
    Arrays.fill(slotOfRow, -1);
    Arrays.fill(slotOfPosition, -1);
    upper.count = 0;
    lower.count = 0;
    found = 0;
  }

  /** The number of pivots that are still to be found. */
  int missing() {
    return diagonal.length - found;
  }

  /** Gives a pivot the next slot. */
  void add(int row, int position, double pivot) {
    slotOfRow[row] = found;
    slotOfPosition[position] = found;
    diagonal[found++] = pivot;
  }
}
