package org.skeletonlp.data;

import java.util.Arrays;

/**
 * A dense array with a list of the places that may be non-zero. Every other place is zero, and no
 * place is listed twice.
 */
public final class IndexedVector {
  public double[] values;
  public int[] index;
  public int count;

  public IndexedVector(int capacity) {
    values = new double[capacity];
    index = new int[capacity];
  }

  /** Clears the vector and makes room for this many places. */
  public void reset(int capacity) {
    if (capacity > values.length) {
      values = new double[capacity];
      index = new int[capacity];
      count = 0;
    }
    clear();
  }

  public void clear() {
    if (count > 16 && count > values.length / 4) {
      Arrays.fill(values, 0);
    } else {
      for (int k = 0; k < count; k++) {
        values[index[k]] = 0;
      }
    }
    count = 0;
  }

  /** Sets a place that is not listed yet. */
  public void put(int place, double value) {
    values[place] = value;
    index[count++] = place;
  }

  /** Lists the non-zeros among the first size places, after they were written directly. */
  public void reindex(int size) {
    int found = 0;
    for (int i = 0; i < size; i++) {
      index[found] = i;
      found += values[i] != 0 ? 1 : 0;
    }
    count = found;
  }

  /** Becomes the first size entries of a plain array. No later place may be in use. */
  public void assign(double[] plain, int size) {
    int found = 0;
    for (int i = 0; i < size; i++) {
      values[i] = plain[i];
      index[found] = i;
      found += plain[i] != 0 ? 1 : 0;
    }
    count = found;
  }

  public void copyOf(IndexedVector other) {
    clear();
    for (int k = 0; k < other.count; k++) {
      put(other.index[k], other.values[other.index[k]]);
    }
  }

  /** Subtracts a multiple of this from an array. No place from size on may be in use. */
  public void subtractFrom(double[] array, double factor, int size) {
    double[] entries = values;
    if (count > size / 4) {
      // The JIT turns this loop into vector code.
      for (int i = 0; i < size; i++) {
        array[i] -= factor * entries[i];
      }
    } else {
      for (int k = 0; k < count; k++) {
        array[index[k]] -= factor * entries[index[k]];
      }
    }
  }

  public double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double value = values[index[k]];
      sum += value * value;
    }
    return sum;
  }
}
