package org.skeletonlp.spark;

import java.util.TreeMap;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * Prices columns, and keeps the best of each stretch of the table. Stretches ignore partitions, so
 * the driver gets the same few columns however many partitions there are.
 */
final class BestColumns implements CachedBlocks.Visitor {
  private static final long serialVersionUID = 1;

  /** The key of the column that is most violated beside its own terms, as the judge weighs it. */
  private static final long MOST_VIOLATED = -1;

  private final long stretch;
  private final double costWeight;
  private final double[] y;
  private final TreeMap<Long, Candidate> best = new TreeMap<>();
  private double violation = Tolerance.ACCURATE;

  /** With no duals, it keeps the first column of each stretch. */
  BestColumns(long stretch, double costWeight, double... y) {
    this.stretch = stretch;
    this.costWeight = costWeight;
    this.y = y;
  }

  @Override
  public void visit(Block block, long start) {
    if (y.length == 0) {
      for (long j = Math.floorMod(-start, stretch); j < block.count(); j += stretch) {
        consider((start + j) / stretch, new Candidate(block, (int) j, start, 0));
      }
      return;
    }
    double[] estimates = block.price(costWeight, block.values, y);
    for (int from = 0, to; from < block.count(); from = to) {
      long key = (start + from) / stretch;
      to = (int) Math.min(block.count(), (key + 1) * stretch - start);
      keepLeast(key, block, start, estimates, from, to);
    }
    keepMostViolated(block, start, estimates);
  }

  private void keepLeast(long key, Block block, long start, double[] estimates, int from, int to) {
    int found = -1;
    double least = 0;
    for (int j = from; j < to; j++) {
      // An estimate that overflowed proves nothing, so the judge must see its column.
      double estimate = Double.isFinite(estimates[j]) ? estimates[j] : Double.NEGATIVE_INFINITY;
      if (estimate < least) {
        least = estimate;
        found = j;
      }
    }
    if (found >= 0) {
      consider(key, new Candidate(block, found, start, least));
    }
  }

  /** A column of tiny entries can refute the duals, and yet never have the least estimate. */
  private void keepMostViolated(Block block, long start, double[] estimates) {
    int padded = Tiles.padded(block.count());
    // Screening at half the record leaves it to one formula to say which column breaks it.
    Kernels.automatic()
        .screen(block.tiles, 0, padded, costWeight, block.values, y, violation / 2, estimates);
    for (int j = 0; j < block.count(); j++) {
      double share = estimates[j] < 0 ? -estimates[j] / block.terms(j, costWeight, y) : 0;
      if (share > violation) {
        violation = share;
        consider(MOST_VIOLATED, new Candidate(block, j, start, -share));
      }
    }
  }

  private void consider(long key, Candidate candidate) {
    best.merge(key, candidate, Candidate::better);
  }

  /** The result does not depend on the order of merging. */
  BestColumns merge(BestColumns other) {
    other.best.forEach(this::consider);
    return this;
  }

  void offerTo(ColumnSink sink) {
    TreeMap<Long, Candidate> distinct = new TreeMap<>();
    best.values().forEach(column -> distinct.put(column.position, column));
    distinct.values().forEach(column -> column.offerTo(sink));
  }
}
