package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The chance of being drawn for the rows on one side of a fit, by their distance from it. The
 * nearest are all drawn, and from there the chance halves as the count of nearer rows doubles. So a
 * sample sees every distance equally well, and no band's width need be guessed.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Shells(double[] edges, double[] chances) implements Serializable {
  /** The rows of the last sample that it takes to say how many the innermost shell holds. */
  private static final int WITNESSES = 100;

  /** A row of the last sample, and the chance that it was drawn with. */
  record Witness(double distance, double heaviness, double chance) {}

  static Shells uniform(double chance) {
    return new Shells(new double[] {Double.POSITIVE_INFINITY}, new double[] {chance});
  }

  /**
   * Lays out the shells from the last sample.
   *
   * @param rows those of its rows that are on this side
   * @param core how many of the nearest rows are all to be drawn
   * @param pivots how many rows lie on the fit only because it was fitted to them
   */
  static Shells of(Stream<Witness> rows, double core, int pivots) {
    DoubleStream.Builder edges = DoubleStream.builder();
    DoubleStream.Builder chances = DoubleStream.builder();
    double within = 0;
    double limit = core;
    int seen = 0;
    for (Witness row : rows.sorted(Comparator.comparingDouble(Witness::distance)).toList()) {
      // However heavy a row is, it is drawn only once.
      double count = Math.min(row.heaviness, Math.max(within, limit) / core) / row.chance;
      if (seen++ >= WITNESSES + pivots && within + count > limit) {
        edges.add(Math.nextDown(row.distance));
        chances.add(Math.min(1, core / within));
        limit = 2 * Math.max(within, limit);
      }
      within += count;
    }
    edges.add(Double.POSITIVE_INFINITY);
    chances.add(Math.min(1, core / within));
    return new Shells(edges.build().toArray(), chances.build().toArray());
  }

  double chance(double distance) {
    int shell = edges.length - 1;
    while (shell > 0 && distance <= edges[shell - 1]) {
      shell--;
    }
    return chances[shell];
  }

  /** Whether all the nearest rows are drawn. */
  boolean hasCore() {
    return chances[0] == 1;
  }
}
