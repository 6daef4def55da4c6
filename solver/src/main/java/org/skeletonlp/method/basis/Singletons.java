package org.skeletonlp.method.basis;

import java.util.Arrays;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.numerics.Tolerance;

/** Finds the pivots that cause no fill: logicals, column singletons and row singletons. */
final class Singletons {
  private final SparseMatrix matrix;
  private final Pivots pivots;
  private final int rows;
  private final int[] rowCount;
  private final int[] columnCount;
  private final int[] rowStart;
  private final int[] queue;
  private int[] rowPositions = new int[0];

  Singletons(SparseMatrix matrix, Pivots pivots) {
    this.matrix = matrix;
    this.pivots = pivots;
    rows = matrix.rows();
    rowCount = new int[rows];
    columnCount = new int[rows];
    rowStart = new int[rows + 1];
    queue = new int[rows];
  }

  /** Pivots on every singleton, and hands the rest of the basis to the nucleus. */
  void peel(int[] basic, Nucleus nucleus) {
    for (int position = 0; position < rows; position++) {
      if (basic[position] < rows && pivots.slotOfRow[basic[position]] < 0) {
        pivots.add(basic[position], position, 1);
      }
    }
    indexRows(basic);
    peelColumns(basic);
    peelRows(basic);
    nucleus.clear();
    for (int row = 0; row < rows; row++) {
      if (pivots.slotOfRow[row] < 0) {
        nucleus.addRow(row, rowCount[row]);
      }
    }
    for (int position = 0; position < rows; position++) {
      if (pivots.slotOfPosition[position] < 0 && basic[position] >= rows) {
        nucleus.addColumn(position, matrix, basic[position] - rows);
      }
    }
  }

  /** Counts the entries outside the logicals' rows, and lists them by row. */
  private void indexRows(int[] basic) {
    int[] slotOfRow = pivots.slotOfRow;
    Arrays.fill(rowCount, 0);
    for (int position = 0; position < rows; position++) {
      int column = basic[position] - rows;
      int count = 0;
      if (column >= 0) {
        for (int at = matrix.start[column]; at < matrix.start[column + 1]; at++) {
          int open = slotOfRow[matrix.index[at]] >>> 31;
          rowCount[matrix.index[at]] += open;
          count += open;
        }
      }
      columnCount[position] = count;
    }
    int total = 0;
    for (int row = 0; row < rows; row++) {
      total += rowCount[row];
      rowStart[row] = total;
    }
    rowStart[rows] = total;
    if (total > rowPositions.length) {
      rowPositions = new int[total + total / 2];
    }
    for (int position = 0; position < rows; position++) {
      if (columnCount[position] > 0) {
        int column = basic[position] - rows;
        for (int at = matrix.start[column]; at < matrix.start[column + 1]; at++) {
          if (slotOfRow[matrix.index[at]] < 0) {
            rowPositions[--rowStart[matrix.index[at]]] = position;
          }
        }
      }
    }
  }

  private void peelColumns(int[] basic) {
    int queued = queueSingletons(columnCount);
    for (int next = 0; next < queued; next++) {
      int position = queue[next];
      if (columnCount[position] != 1) {
        continue;
      }
      int column = basic[position] - rows;
      int pivotAt = matrix.start[column];
      while (pivots.slotOfRow[matrix.index[pivotAt]] >= 0) {
        pivotAt++;
      }
      if (tryPivot(position, column, pivotAt)) {
        int row = matrix.index[pivotAt];
        rowCount[row] = 0;
        for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
          if (--columnCount[rowPositions[at]] == 1) {
            queue[queued++] = rowPositions[at];
          }
        }
      }
    }
  }

  private void peelRows(int[] basic) {
    int queued = queueSingletons(rowCount);
    for (int next = 0; next < queued; next++) {
      int row = queue[next];
      if (rowCount[row] != 1) {
        continue;
      }
      int listed = rowStart[row];
      while (pivots.slotOfPosition[rowPositions[listed]] >= 0) {
        listed++;
      }
      int position = rowPositions[listed];
      int column = basic[position] - rows;
      int pivotAt = matrix.start[column];
      while (matrix.index[pivotAt] != row) {
        pivotAt++;
      }
      if (tryPivot(position, column, pivotAt)) {
        for (int at = matrix.start[column]; at < matrix.start[column + 1]; at++) {
          if (--rowCount[matrix.index[at]] == 1) {
            queue[queued++] = matrix.index[at];
          }
        }
      }
    }
  }

  private int queueSingletons(int[] counts) {
    int queued = 0;
    for (int i = 0; i < rows; i++) {
      if (counts[i] == 1) {
        queue[queued++] = i;
      }
    }
    return queued;
  }

  /** Pivots on an entry and records the rest of its column, unless the entry is too small. */
  private boolean tryPivot(int position, int column, int pivotAt) {
    int pivotRow = matrix.index[pivotAt];
    double pivot = matrix.value[pivotAt];
    for (int at = matrix.start[column]; at < matrix.start[column + 1]; at++) {
      if (Math.abs(pivot) <= Tolerance.SINGULAR * Math.abs(matrix.value[at])) {
        return false;
      }
    }
    for (int at = matrix.start[column]; at < matrix.start[column + 1]; at++) {
      int row = matrix.index[at];
      if (pivots.slotOfRow[row] >= 0) {
        pivots.upper.add(row, position, matrix.value[at]);
      } else if (at != pivotAt) {
        pivots.lower.add(pivotRow, row, matrix.value[at] / pivot);
      }
    }
    pivots.add(pivotRow, position, pivot);
    return true;
  }
}
