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
  private final double[] reciprocal;

  /** A bit for each column, or row, that is not the identity's. A solve passes the others by. */
  private final long[] busyColumns;

  private final long[] busyRows;
  private int size;
  private long assembled;
  private long appended;

  Triangle(int capacity) {
    columns = new SparseLines(capacity);
    rows = new SparseLines(capacity);
    diagonal = new double[capacity];
    reciprocal = new double[capacity];
    busyColumns = new long[SlotVector.words(capacity)];
    busyRows = new long[busyColumns.length];
  }

  /** Becomes the matrix with this diagonal and these entries above it. */
  void assemble(double[] pivots, FactorEntries entries) {
    size = pivots.length;
    System.arraycopy(pivots, 0, diagonal, 0, size);
    rows.assign(size, entries.row, entries.column, entries.value, entries.count, 2);
    columns.assign(size, entries.column, entries.row, entries.value, entries.count, 0);
    Arrays.fill(busyColumns, 0);
    Arrays.fill(busyRows, 0);
    for (int slot = 0; slot < size; slot++) {
      takeNoteOf(slot);
    }
    assembled = entries.count;
    appended = 0;
  }

  private void takeNoteOf(int slot) {
    reciprocal[slot] = 1 / diagonal[slot];
    int scaling = diagonal[slot] == 1 ? 0 : 1;
    busyColumns[slot >> 6] |= (long) Math.min(1, scaling + columns.length(slot)) << slot;
    busyRows[slot >> 6] |= (long) Math.min(1, scaling + rows.length(slot)) << slot;
  }

  /** Adds a last column: the entries times a factor, above the pivot. */
  void append(Entries entries, double factor, double pivot) {
    int slot = size++;
    diagonal[slot] = pivot;
    rows.open(slot, 4);
    columns.open(slot, entries.count);
    for (int k = 0; k < entries.count; k++) {
      int row = entries.index[k];
      double entry = factor * entries.value[k];
      columns.append(slot, row, entry);
      rows.append(row, slot, entry);
      busyRows[row >> 6] |= 1L << row;
    }
    takeNoteOf(slot);
    appended += entries.count + 1;
  }

  /** Takes a row and its column out of the matrix: every solve now finds a zero there. */
  void retire(int slot) {
    diagonal[slot] = Double.POSITIVE_INFINITY;
    rows.end[slot] = rows.start[slot];
    columns.end[slot] = columns.start[slot];
    takeNoteOf(slot);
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
    for (int word = SlotVector.words(size) - 1; word >= 0; word--) {
      if (v.dense) {
        work += sweepDown(word, v);
      } else {
        for (long bits = v.marks[word] & busyColumns[word]; bits != 0; ) {
          int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
          work += eliminateMarking(columns, slot, v);
          bits = v.marks[word] & busyColumns[word] & ((1L << slot) - 1);
        }
        v.dense = work > size / SLOTS_PER_MARK;
      }
    }
    return work;
  }

  /** Solves {@code T'x = v} in place, and returns the number of entries touched. */
  int solveTransposed(SlotVector v) {
    int work = 0;
    for (int word = 0, words = SlotVector.words(size); word < words; word++) {
      if (v.dense) {
        work += sweepUp(word, v);
      } else {
        for (long bits = v.marks[word] & busyRows[word]; bits != 0; ) {
          int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
          work += eliminateMarking(rows, slot, v);
          bits = v.marks[word] & busyRows[word] & (-2L << slot);
        }
        v.dense = work > size / SLOTS_PER_MARK;
      }
    }
    return work;
  }

  private int sweepDown(int word, SlotVector v) {
    int work = 0;
    for (long bits = Long.reverse(busyColumns[word]); bits != 0; bits &= bits - 1) {
      int slot = (word << 6) + 63 - Long.numberOfTrailingZeros(bits);
      work += eliminate(columns, slot, v.values, v.negligible);
    }
    return work;
  }

  private int sweepUp(int word, SlotVector v) {
    int work = 0;
    for (long bits = busyRows[word]; bits != 0; bits &= bits - 1) {
      int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
      work += eliminate(rows, slot, v.values, v.negligible);
    }
    return work;
  }

  private int eliminate(SparseLines lines, int slot, double[] values, double negligible) {
    if (Math.abs(values[slot]) <= negligible) {
      values[slot] = 0;
      return 0;
    }
    double x = values[slot] * reciprocal[slot];
    values[slot] = x;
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
    if (Math.abs(values[slot]) <= v.negligible) {
      values[slot] = 0;
      return 0;
    }
    double x = values[slot] * reciprocal[slot];
    values[slot] = x;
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
}
