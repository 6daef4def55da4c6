package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.skeletonlp.columns.Domain;

/** A domain as disjoint intervals in rising order. A point is an interval of no length. */
public final class Pieces implements Domain {
  private static final int MOST_STEPS = 1 << 24;

  private final double[] from;
  private final double[] to;

  /** Steps for each interval, or 0 to choose them from the function. */
  private final int resolution;

  private Pieces(double[] from, double[] to, int resolution) {
    this.from = from;
    this.to = to;
    this.resolution = resolution;
  }

  public static Pieces interval(double from, double to) {
    return merged(new double[] {from}, new double[] {to}, 0);
  }

  public static Pieces points(double[] values) {
    return merged(values.clone(), values.clone(), 0);
  }

  /** Starts and ends can be sorted apart, as the union depends only on how many are open. */
  private static Pieces merged(double[] from, double[] to, int resolution) {
    Arrays.sort(from);
    Arrays.sort(to);
    int count = 0;
    for (int i = 0; i < from.length; i++) {
      if (count == 0 || from[i] > to[count - 1]) {
        from[count++] = from[i] + 0.0; // Turns -0.0 into 0.0, which a binary search tells apart.
      }
      to[count - 1] = to[i] + 0.0;
    }
    return new Pieces(Arrays.copyOf(from, count), Arrays.copyOf(to, count), resolution);
  }

  @Override
  public Domain union(Domain other) {
    Pieces that = (Pieces) other;
    return merged(
        joined(from, that.from), joined(to, that.to), Math.max(resolution, that.resolution));
  }

  @Override
  public Domain withResolution(int steps) {
    if (steps < 2 || steps > MOST_STEPS) {
      throw new IllegalArgumentException(
          "the resolution must be from 2 to " + MOST_STEPS + " steps, but is " + steps);
    }
    return new Pieces(from, to, steps);
  }

  @Override
  public boolean contains(double t) {
    return pieceOf(t) >= 0;
  }

  /** The index of the piece that holds t, or -1. */
  int pieceOf(double t) {
    int found = Arrays.binarySearch(from, t + 0.0);
    int piece = found >= 0 ? found : -found - 2;
    return piece >= 0 && t <= to[piece] ? piece : -1;
  }

  /** Even steps through each interval: as many as the resolution, or else this many. */
  public double[] even(int usualSteps) {
    int steps = resolution > 0 ? resolution : usualSteps;
    DoubleStream.Builder values = DoubleStream.builder();
    for (int piece = 0; piece < count(); piece++) {
      double length = to[piece] - from[piece];
      for (int step = 0; length > 0 && step < steps; step++) {
        values.add(Math.min(to[piece], from[piece] + length * ((double) step / steps)));
      }
      values.add(to[piece]);
    }
    return values.build().toArray();
  }

  int count() {
    return from.length;
  }

  double from(int piece) {
    return from[piece];
  }

  double to(int piece) {
    return to[piece];
  }

  int resolution() {
    return resolution;
  }

  @Override
  public String toString() {
    return count() == 1
        ? "[" + from[0] + ", " + to[0] + "]"
        : count() + " pieces of [" + from[0] + ", " + to[count() - 1] + "]";
  }

  private static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
