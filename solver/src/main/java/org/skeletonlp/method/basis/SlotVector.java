package org.skeletonlp.method.basis;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.numerics.Tolerance;

/**
 * The vector that a solve works on, in pivot order. While it is sparse, a bit marks each slot that
 * may be non-zero, so a solve finds those slots in order without a search of the factor's graph.
 */
final class SlotVector {

  final double[] values;
  final long[] marks;

  /** Whether the marks were given up, because a plain sweep had become cheaper. */
  boolean dense;

  /** The size up to which an entry counts as zero. */
  double negligible;

  SlotVector(int slots) {
    values = new double[slots];
    marks = new long[words(slots)];
  }

  static int words(int slots) {
    return (slots + 63) >> 6;
  }

  /** Takes the entries of v, which is left empty. */
  void take(IndexedVector v, int[] slotOf) {
    double largest = 0;
    dense = v.count > slotOf.length / 4;
    for (int k = 0; k < v.count; k++) {
      int place = v.index[k];
      int slot = slotOf[place];
      double entry = v.values[place];
      v.values[place] = 0;
      values[slot] = entry;
      if (!dense) {
        marks[slot >> 6] |= 1L << slot;
      }
      if (Math.abs(entry) > largest) {
        largest = Math.abs(entry);
      }
    }
    v.count = 0;
    negligible = Tolerance.FACTOR_NOISE * Math.min(1, largest);
  }

  /** Lists the entries of the slots that have a place. */
  void list(int slots, int[] placeOf, Entries into) {
    into.reserve(values.length);
    int count = 0;
    if (dense) {
      for (int slot = 0; slot < slots; slot++) {
        count = listSlot(slot, placeOf, into, count);
      }
    } else {
      for (int word = 0, words = words(slots); word < words; word++) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          count = listSlot((word << 6) + Long.numberOfTrailingZeros(bits), placeOf, into, count);
        }
      }
    }
    into.count = count;
  }

  private int listSlot(int slot, int[] placeOf, Entries into, int count) {
    into.index[count] = slot;
    into.value[count] = values[slot];
    return count + (isKept(values[slot]) & ~placeOf[slot] >>> 31);
  }

  /** 1 if an entry is not negligible, and else 0. A branch here would be mispredicted often. */
  private int isKept(double entry) {
    // Sizes are in the order of their bits, with NaN last, so an overflow is not hidden.
    long size = Double.doubleToRawLongBits(entry) & Long.MAX_VALUE;
    return (int) ((Double.doubleToRawLongBits(negligible) - size) >>> 63);
  }

  /** Moves the entries of the slots that have a place to the empty v, and becomes zero. */
  void give(IndexedVector v, int slots, int[] slotOf, int[] placeOf) {
    double[] out = v.values;
    int[] index = v.index;
    int count = 0;
    if (dense) {
      for (int place = 0; place < slotOf.length; place++) {
        double entry = values[slotOf[place]];
        int kept = isKept(entry);
        out[place] = Double.longBitsToDouble(Double.doubleToRawLongBits(entry) & -kept);
        index[count] = place;
        count += kept;
      }
      Arrays.fill(values, 0, slots, 0);
      Arrays.fill(marks, 0);
    } else {
      for (int word = 0, words = words(slots); word < words; word++) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
          int place = placeOf[slot];
          if (place >= 0 && !(Math.abs(values[slot]) <= negligible)) {
            out[place] = values[slot];
            index[count++] = place;
          }
          values[slot] = 0;
        }
        marks[word] = 0;
      }
    }
    v.count = count;
  }
}
