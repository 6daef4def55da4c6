package org.skeletonlp.method.basis;

import java.util.Arrays;

/**
 * The rows or the columns of a sparse matrix that changes, in one pool. A line that outgrows its
 * room moves to the end of the pool, so {@link #append} may replace the pool's arrays.
 */
final class SparseLines {
  final int[] start;
  final int[] end;
  int[] index = new int[64];
  double[] value = new double[64];
  private final int[] limit;
  private int used;

  SparseLines(int lines) {
    start = new int[lines];
    end = new int[lines];
    limit = new int[lines];
  }

  /** Frees the pool. Each line must be opened before its next use. */
  void clear() {
    used = 0;
  }

  /** Starts an empty line with room for this many entries. */
  void open(int line, int room) {
    start[line] = used;
    end[line] = used;
    used = Math.addExact(used, room);
    limit[line] = used;
    reserve();
  }

  /** Becomes the lines that these entries name, each with some room to spare. */
  void assign(int lines, int[] lineOf, int[] placeOf, double[] entries, int count, int spare) {
    Arrays.fill(limit, 0, lines, spare);
    countRoom(lineOf, count);
    layOut(lines);
    reserve();
    fill(lineOf, placeOf, entries, count);
  }

  private void countRoom(int[] lineOf, int count) {
    for (int k = 0; k < count; k++) {
      limit[lineOf[k]]++;
    }
  }

  private void layOut(int lines) {
    int at = 0;
    for (int line = 0; line < lines; line++) {
      start[line] = end[line] = at;
      at = Math.addExact(at, limit[line]);
      limit[line] = at;
    }
    used = at;
  }

  private void fill(int[] lineOf, int[] placeOf, double[] entries, int count) {
    for (int k = 0; k < count; k++) {
      int at = end[lineOf[k]]++;
      index[at] = placeOf[k];
      value[at] = entries[k];
    }
  }

  private void reserve() {
    if (used > index.length) {
      int capacity = (int) Math.min(Integer.MAX_VALUE - 8, 2L * used);
      index = Arrays.copyOf(index, capacity);
      value = Arrays.copyOf(value, capacity);
    }
  }

  int length(int line) {
    return end[line] - start[line];
  }

  void append(int line, int place, double entry) {
    if (end[line] == limit[line]) {
      move(line);
    }
    int at = end[line]++;
    index[at] = place;
    value[at] = entry;
  }

  /** Returns where the pool holds an entry that the line is known to have. */
  int find(int line, int place) {
    int at = start[line];
    while (index[at] != place) {
      at++;
    }
    return at;
  }

  /** Removes an entry by putting the line's last one in its place. */
  void removeAt(int line, int at) {
    int last = --end[line];
    index[at] = index[last];
    value[at] = value[last];
  }

  private void move(int line) {
    int from = start[line];
    int length = length(line);
    open(line, 2 * length + 4);
    System.arraycopy(index, from, index, start[line], length);
    System.arraycopy(value, from, value, start[line], length);
    end[line] += length;
  }
}
