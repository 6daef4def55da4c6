package org.skeletonlp.method.basis;

import java.util.Arrays;
import org.skeletonlp.data.Entries;

/**
 * A sparse upper triangular matrix that can grow by a last column. It is kept by columns and by
 * rows, so that both solves skip the zeros of their vector.
 */
final class Triangle {
  /** Marks stop paying once a solve has touched one entry for this many slots. */
  private static final int SLOTS_PER_MARK = 3;

  private final SparseLines columns;
  private final SparseLines rows;
  private final double[] diagonal;
  private final int[] rowCount;
  private final int[] columnCount;
  private int size;

  /** The columns before this one are unit vectors. */
  private int firstColumn;

  private long assembled;
  private long appended;

  Triangle(int capacity) {
    columns = new SparseLines(capacity);
    rows = new SparseLines(capacity);
    diagonal = new double[capacity];
    rowCount = new int[capacity];
    columnCount = new int[capacity];
  }

  /** Becomes the matrix with this diagonal and these entries above it. */
  void assemble(double[] pivots, FactorEntries entries) {
    size = pivots.length;
    System.arraycopy(pivots, 0, diagonal, 0, size);
    Arrays.fill(rowCount, 0, size, 0);
    Arrays.fill(columnCount, 0, size, 0);
    for (int k = 0; k < entries.count; k++) {
      rowCount[entries.row[k]]++;
      columnCount[entries.column[k]]++;
    }
    rows.clear();
    columns.clear();
    for (int slot = 0; slot < size; slot++) {
      rows.open(slot, rowCount[slot] + 2);
      columns.open(slot, columnCount[slot]);
    }
    for (int k = 0; k < entries.count; k++) {
      rows.append(entries.row[k], entries.column[k], entries.value[k]);
      columns.append(entries.column[k], entries.row[k], entries.value[k]);
    }
    firstColumn = 0;
    while (firstColumn < size && columnCount[firstColumn] == 0 && diagonal[firstColumn] == 1) {
      firstColumn++;
    }
    assembled = entries.count;
    appended = 0;
  }

  /** Adds a last column: the entries times a factor, above the pivot. */
  void append(Entries entries, double factor, double pivot) {
    int slot = size++;
    diagonal[slot] = pivot;
    rows.open(slot, 4);
    columns.open(slot, entries.count);
    for (int k = 0; k < entries.count; k++) {
      double entry = factor * entries.value[k];
      columns.append(slot, entries.index[k], entry);
      rows.append(entries.index[k], slot, entry);
    }
    appended += entries.count + 1;
  }

  /** Takes a row and its column out of the matrix: every solve now finds a zero there. */
  void retire(int slot) {
    diagonal[slot] = Double.POSITIVE_INFINITY;
    firstColumn = Math.min(firstColumn, slot);
  }

  double pivot(int slot) {
    return diagonal[slot];
  }

  long assembledEntries() {
    return assembled;
  }

  /** The part of a solve's work that comes from appended columns, roughly. */
  double appendedShare() {
    return (double) appended / (assembled + appended + 1);
  }

  /** Solves {@code T x = v} in place, and returns the number of entries touched. */
  int solve(SlotVector v) {
    int work = 0;
    int next = size - 1;
    int budget = (size - firstColumn) / SLOTS_PER_MARK;
    for (int word = next >> 6; word >= firstColumn >> 6 && !v.dense; word--) {
      long bits = v.marks[word];
      while (bits != 0 && !v.dense) {
        int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
        work += eliminateMarking(columns, slot, v);
        bits = v.marks[word] & ((1L << slot) - 1);
        next = slot - 1;
        v.dense = work > budget;
      }
    }
    if (v.dense) {
      double[] values = v.values;
      for (int slot = next; slot >= firstColumn; slot--) {
        if (values[slot] != 0) {
          work += eliminate(columns, slot, values, v.negligible);
        }
      }
    }
    return work;
  }

  /** Solves {@code T'x = v} in place, and returns the number of entries touched. */
  int solveTransposed(SlotVector v) {
    int work = 0;
    int next = 0;
    int budget = size / SLOTS_PER_MARK;
    for (int word = 0, words = SlotVector.words(size); word < words && !v.dense; word++) {
      long bits = v.marks[word];
      while (bits != 0 && !v.dense) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        work += eliminateMarking(rows, slot, v);
        bits = v.marks[word] & (-2L << slot);
        next = slot + 1;
        v.dense = work > budget;
      }
    }
    if (v.dense) {
      double[] values = v.values;
      for (int slot = next; slot < size; slot++) {
        if (values[slot] != 0) {
          work += eliminate(rows, slot, values, v.negligible);
        }
      }
    }
    return work;
  }

  private int eliminate(SparseLines lines, int slot, double[] values, double negligible) {
    double x = settle(slot, values, negligible);
    if (x == 0) {
      return 0;
    }
    int[] index = lines.index;
    double[] value = lines.value;
    int from = lines.start[slot];
    int to = lines.end[slot];
    for (int at = from; at < to; at++) {
      values[index[at]] -= x * value[at];
    }
    return to - from;
  }

  private int eliminateMarking(SparseLines lines, int slot, SlotVector v) {
    double[] values = v.values;
    double x = settle(slot, values, v.negligible);
    if (x == 0) {
      return 0;
    }
    long[] marks = v.marks;
    int[] index = lines.index;
    double[] value = lines.value;
    int from = lines.start[slot];
    int to = lines.end[slot];
    for (int at = from; at < to; at++) {
      int other = index[at];
      values[other] -= x * value[at];
      marks[other >> 6] |= 1L << other;
    }
    return to - from;
  }

  private double settle(int slot, double[] values, double negligible) {
    double x = Math.abs(values[slot]) <= negligible ? 0 : values[slot] / diagonal[slot];
    values[slot] = x;
    return x;
  }
}
