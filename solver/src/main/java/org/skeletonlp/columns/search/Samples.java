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

  /** Each finer scan doubles the nodes, so they end after this many. */
  private static final int MOST_SPLITS = 3;

  private final int height;
  private final Tiles tiles;
  private final Mesh mesh;
  private final int splits;

  /** The first column of each node's block, and then the number of columns. */
  private final int[] first;

  private final double[] lowest;
  private final double[] highest;
  private final @Nullable DoubleFunction<double[]> function;

  private Samples(
      int height,
      Mesh mesh,
      int splits,
      IntFunction<double[]> blocks,
      @Nullable DoubleFunction<double[]> function) {
    this.height = height;
    this.mesh = mesh;
    this.splits = splits;
    this.function = function;
    first = new int[count() + 1];
    lowest = new double[height];
    highest = new double[height];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    tiles = new Tiles(height, count());
    for (int node = 0; node < count(); node++) {
      first[node + 1] = store(blocks.apply(node), first[node]);
    }
  }

  /** Copies a list of valid blocks. */
  public static Samples list(int height, int count, IntFunction<double[]> blocks) {
    return new Samples(height, Mesh.listed(count), 0, blocks, null);
  }

  /** Scans a function that gives valid blocks of one size. */
  public static Samples scan(int height, Domain domain, DoubleFunction<double[]> function) {
    Pieces pieces = (Pieces) domain;
    boolean chosen = pieces.resolution() > 0;
    int forRows = Integer.highestOneBit(Math.min(MOST_STEPS, Mesh.STEPS_IN_A_SWING * height));
    for (int steps = chosen ? pieces.resolution() : Math.max(FIRST_STEPS, forRows); ; steps *= 4) {
      Mesh mesh = Mesh.over(pieces, steps, height);
      Samples samples =
          new Samples(height, mesh, 0, node -> function.apply(mesh.places[node]), function);
      Bends bends = new Bends(samples, Bends.SLIGHT);
      if (chosen || steps >= MOST_STEPS || !samples.mayGrow(4) || bends.areRare()) {
        return samples.on(mesh.with(bends.nodesToAdd()), 0);
      }
    }
  }

  /** The places between these nodes where another function, of valid blocks, bends sharply. */
  public double[] sharpBendsOf(int itsHeight, DoubleFunction<double[]> other) {
    Samples its = new Samples(itsHeight, mesh, 0, node -> other.apply(place(node)), other);
    return new Bends(its, Bends.SHARP).nodesToAdd();
  }

  /** These samples and those at some more places, each inside a cell. */
  public Samples with(double... inside) {
    return on(mesh.with(inside), splits);
  }

  /** These samples with several steps between neighbours among some rising places. */
  public Samples around(double[] chosen) {
    return hasCells() ? on(mesh.around(chosen), splits) : this;
  }

  /**
   * As {@link #around}, and with a fresh node in every cell: the search that confirms an answer.
   */
  public Samples finer(double[] chosen) {
    return !hasCells() || splits == MOST_SPLITS || (splits > 0 && !mayGrow(2))
        ? around(chosen)
        : on(mesh.split().around(chosen), splits + 1);
  }

  private boolean mayGrow(int factor) {
    return (long) factor * height * tiles.columns() <= MOST_AUTOMATIC_ENTRIES;
  }

  /** The samples on a mesh that has all these nodes. */
  private Samples on(Mesh larger, int timesSplit) {
    if (larger == mesh) {
      return this;
    }
    int[] known = {0};
    IntFunction<double[]> blocks =
        node ->
            larger.places[node] == place(known[0])
                ? block(known[0]++)
                : blockAt(larger.places[node]);
    return new Samples(height, larger, timesSplit, blocks, function);
  }

  /** Turns the block at a place into another, without changing it. */
  @FunctionalInterface
  public interface Change {
    double[] of(double place, double[] block);
  }

  /** The samples of a changed function on the same nodes. */
  public Samples changed(int newHeight, Change change) {
    return new Samples(
        newHeight,
        mesh,
        splits,
        node -> change.of(place(node), block(node)),
        function == null ? null : t -> change.of(t, blockAt(t)));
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

  public int height() {
    return height;
  }

  /** The number of nodes. */
  public int count() {
    return mesh.places.length;
  }

  public double place(int node) {
    return mesh.places[node];
  }

  /** Whether the domain runs on from this node to the next. False for a node out of range. */
  public boolean isLinked(int node) {
    return node >= 0 && mesh.linked[node];
  }

  /** Whether two places, in rising order, are in one interval and at most a step or two apart. */
  boolean areNeighbours(double lower, double upper) {
    int node = mesh.nodeBelow(lower);
    return isLinked(node)
        && (upper <= place(node + 1) || (isLinked(node + 1) && upper <= place(node + 2)));
  }

  /** The last node that is not above a place, or the first of all. */
  public int nodeBelow(double place) {
    return mesh.nodeBelow(place);
  }

  /** Whether there is anything between the nodes. */
  public boolean hasCells() {
    return mesh.hasCells;
  }

  /** The ends of the interval that holds a place. */
  public double[] intervalAt(double place) {
    int from = nodeBelow(place);
    int to = from;
    while (isLinked(from - 1)) {
      from--;
    }
    while (isLinked(to)) {
      to++;
    }
    return new double[] {place(from), place(to)};
  }

  /** The node whose block has a column of the tiles. */
  public int nodeOfColumn(int column) {
    int found = Arrays.binarySearch(first, column);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether a place is a node, or lies in a cell. */
  public boolean covers(double place) {
    int node = nodeBelow(place);
    return place == place(node) || (place > place(node) && isLinked(node));
  }

  /** The largest size of a row's entries. */
  public double size(int row) {
    return Math.max(-lowest[row], highest[row]);
  }

  double lowest(int row) {
    return lowest[row];
  }

  double range(int row) {
    return highest[row] - lowest[row];
  }

  public Tiles tiles() {
    return tiles;
  }

  public int firstColumn(int node) {
    return first[node];
  }

  public double[] block(int node) {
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

  /** The block at a minimum, which is already known if that is its node. */
  public double[] blockAt(Dips.Found dip) {
    return dip.place() == place(dip.node()) ? block(dip.node()) : blockAt(dip.place());
  }
}
