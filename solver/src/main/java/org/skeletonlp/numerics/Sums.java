package org.skeletonlp.numerics;

import org.skeletonlp.kernel.Hardware;

/** One {@link Sum} for each row. Storage only grows. */
public final class Sums {
  /** The parts of a sum lie side by side: high, low, size and least. */
  private static final int PARTS = 4;

  private double[] parts = new double[0];

  public void reset(int count) {
    parts = parts.length < PARTS * count ? new double[PARTS * count] : parts;
    for (int at = 0; at < PARTS * count; at += PARTS) {
      parts[at] = parts[at + 1] = parts[at + 2] = 0;
      parts[at + 3] = Double.POSITIVE_INFINITY;
    }
  }

  public void copyOf(Sums other, int count) {
    parts = parts.length < PARTS * count ? new double[PARTS * count] : parts;
    System.arraycopy(other.parts, 0, parts, 0, PARTS * count);
  }

  /** Adds {@code a * b} to one sum, for a b that is not zero. */
  public void add(int index, double a, double b) {
    if (a != 0) {
      int at = PARTS * index;
      double term = a * b;
      double high = parts[at];
      double next = high + term;
      double magnitude = Math.abs(term);
      parts[at] = next;
      parts[at + 1] += Sum.lost(high, term, next) + Hardware.productError(a, b, term);
      parts[at + 2] += magnitude;
      parts[at + 3] = Math.min(parts[at + 3], magnitude);
    }
  }

  /** Adds the parts of another such sum to one. */
  public void merge(int index, double high, double low, double size, double least) {
    int at = PARTS * index;
    double next = parts[at] + high;
    parts[at + 1] += Sum.lost(parts[at], high, next) + low;
    parts[at] = next;
    parts[at + 2] += size;
    parts[at + 3] = Math.min(parts[at + 3], least);
  }

  /** A sum minus a number, which is accurate even where the two nearly agree. */
  public double minus(int index, double subtrahend) {
    return (parts[PARTS * index] - subtrahend) + parts[PARTS * index + 1];
  }

  public double size(int index) {
    return parts[PARTS * index + 2];
  }

  public double least(int index) {
    return parts[PARTS * index + 3];
  }

  /** How many sums it has room for. */
  public int capacity() {
    return parts.length / PARTS;
  }
}
