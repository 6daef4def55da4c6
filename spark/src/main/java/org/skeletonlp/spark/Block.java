package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;

/**
 * Some columns as the kernel wants them. Each has a value and a tag: in a program its cost and its
 * id, and in a fit its response and its weight.
 */
final class Block implements Serializable {
  private static final long serialVersionUID = 1;

  final Tiles tiles;
  double[] values;
  double[] tags;

  /** Tells this block from one with other columns. */
  long checksum;

  /** Also tells it from one with the same columns in another order. */
  long fingerprint;

  /** Why the partition ends here. A task that threw would be tried again, to no purpose. */
  @Nullable String fault;

  Block(int height, int capacity) {
    tiles = new Tiles(height, capacity);
    tiles.clear(height);
    values = new double[Tiles.padded(capacity)];
    tags = new double[values.length];
  }

  int height() {
    return tiles.rows();
  }

  int count() {
    return tiles.columns();
  }

  void add(double[] entries, double value, double tag) {
    int j = tiles.append();
    if (j == values.length) {
      values = Arrays.copyOf(values, Tiles.padded(2 * j + 1));
      tags = Arrays.copyOf(tags, values.length);
    }
    tiles.setColumn(j, entries);
    values[j] = value;
    tags[j] = tag;
    long hash = mix(mix(0, value), tag);
    for (double entry : entries) {
      hash = mix(hash, entry);
    }
    checksum += hash;
    fingerprint = 31 * fingerprint + hash;
  }

  private static long mix(long hash, double number) {
    long bits = (hash + Double.doubleToRawLongBits(number) + 1) * 0x9E3779B97F4A7C15L;
    return bits ^ (bits >>> 32);
  }

  double[] column(int j) {
    double[] entries = new double[height()];
    tiles.getColumn(j, entries);
    return entries;
  }

  /** Returns {@code weight * from[j] - y'a_j} for each column, padded. */
  double[] price(double weight, double[] from, double[] y) {
    double[] estimates = new double[Tiles.padded(count())];
    Kernels.automatic().price(tiles, 0, estimates.length, weight, from, y, estimates);
    return estimates;
  }

  /** The sum of the sizes of the terms in such an estimate. */
  double terms(int j, double weight, double[] y) {
    double terms = Math.abs(weight * values[j]);
    for (int i = 0; i < y.length; i++) {
      terms += Math.abs(y[i] * tiles.get(i, j));
    }
    return terms;
  }
}
