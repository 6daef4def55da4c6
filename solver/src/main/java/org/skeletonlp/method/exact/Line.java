package org.skeletonlp.method.exact;

import java.util.Arrays;

/** A growing list of integers by index, in any order. */
final class Line {
  int[] index;
  long[] value;
  int size;

  Line(int capacity) {
    index = new int[capacity];
    value = new long[capacity];
  }

  static Line of(int place, long entry) {
    Line line = new Line(1);
    line.add(place, entry);
    return line;
  }

  void add(int place, long entry) {
    if (size == index.length) {
      index = Arrays.copyOf(index, 2 * size + 2);
      value = Arrays.copyOf(value, index.length);
    }
    index[size] = place;
    value[size++] = entry;
  }

  /** Where an index is listed, or -1. */
  int find(int place) {
    int at = size - 1;
    while (at >= 0 && index[at] != place) {
      at--;
    }
    return at;
  }

  /** Removes an entry, moves the last into its place, and returns its value. */
  long remove(int at) {
    long removed = value[at];
    index[at] = index[--size];
    value[at] = value[size];
    return removed;
  }
}
