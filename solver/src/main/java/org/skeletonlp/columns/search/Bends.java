package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.skeletonlp.numerics.Tolerance;

/** Finds where a scan is too coarse for its function, by comparing the function with its chords. */
final class Bends {
  private static final int PROBES = 24;
  private static final double GOLDEN = 0.6180339887498949;

  /** A chord that misses by this share of a row's range means under 16 steps to a wave. */
  static final double SLIGHT = 0.01;

  /** The same for about 7 steps to a wave, which still show each of its peaks. */
  static final double SHARP = 0.05;

  /** A jump bends at every scale, so halving has to end somewhere. */
  private static final int MOST_HALVINGS = 24;

  private static final int MOST_ADDED = 4096;

  private final Samples samples;
  private final double chordError;
  private final double[] allowed;
  private final DoubleStream.Builder added = DoubleStream.builder();
  private int budget;

  Bends(Samples samples, double chordError) {
    this.chordError = chordError;
    this.samples = samples;
    allowed = new double[samples.height()];
    Arrays.setAll(
        allowed, row -> chordError * samples.range(row) + Tolerance.FLAT_CURVE * samples.size(row));
    budget = MOST_ADDED;
  }

  /** Whether spot checks off the grid, where aliasing cannot hide, all lie near their chords. */
  boolean areRare() {
    for (int probe = 1; probe <= PROBES; probe++) {
      double position = probe * GOLDEN % 1 * (samples.count() - 1);
      int node = (int) position;
      double share = position - node;
      if (samples.isLinked(node)) {
        double next = samples.place(node + 1);
        double t = Math.min(next, samples.place(node) + share * (next - samples.place(node)));
        if (misses(samples.block(node), samples.blockAt(t), samples.block(node + 1), share)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The places to add where the nodes show a bend, and where one hides at an interval's end. */
  double[] nodesToAdd() {
    double[] left = samples.block(0);
    double[] middle = left;
    int halved = -1;
    for (int node = 0; node < samples.count(); node++) {
      double[] right = node + 1 < samples.count() ? samples.block(node + 1) : middle;
      boolean before = samples.isLinked(node - 1);
      boolean after = samples.isLinked(node);
      double t = samples.place(node);
      if (before && after) {
        double from = samples.place(node - 1);
        double to = samples.place(node + 1);
        if (misses(left, middle, right, (t - from) / (to - from))) {
          if (halved < node - 1) {
            halve(from, left, t, middle, 0);
          }
          halve(t, middle, to, right, 0);
          halved = node;
        }
      } else if (before || after) {
        approach(t, middle, samples.place(after ? node + 1 : node - 1), after ? right : left);
      }
      left = middle;
      middle = right;
    }
    return added.build().toArray();
  }

  /** A transient can be over before the first node, so an end is probed at ever smaller scales. */
  private void approach(double end, double[] atEnd, double inner, double[] atInner) {
    int depth = 0;
    for (int halvings = 2; halvings <= MOST_HALVINGS; halvings += 2) {
      double share = Math.scalb(1.0, -halvings);
      if (misses(atEnd, samples.blockAt(end + share * (inner - end)), atInner, share)) {
        depth = halvings;
      }
    }
    double outer = inner;
    double[] atOuter = atInner;
    for (int halvings = 1; depth > 0 && halvings <= depth + 2; halvings++) {
      double t = end + Math.scalb(inner - end, -halvings);
      double[] here = add(t);
      halve(t, here, outer, atOuter, halvings);
      outer = t;
      atOuter = here;
    }
  }

  private void halve(double a, double[] atA, double b, double[] atB, int depth) {
    if (depth < MOST_HALVINGS && budget > 0) {
      double middle = a + (b - a) / 2;
      double[] here = add(middle);
      if (misses(atA, here, atB, 0.5)) {
        halve(a, atA, middle, here, depth + 1);
        halve(middle, here, b, atB, depth + 1);
      }
    }
  }

  private double[] add(double t) {
    double[] block = samples.blockAt(t).clone();
    for (int k = 0; k < block.length; k++) {
      int row = k % allowed.length;
      if (Math.abs(block[k]) > samples.size(row)) {
        allowed[row] = Math.max(allowed[row], chordError * Math.abs(block[k]));
      }
    }
    added.add(t);
    budget--;
    return block;
  }

  private boolean misses(double[] from, double[] between, double[] to, double share) {
    for (int start = 0; start < between.length; start += allowed.length) {
      for (int row = 0, k = start; row < allowed.length; row++, k++) {
        if (Math.abs(between[k] - from[k] - share * (to[k] - from[k])) > allowed[row]) {
          return true;
        }
      }
    }
    return false;
  }
}
