package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.kernel.Tiles;

/**
 * A function's values at the nodes of a scan, or the entries of a list, in tiles. A <i>block</i> is
 * the value at one place: one or more columns of equal height, one after another in a flat array.
 * The <i>place</i> of a list's entry is its index.
 */
public final class Samples {
  private static final int FIRST_STEPS = 1 << 10;
  private static final int MOST_STEPS = 1 << 18;
  private static final long MOST_AUTOMATIC_ENTRIES = 1 << 24;
  private static final int PROBES = 24;
  private static final double GOLDEN = 0.6180339887498949;

  /** A chord that misses by this share of a row's range means under 16 steps to a wave. */
  private static final double CHORD_ERROR = 0.01;

  private final int height;
  private final Tiles tiles;
  private final double[] places;

  /** Whether every t between a node and the next is in the domain. */
  private final boolean[] linked;

  /** The first column of each node's block, and then the number of columns. */
  private final int[] first;

  private final double[] lowest;
  private final double[] highest;
  private final @Nullable DoubleFunction<double[]> function;

  private Samples(
      int height,
      double[] places,
      boolean[] linked,
      IntFunction<double[]> blocks,
      @Nullable DoubleFunction<double[]> function) {
    this.height = height;
    this.places = places;
    this.linked = linked;
    this.function = function;
    first = new int[places.length + 1];
    lowest = new double[height];
    highest = new double[height];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    tiles = new Tiles(height, places.length);
    for (int node = 0; node < places.length; node++) {
      first[node + 1] = store(blocks.apply(node), first[node]);
    }
  }

  /** Copies a list of valid blocks. */
  public static Samples list(int height, int count, IntFunction<double[]> blocks) {
    double[] places = new double[count];
    Arrays.setAll(places, i -> i);
    return new Samples(height, places, new boolean[count], blocks, null);
  }

  /** Scans a function that gives valid blocks of one size. */
  public static Samples scan(int height, Domain domain, DoubleFunction<double[]> function) {
    Pieces pieces = (Pieces) domain;
    if (pieces.resolution() > 0) {
      return scan(height, pieces, pieces.resolution(), function);
    }
    for (int steps = FIRST_STEPS; ; steps *= 4) {
      Samples samples = scan(height, pieces, steps, function);
      long entries = (long) height * samples.tiles.columns();
      if (steps >= MOST_STEPS || 4 * entries > MOST_AUTOMATIC_ENTRIES || samples.isResolved()) {
        return samples;
      }
    }
  }

  private static Samples scan(
      int height, Pieces pieces, int steps, DoubleFunction<double[]> function) {
    long count = 0;
    for (int piece = 0; piece < pieces.count(); piece++) {
      count += pieces.from(piece) < pieces.to(piece) ? steps + 1 : 1;
    }
    if (count * height > Tiles.MAX_ENTRIES / 8) {
      throw new IllegalArgumentException(
          "a scan of " + count + " points is too large; lower the resolution");
    }
    double[] places = new double[(int) count];
    boolean[] linked = new boolean[places.length];
    for (int piece = 0, node = 0; piece < pieces.count(); piece++) {
      double from = pieces.from(piece);
      double to = pieces.to(piece);
      for (int step = 0; from < to && step < steps; step++) {
        linked[node] = true;
        places[node++] = Math.min(to, from + (to - from) * ((double) step / steps));
      }
      places[node++] = to;
    }
    return new Samples(height, places, linked, node -> function.apply(places[node]), function);
  }

  private int store(double[] block, int firstColumn) {
    int column = firstColumn;
    for (int from = 0; from < block.length; from += height, column++) {
      if (column == tiles.columns()) {
        tiles.append();
      }
      double[] data = tiles.data();
      for (int i = 0, at = tiles.offset(column); i < height; i++, at += Tiles.WIDTH) {
        double value = block[from + i];
        data[at] = value;
        if (value < lowest[i]) {
          lowest[i] = value;
        }
        if (value > highest[i]) {
          highest[i] = value;
        }
      }
    }
    return column;
  }

  /** Compares the function with its chords off the grid, and at the ends, where decays are fast. */
  private boolean isResolved() {
    for (int probe = -1; probe <= PROBES; probe++) {
      double end = Math.max(0, probe < 0 ? 1 - GOLDEN : count() - 2 + GOLDEN);
      double position = probe <= 0 ? end : probe * GOLDEN % 1 * (count() - 1);
      int node = (int) position;
      if (!linked[node]) {
        continue;
      }
      double share = position - node;
      double t = places[node] + share * (places[node + 1] - places[node]);
      double[] left = block(node);
      double[] right = block(node + 1);
      double[] between = blockAt(Math.min(t, places[node + 1]));
      for (int k = 0; k < between.length; k++) {
        int row = k % height;
        double miss = Math.abs(between[k] - left[k] - share * (right[k] - left[k]));
        if (miss > CHORD_ERROR * (highest[row] - lowest[row]) + 1e-12 * size(row)) {
          return false;
        }
      }
    }
    return true;
  }

  public int height() {
    return height;
  }

  /** The number of nodes. */
  public int count() {
    return places.length;
  }

  /** The steps in which each interval was scanned, or 2 if there is none. */
  public int steps() {
    int longest = 2;
    for (int node = 0, run = 0; node < count(); node++) {
      run = linked[node] ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  public double place(int node) {
    return places[node];
  }

  /** Whether the domain runs on from this node to the next. False for a node out of range. */
  public boolean isLinked(int node) {
    return node >= 0 && linked[node];
  }

  /** Whether two places, in rising order, are in one interval and at most a step or two apart. */
  boolean areNeighbours(double lower, double upper) {
    int found = Arrays.binarySearch(places, lower);
    int node = found >= 0 ? found : -found - 2;
    return isLinked(node)
        && (upper <= places[node + 1] || (linked[node + 1] && upper <= places[node + 2]));
  }

  /** The largest size of a row's entries. */
  public double size(int row) {
    return Math.max(-lowest[row], highest[row]);
  }

  double lowest(int row) {
    return lowest[row];
  }

  Tiles tiles() {
    return tiles;
  }

  int firstColumn(int node) {
    return first[node];
  }

  double[] block(int node) {
    double[] block = new double[(first[node + 1] - first[node]) * height];
    double[] data = tiles.data();
    for (int column = first[node], k = 0; k < block.length; column++) {
      for (int i = 0, at = tiles.offset(column); i < height; i++, at += Tiles.WIDTH) {
        block[k++] = data[at];
      }
    }
    return block;
  }

  /** The block at any place. It may be the caller's own array: read it at once, and only read. */
  public double[] blockAt(double place) {
    return function == null ? block((int) place) : function.apply(place);
  }
}
