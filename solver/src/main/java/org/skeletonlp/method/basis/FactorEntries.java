package org.skeletonlp.method.basis;

import java.util.Arrays;

/** The off-diagonal entries of a factor, collected before the order of the pivots is known. */
final class FactorEntries {
  int[] row = new int[64];
  int[] column = new int[64];
  double[] value = new double[64];
  int count;

  void add(int rowIndex, int columnIndex, double entry) {
    if (count == row.length) {
      int capacity = Math.addExact(count, count / 2);
      row = Arrays.copyOf(row, capacity);
      column = Arrays.copyOf(column, capacity);
      value = Arrays.copyOf(value, capacity);
    }
    row[count] = rowIndex;
    column[count] = columnIndex;
    value[count++] = entry;
  }

  void renumber(int[] newRow, int[] newColumn) {
    for (int k = 0; k < count; k++) {
      row[k] = newRow[row[k]];
      column[k] = newColumn[column[k]];
    }
  }
}
