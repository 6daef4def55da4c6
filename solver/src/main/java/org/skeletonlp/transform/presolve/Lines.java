package org.skeletonlp.transform.presolve;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;

/** The rows, or the columns, of a program under reduction: bounds, and linked lists of entries. */
final class Lines {
  static final int END = -1;

  final double[] lower;
  final double[] upper;
  final int[] size;
  final int[] first;
  final boolean[] removed;

  /** Whether the line has changed since the rules last looked at it. */
  final boolean[] changed;

  /** By entry: its line, and its neighbours there. */
  int[] owner;

  int[] next;
  private int[] previous;

  int remaining;

  Lines(int count, Bounds bounds, int capacity) {
    lower = new double[count];
    upper = new double[count];
    for (int k = 0; k < count; k++) {
      lower[k] = bounds.lower(k);
      upper[k] = bounds.upper(k);
    }
    size = new int[count];
    first = new int[count];
    Arrays.fill(first, END);
    removed = new boolean[count];
    changed = new boolean[count];
    Arrays.fill(changed, true);
    owner = new int[capacity];
    next = new int[capacity];
    previous = new int[capacity];
    remaining = count;
  }

  int count() {
    return size.length;
  }

  boolean isFixed(int line) {
    return lower[line] == upper[line];
  }

  double bound(int line, boolean isUpper) {
    return isUpper ? upper[line] : lower[line];
  }

  void grow(int capacity) {
    owner = Arrays.copyOf(owner, capacity);
    next = Arrays.copyOf(next, capacity);
    previous = Arrays.copyOf(previous, capacity);
  }

  void link(int entry, int line) {
    owner[entry] = line;
    next[entry] = first[line];
    previous[entry] = END;
    if (first[line] != END) {
      previous[first[line]] = entry;
    }
    first[line] = entry;
    size[line]++;
  }

  /** The entry keeps its successor, so a walk along the line can go on from it. */
  void unlink(int entry) {
    if (previous[entry] == END) {
      first[owner[entry]] = next[entry];
    } else {
      next[previous[entry]] = next[entry];
    }
    if (next[entry] != END) {
      previous[next[entry]] = previous[entry];
    }
    size[owner[entry]]--;
  }

  void remove(int line) {
    removed[line] = true;
    remaining--;
  }

  /** The lines that remain, in order. */
  int[] kept() {
    int[] kept = new int[remaining];
    for (int line = 0, k = 0; line < count(); line++) {
      if (!removed[line]) {
        kept[k++] = line;
      }
    }
    return kept;
  }

  Bounds bounds(int[] kept) {
    double[] keptLower = new double[kept.length];
    double[] keptUpper = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      keptLower[k] = lower[kept[k]];
      keptUpper[k] = upper[kept[k]];
    }
    return Bounds.wrap(keptLower, keptUpper);
  }
}
