package org.skeletonlp.transform.scaling;

import java.util.Arrays;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.ProgramData;

/**
 * Fixes what balancing the matrix leaves free: one factor for each block of connected rows, chosen
 * so that its right-hand sides and bounds are near 1, and one for the costs.
 *
 * <p>"Near 1" is the lower quartile, since a stand-in for infinity must not decide a tolerance.
 */
final class Gauge {
  /** Values that a solution must reach stay below this power of two. */
  private static final int MAX_FORCED = 13;

  /** The median cost stays below this power of two. */
  private static final int MAX_MEDIAN = 10;

  private static final int FEW_SIZES = 2048;
  private static final int NONE = Integer.MIN_VALUE;
  private static final int BIAS = 1 << 15;

  private int[] parent = new int[0];
  private int[] forced = new int[0];

  /** For each block, the exponent of its unit; NONE while it has nothing to go by. */
  private int[] unit = new int[0];

  /** Pairs of a block and an exponent, which sort by block. */
  private long[] sizes = new long[0];

  private int count;

  /** Multiplies each block's row scales by its factor. */
  void scaleBlocks(ProgramData program, Sample sample, double[] rowScale, Checkpoint checkpoint) {
    connect(sample);
    checkpoint.spend(sample.start[sample.count]);
    count = 0;
    for (int i = 0; i < sample.rows; i++) {
      noteBounds(block(i), program.rowBounds().lower(i), program.rowBounds().upper(i), rowScale[i]);
    }
    for (int k = 0; !program.bounds().isNonNegative() && k < sample.count; k++) {
      if (sample.start[k] < sample.start[k + 1]) {
        int j = sample.column(k);
        double scale = sample.largest(k, rowScale);
        noteBounds(blockOf(sample, k), program.bounds().lower(j), program.bounds().upper(j), scale);
      }
    }
    checkpoint.spend(count);
    chooseUnits();
    checkpoint.spend(count);
    boolean homogeneous = false;
    for (int i = 0; i < sample.rows; i++) {
      int block = block(i);
      homogeneous |= unit[block] == NONE;
      if (unit[block] != NONE) {
        rowScale[i] *= PowersOfTwo.of(-Math.max(unit[block], forced[block] - MAX_FORCED));
      }
    }
    if (homogeneous) {
      scaleHomogeneousBlocks(program, sample, rowScale);
    }
  }

  /** A block whose right-hand sides and bounds are all zero takes its factor from its costs. */
  private void scaleHomogeneousBlocks(ProgramData program, Sample sample, double[] rowScale) {
    forgetCosts();
    noteCosts(program, sample, rowScale, true);
    double costScale = costScale();
    count = 0;
    noteCosts(program, sample, rowScale, false);
    Arrays.fill(unit, 0, sample.rows, NONE);
    chooseUnits();
    for (int i = 0; i < sample.rows; i++) {
      rowScale[i] *= unit[block(i)] == NONE ? 1 : costScale * PowersOfTwo.of(unit[block(i)]);
    }
  }

  private void noteCosts(ProgramData program, Sample sample, double[] rowScale, boolean anchored) {
    for (int k = 0; k < sample.count; k++) {
      if (sample.start[k] < sample.start[k + 1] && (unit[blockOf(sample, k)] != NONE) == anchored) {
        double cost = program.objective().costs()[sample.column(k)];
        note(anchored ? 0 : blockOf(sample, k), cost / sample.largest(k, rowScale));
      }
    }
  }

  void forgetCosts() {
    count = 0;
  }

  /** Takes the cost of a scaled column. */
  void noteCost(double cost) {
    note(0, cost);
  }

  /** The factor that brings the costs taken since {@link #forgetCosts} near 1. */
  double costScale() {
    if (count == 0) {
      return 1;
    }
    sortSizes();
    return PowersOfTwo.of(-Math.max(exponentAt(count / 4), exponentAt(count / 2) - MAX_MEDIAN));
  }

  private void noteBounds(int block, double lower, double upper, double scale) {
    note(block, lower * scale);
    note(block, lower == upper ? 0 : upper * scale);
    double least = lower > 0 ? lower : upper < 0 ? upper : 0;
    if (least != 0) {
      forced[block] = Math.max(forced[block], PowersOfTwo.exponent(least * scale));
    }
  }

  private void note(int block, double size) {
    if (size != 0 && Double.isFinite(size)) {
      if (count == sizes.length) {
        sizes = Arrays.copyOf(sizes, 2 * count + 16);
      }
      sizes[count++] = ((long) block << 16) | (PowersOfTwo.exponent(size) + BIAS);
    }
  }

  /** Shell's sort for a few, since the JDK's own allocates on newer versions. */
  private void sortSizes() {
    if (count > FEW_SIZES) {
      Arrays.sort(sizes, 0, count);
      return;
    }
    for (int gap = 121; gap > 0; gap /= 3) {
      for (int k = gap; k < count; k++) {
        long size = sizes[k];
        int at = k;
        for (; at >= gap && sizes[at - gap] > size; at -= gap) {
          sizes[at] = sizes[at - gap];
        }
        sizes[at] = size;
      }
    }
  }

  private int exponentAt(int at) {
    return (int) (sizes[at] & 0xFFFF) - BIAS;
  }

  private void chooseUnits() {
    sortSizes();
    for (int from = 0, to = 0; from < count; from = to) {
      int block = (int) (sizes[from] >> 16);
      while (to < count && sizes[to] >> 16 == block) {
        to++;
      }
      unit[block] = exponentAt(from + (to - from) / 4);
    }
  }

  private void connect(Sample sample) {
    if (parent.length < sample.rows) {
      parent = new int[sample.rows];
      forced = new int[sample.rows];
      unit = new int[sample.rows];
    }
    for (int i = 0; i < sample.rows; i++) {
      parent[i] = i;
      forced[i] = -BIAS;
      unit[i] = NONE;
    }
    int blocks = sample.rows;
    for (int k = 0; k < sample.count && blocks > 1; k++) {
      blocks -= joinRowsOf(sample, k);
    }
  }

  /** Returns how many blocks fewer there are. */
  private int joinRowsOf(Sample sample, int k) {
    int joined = 0;
    int one = sample.start[k] < sample.start[k + 1] ? blockOf(sample, k) : 0;
    for (int at = sample.start[k] + 1; at < sample.start[k + 1]; at++) {
      int other = block(sample.index[at]);
      if (one != other) {
        joined++;
        parent[Math.max(one, other)] = Math.min(one, other);
        one = Math.min(one, other);
      }
    }
    return joined;
  }

  private int blockOf(Sample sample, int k) {
    return block(sample.index[sample.start[k]]);
  }

  private int block(int row) {
    int at = row;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
