package org.skeletonlp.data;

import java.util.Arrays;

/** A growing list of (index, value) pairs, in any order: a vector with millions of zeros. */
public final class Entries {
  public int[] index = new int[0];
  public double[] value = new double[0];
  public int count;

  public void clear() {
    count = 0;
  }

  /** Makes room for this many pairs in all. */
  public void reserve(int capacity) {
    if (capacity > index.length) {
      index = Arrays.copyOf(index, capacity);
      value = Arrays.copyOf(value, capacity);
    }
  }

  public void add(int place, double entry) {
    if (count == index.length) {
      reserve(count + count / 2 + 8);
    }
    index[count] = place;
    value[count++] = entry;
  }

  public void copyOf(Entries other) {
    reserve(other.count);
    count = other.count;
    System.arraycopy(other.index, 0, index, 0, count);
    System.arraycopy(other.value, 0, value, 0, count);
  }

  public double dot(double[] vector) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += value[k] * vector[index[k]];
    }
    return sum;
  }

  /** Writes the whole vector, zeros included. */
  public double[] expand(double[] into) {
    Arrays.fill(into, 0);
    return scatter(into);
  }

  /** Writes the entries alone, as is enough for a new array. */
  public double[] scatter(double[] into) {
    for (int k = 0; k < count; k++) {
      into[index[k]] = value[k];
    }
    return into;
  }
}
