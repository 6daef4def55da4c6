package org.skeletonlp.method.basis;

/**
 * Chooses pivots in the nucleus by Markowitz's rule: among the entries that are large enough in
 * their column, the one that can cause the least fill. The search stops after a few short lines.
 */
final class Markowitz {
  private static final int LINES_SEARCHED = 4;

  private final Nucleus nucleus;
  private double threshold;
  private long bestFill;
  private double bestShare;
  private int bestRow;
  private int bestPosition;

  Markowitz(Nucleus nucleus) {
    this.nucleus = nucleus;
  }

  /**
   * Eliminates one pivot that is at least the given share of its column's largest entry.
   *
   * @return false if the remaining rows and columns, this many, hold no pivot
   */
  boolean step(int remaining, double leastShare) {
    threshold = leastShare;
    bestFill = Long.MAX_VALUE;
    search(remaining);
    if (bestFill == Long.MAX_VALUE) {
      return false;
    }
    nucleus.eliminate(bestRow, bestPosition);
    return true;
  }

  private void search(int remaining) {
    CountLists columns = nucleus.columnsByCount;
    CountLists rows = nucleus.rowsByCount;
    int searched = 0;
    for (int count = 1; count <= remaining; count++) {
      for (int position = columns.first[count]; position >= 0; position = columns.next[position]) {
        searchColumn(position, count);
        if (isEnough(++searched, (count - 1L) * (count - 1))) {
          return;
        }
      }
      for (int row = rows.first[count]; row >= 0; row = rows.next[row]) {
        searchRow(row, count);
        if (isEnough(++searched, (count - 1L) * count)) {
          return;
        }
      }
    }
  }

  private boolean isEnough(int searched, long leastPossibleFill) {
    return bestFill <= leastPossibleFill
        || (searched >= LINES_SEARCHED && bestFill < Long.MAX_VALUE);
  }

  private void searchColumn(int position, int count) {
    SparseLines columns = nucleus.columns;
    for (int at = columns.start[position]; at < columns.end[position]; at++) {
      int row = columns.index[at];
      long fill = (count - 1L) * (nucleus.rows.length(row) - 1);
      if (fill <= bestFill) {
        consider(row, position, columns.value[at], fill);
      }
    }
  }

  private void searchRow(int row, int count) {
    SparseLines rows = nucleus.rows;
    SparseLines columns = nucleus.columns;
    for (int at = rows.start[row]; at < rows.end[row]; at++) {
      int position = rows.index[at];
      long fill = (count - 1L) * (columns.length(position) - 1);
      if (fill <= bestFill) {
        consider(row, position, columns.value[columns.find(position, row)], fill);
      }
    }
  }

  private void consider(int row, int position, double entry, long fill) {
    double size = Math.abs(entry);
    double share = size / nucleus.largestIn(position);
    if (share >= threshold
        && size > nucleus.floor[position]
        && (fill < bestFill || share > bestShare)) {
      bestFill = fill;
      bestShare = share;
      bestRow = row;
      bestPosition = position;
    }
  }
}
