package org.skeletonlp.method.basis;

import java.util.Arrays;

/** Rows or columns in linked lists by their number of entries. A list ends at a negative link. */
final class CountLists {
  final int[] first;
  final int[] next;

  /** The item before, or for the first item of a list the complement of its count. */
  private final int[] previous;

  CountLists(int items) {
    first = new int[items + 1];
    next = new int[items];
    previous = new int[items];
  }

  void clear(int largestCount) {
    Arrays.fill(first, 0, largestCount + 1, -1);
  }

  void add(int item, int count) {
    int after = first[count];
    first[count] = item;
    previous[item] = ~count;
    next[item] = after;
    if (after >= 0) {
      previous[after] = item;
    }
  }

  void remove(int item) {
    int before = previous[item];
    int after = next[item];
    if (before >= 0) {
      next[before] = after;
    } else {
      first[~before] = after;
    }
    if (after >= 0) {
      previous[after] = before;
    }
  }

  void move(int item, int count) {
    remove(item);
    add(item, count);
  }
}
