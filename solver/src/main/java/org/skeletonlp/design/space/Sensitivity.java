package org.skeletonlp.design.space;

import java.util.Arrays;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.numerics.DesignTolerance;
import org.skeletonlp.numerics.Tolerance;

/**
 * The function {@code |B h|^2} of an experiment h, for some directions B. Every criterion's
 * equivalence theorem is about the largest value of such a function, which the methods scale to be
 * about 1.
 */
public final class Sensitivity {
  /** Entries that stay in the first cache while every direction passes over them. */
  private static final int CACHED_ENTRIES = 1024;

  private final Kernel kernel;
  private final double[][] directions;

  /** Each direction's entries up to the last that is not zero. Those for D are a triangle. */
  private final int[] lengths;

  private final int height;
  private final double noise;
  private final Control control;
  private boolean cutShort;

  public Sensitivity(Kernel kernel, Control control, double[][] directions, Samples nodes) {
    this.control = control;
    this.kernel = kernel;
    this.directions = directions;
    height = nodes.height();
    lengths = Arrays.stream(directions).mapToInt(Sensitivity::length).toArray();
    double squares = 0;
    for (double[] direction : directions) {
      double terms = 0;
      for (int i = 0; i < height; i++) {
        terms += Math.abs(direction[i]) * nodes.size(i);
      }
      squares += terms * terms;
    }
    noise = Tolerance.EPSILON * Math.max(1, Math.sqrt(squares));
  }

  private static int length(double[] direction) {
    int length = direction.length;
    while (length > 0 && direction[length - 1] == 0) {
      length--;
    }
    return length;
  }

  public double[][] directions() {
    return directions;
  }

  /** Whether a long search may go on. */
  boolean mayGoOn() {
    cutShort = !control.proceed();
    return !cutShort;
  }

  public boolean wasCutShort() {
    return cutShort;
  }

  /** The rounding error to expect in a value near 1. */
  public double noise() {
    return noise;
  }

  /** The most by which a value at a node may be below its accurate one. */
  public double slack() {
    return height * noise;
  }

  public double at(double[] block) {
    double sum = 0;
    for (int from = 0; from < block.length; from += height) {
      double[] h = block.length == height ? block : Arrays.copyOfRange(block, from, from + height);
      for (double[] direction : directions) {
        double product =
            slack() > DesignTolerance.PLAIN_SUM
                ? ExactSums.dot(direction, h)
                : Dense.dot(direction, h);
        sum += product * product;
      }
    }
    return sum;
  }

  /** The value at each node. The array may be longer. */
  public double[] atNodes(Samples nodes) {
    Tiles tiles = nodes.tiles();
    double[] columns = new double[Tiles.padded(tiles.columns())];
    double[] none = new double[height];
    int chunk = Tiles.padded(Math.max(1, CACHED_ENTRIES / height));
    for (int from = 0; from < columns.length; from += chunk) {
      int to = Math.min(columns.length, from + chunk);
      for (int k = 0; k < directions.length; k += 2) {
        int last = Math.min(k + 1, directions.length - 1);
        int rows = Math.max(lengths[k], lengths[last]);
        kernel.addSquares(
            tiles, rows, from, to, directions[k], last > k ? directions[last] : none, columns);
      }
    }
    if (tiles.columns() == nodes.count()) {
      return columns;
    }
    double[] values = new double[nodes.count()];
    for (int node = 0, column = 0; node < values.length; node++) {
      for (int end = nodes.firstColumn(node + 1); column < end; column++) {
        values[node] += columns[column];
      }
    }
    return values;
  }
}
