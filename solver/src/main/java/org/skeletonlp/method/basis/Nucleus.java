package org.skeletonlp.method.basis;

import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.numerics.Tolerance;

/** The part of a basis that is still to be eliminated: values by column, and the pattern by row. */
final class Nucleus {
  private static final int SPARE_ROOM = 4;

  final SparseLines columns;
  final SparseLines rows;
  final CountLists columnsByCount;
  final CountLists rowsByCount;

  /** For each column, the size up to which an entry cannot be a pivot. */
  final double[] floor;

  /** The entries that are left. */
  long entries;

  /** The entries touched so far. */
  long work;

  private final Pivots pivots;

  /** For each column, the size of its largest entry, or a negative number if that is not known. */
  private final double[] largest;

  /** By row, the multipliers of the current step; zero for the rows that it leaves alone. */
  private final double[] multiplier;

  private final boolean[] updated;

  Nucleus(int size, Pivots pivots) {
    this.pivots = pivots;
    columns = new SparseLines(size);
    rows = new SparseLines(size);
    columnsByCount = new CountLists(size);
    rowsByCount = new CountLists(size);
    floor = new double[size];
    largest = new double[size];
    multiplier = new double[size];
    updated = new boolean[size];
  }

  void clear() {
    columns.clear();
    rows.clear();
    columnsByCount.clear(pivots.missing());
    rowsByCount.clear(pivots.missing());
    entries = 0;
    work = 0;
  }

  /** Announces a row and the number of entries that the columns will bring it. */
  void addRow(int row, int count) {
    rows.open(row, count + SPARE_ROOM);
    rowsByCount.add(row, count);
  }

  /** Adds a column. Its entries in rows that already have a pivot go to U. */
  void addColumn(int position, SparseMatrix matrix, int column) {
    columns.open(position, matrix.start[column + 1] - matrix.start[column] + SPARE_ROOM);
    double scale = 0;
    for (int at = matrix.start[column]; at < matrix.start[column + 1]; at++) {
      int row = matrix.index[at];
      double entry = matrix.value[at];
      scale = Math.abs(entry) > scale ? Math.abs(entry) : scale;
      if (pivots.slotOfRow[row] < 0) {
        columns.append(position, row, entry);
        rows.append(row, position, 0);
      } else {
        pivots.upper.add(row, position, entry);
      }
    }
    floor[position] = Tolerance.SINGULAR * scale;
    largest[position] = -1;
    columnsByCount.add(position, columns.length(position));
    entries += columns.length(position);
  }

  double largestIn(int position) {
    if (largest[position] < 0) {
      double most = 0;
      for (int at = columns.start[position]; at < columns.end[position]; at++) {
        double size = Math.abs(columns.value[at]);
        most = size > most ? size : most;
      }
      largest[position] = most;
    }
    return largest[position];
  }

  /** Does one step of Gaussian elimination. */
  void eliminate(int pivotRow, int pivotPosition) {
    double pivot = take(pivotRow, pivotPosition);
    pivots.add(pivotRow, pivotPosition, pivot);
    columnsByCount.remove(pivotPosition);
    rowsByCount.remove(pivotRow);
    FactorEntries lower = pivots.lower;
    int from = lower.count;
    for (int at = columns.start[pivotPosition]; at < columns.end[pivotPosition]; at++) {
      int row = columns.index[at];
      multiplier[row] = columns.value[at] / pivot;
      lower.add(pivotRow, row, multiplier[row]);
      rows.removeAt(row, rows.find(row, pivotPosition));
    }
    entries -= columns.length(pivotPosition);
    for (int at = rows.start[pivotRow]; at < rows.end[pivotRow]; at++) {
      int position = rows.index[at];
      if (position != pivotPosition) {
        double entry = take(pivotRow, position);
        pivots.upper.add(pivotRow, position, entry);
        if (lower.count > from) {
          subtract(position, entry, from);
        }
        largest[position] = -1;
        columnsByCount.move(position, columns.length(position));
      }
    }
    for (int k = from; k < lower.count; k++) {
      int row = lower.column[k];
      multiplier[row] = 0;
      rowsByCount.move(row, rows.length(row));
    }
  }

  private double take(int row, int position) {
    int at = columns.find(position, row);
    double entry = columns.value[at];
    columns.removeAt(position, at);
    entries--;
    return entry;
  }

  /** Subtracts a multiple of the multipliers, which L lists from an index on, from a column. */
  private void subtract(int position, double factor, int from) {
    int[] index = columns.index;
    double[] value = columns.value;
    int before = columns.length(position);
    for (int at = columns.end[position] - 1, first = columns.start[position]; at >= first; at--) {
      int row = index[at];
      if (multiplier[row] != 0) {
        updated[row] = true;
        double old = value[at];
        value[at] = old - factor * multiplier[row];
        if (Math.abs(value[at]) <= Tolerance.FACTOR_NOISE * Math.abs(old)) {
          columns.removeAt(position, at);
          rows.removeAt(row, rows.find(row, position));
        }
      }
    }
    FactorEntries lower = pivots.lower;
    for (int k = from; k < lower.count; k++) {
      int row = lower.column[k];
      if (updated[row]) {
        updated[row] = false;
      } else if (lower.value[k] != 0) {
        columns.append(position, row, -factor * lower.value[k]);
        rows.append(row, position, 0);
      }
    }
    entries += columns.length(position) - before;
    work += before + lower.count - from;
  }
}
