package org.skeletonlp.method.basis;

import java.util.Arrays;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.numerics.Tolerance;

/**
 * Finishes a nucleus that has filled in, with partial pivoting on plain arrays. Unlike a library's
 * dense LU, it passes over dependent columns and keeps exact zeros out of the factors.
 */
final class DenseTail {
  private final Nucleus nucleus;
  private final Pivots pivots;
  private final int[] rowAt;
  private final int[] placeOfRow;
  private final int[] positionAt;
  private double[][] columns = new double[0][];

  DenseTail(int size, Nucleus nucleus, Pivots pivots) {
    this.nucleus = nucleus;
    this.pivots = pivots;
    rowAt = new int[size];
    placeOfRow = new int[size];
    positionAt = new int[size];
  }

  void eliminate(Checkpoint checkpoint) {
    int open = pivots.missing();
    int width = load(open);
    for (int k = 0; k < width; k++) {
      checkpoint.check();
      double[] column = columns[k];
      int best = 0;
      for (int i = 1; i < open; i++) {
        best = Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
      }
      if (Math.abs(column[best]) > nucleus.floor[positionAt[k]]) {
        step(k, width, best, --open);
      }
    }
  }

  /** Copies the nucleus, shortest columns first, and returns the number of columns. */
  private int load(int size) {
    if (size > columns.length) {
      columns = new double[size + size / 4][size + size / 4];
    }
    for (int row = 0, place = 0; place < size; row++) {
      if (pivots.slotOfRow[row] < 0) {
        placeOfRow[row] = place;
        rowAt[place++] = row;
      }
    }
    SparseLines sparse = nucleus.columns;
    CountLists lists = nucleus.columnsByCount;
    int width = 0;
    for (int count = 1; count <= size; count++) {
      for (int position = lists.first[count]; position >= 0; position = lists.next[position]) {
        double[] column = columns[width];
        positionAt[width++] = position;
        Arrays.fill(column, 0, size, 0);
        for (int at = sparse.start[position]; at < sparse.end[position]; at++) {
          column[placeOfRow[sparse.index[at]]] = sparse.value[at];
        }
      }
    }
    return width;
  }

  /** Pivots on one place of column k. The row at place {@code open} takes over that place. */
  private void step(int k, int width, int place, int open) {
    double[] multipliers = columns[k];
    double pivot = multipliers[place];
    int row = rowAt[place];
    pivots.add(row, positionAt[k], pivot);
    rowAt[place] = rowAt[open];
    multipliers[place] = multipliers[open];
    for (int i = 0; i < open; i++) {
      multipliers[i] = denoised(multipliers[i], k) / pivot;
      if (multipliers[i] != 0) {
        pivots.lower.add(row, rowAt[i], multipliers[i]);
      }
    }
    for (int j = k + 1; j < width; j++) {
      double[] column = columns[j];
      double entry = denoised(column[place], j);
      column[place] = column[open];
      if (entry != 0) {
        pivots.upper.add(row, positionAt[j], entry);
        for (int i = 0; i < open; i++) {
          column[i] -= entry * multipliers[i];
        }
        nucleus.work += open / 8;
      }
    }
  }

  /** Zero for an entry that is lost in the rounding of its column's largest. */
  private double denoised(double entry, int k) {
    double scale = nucleus.floor[positionAt[k]] / Tolerance.SINGULAR;
    return Math.abs(entry) > Math.ulp(1.0) * scale ? entry : 0;
  }
}
