package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/** The nodes of a scan, in rising order. A <i>cell</i> is the stretch between two linked nodes. */
final class Mesh {
  /** The steps that each swing of a function should get. */
  static final int STEPS_IN_A_SWING = 8;

  /** Where a finer scan splits a cell: no period of the function can divide both parts. */
  private static final double OFF_CENTRE = 0.4142135623730951;

  final double[] places;

  /** Whether every t between a node and the next is in the domain. */
  final boolean[] linked;

  final boolean hasCells;

  private Mesh(double[] places, boolean[] linked) {
    this.places = places;
    this.linked = linked;
    int node = 0;
    while (node < linked.length && !linked[node]) {
      node++;
    }
    hasCells = node < linked.length;
  }

  /** The indices of a list. */
  static Mesh listed(int count) {
    double[] places = new double[count];
    Arrays.setAll(places, i -> i);
    return new Mesh(places, new boolean[count]);
  }

  /**
   * Even steps, which are halved towards each end as the extrema of a polynomial with this many
   * terms crowd there.
   */
  static Mesh over(Pieces pieces, int steps, int terms) {
    long count = 0;
    for (int piece = 0; piece < pieces.count(); piece++) {
      count += pieces.from(piece) < pieces.to(piece) ? steps + 1 : 1;
    }
    if (count * terms > Tiles.MAX_ENTRIES / 8) {
      throw new IllegalArgumentException(
          "a scan of " + count + " points is too large; lower the resolution");
    }
    double[] places = new double[(int) count];
    boolean[] linked = new boolean[places.length];
    DoubleStream.Builder nearEnds = DoubleStream.builder();
    double angle = Math.PI / STEPS_IN_A_SWING / Math.min(terms, steps / 4.0);
    for (int piece = 0, node = 0; piece < pieces.count(); piece++) {
      double from = pieces.from(piece);
      double to = pieces.to(piece);
      int start = node;
      for (int step = 0; from < to && step < steps; step++) {
        linked[node] = true;
        places[node++] = Math.min(to, from + (to - from) * ((double) step / steps));
      }
      places[node++] = to;
      DoubleBinaryOperator widest =
          (a, b) -> angle * Math.sqrt(to - from) * Math.sqrt(Math.min(b - from, to - a) / 2);
      for (int cell = start; cell < node - 1; cell++) {
        halve(places[cell], places[cell + 1], widest, nearEnds);
      }
    }
    return new Mesh(places, linked).with(nearEnds.build().toArray());
  }

  private static void halve(double a, double b, DoubleBinaryOperator widest, DoubleConsumer added) {
    double middle = a + (b - a) / 2;
    if (b - a > widest.applyAsDouble(a, b) && a < middle && middle < b) {
      added.accept(middle);
      halve(a, middle, widest, added);
      halve(middle, b, widest, added);
    }
  }

  /** This mesh and some more nodes, each inside a cell. It is this mesh if there are none. */
  Mesh with(double[] inside) {
    if (inside.length == 0) {
      return this;
    }
    Arrays.sort(inside);
    double[] all = new double[places.length + inside.length];
    boolean[] links = new boolean[all.length];
    int count = 0;
    for (int node = 0, next = 0; node < places.length; node++) {
      for (; next < inside.length && inside[next] < places[node]; next++) {
        if (inside[next] > all[count - 1]) {
          links[count] = true;
          all[count++] = inside[next];
        }
      }
      links[count] = linked[node];
      all[count++] = places[node];
    }
    return new Mesh(Arrays.copyOf(all, count), Arrays.copyOf(links, count));
  }

  /** This mesh with every cell split. */
  Mesh split() {
    double[] inside = new double[places.length];
    int count = 0;
    for (int node = 0; node < places.length; node++) {
      if (linked[node]) {
        inside[count++] = places[node] + OFF_CENTRE * (places[node + 1] - places[node]);
      }
    }
    return with(Arrays.copyOf(inside, count));
  }

  /**
   * This mesh with several steps between and beside neighbours among these rising places. Where an
   * answer's points crowd, so do the extrema that could refute it.
   */
  Mesh around(double[] chosen) {
    DoubleStream.Builder added = DoubleStream.builder();
    for (int k = 0; k + 1 < chosen.length; k++) {
      double gap = chosen[k + 1] - chosen[k];
      double before = k > 0 ? chosen[k] - chosen[k - 1] : Double.POSITIVE_INFINITY;
      double after =
          k + 2 < chosen.length ? chosen[k + 2] - chosen[k + 1] : Double.POSITIVE_INFINITY;
      if (gap > Tolerance.TWIN_POINTS * Math.min(before, after)) {
        double from = chosen[k] - gap;
        double to = chosen[k + 1] + gap;
        DoubleBinaryOperator widest = (a, b) -> gap / 4 + Math.max(0, Math.max(from - b, a - to));
        for (int cell = nodeBelow(from); cell < places.length && places[cell] < to; cell++) {
          if (linked[cell]) {
            halve(places[cell], places[cell + 1], widest, added);
          }
        }
      }
    }
    return with(added.build().toArray());
  }

  /** The last node that is not above a place, or the first of all. */
  int nodeBelow(double place) {
    int found = Arrays.binarySearch(places, place);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }
}
