package org.skeletonlp.spark;

import java.util.Objects;
import java.util.TreeMap;

/** Finds the columns with the least and with the largest entry of each row. */
final class Extremes implements CachedBlocks.Visitor {
  private static final long serialVersionUID = 1;

  private final TreeMap<Integer, Candidate> best = new TreeMap<>();

  @Override
  public void visit(Block block, long start) {
    for (int i = 0; i < block.height(); i++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        int found = 0;
        for (int j = 1; j < block.count(); j++) {
          found = sign * block.tiles.get(i, j) > sign * block.tiles.get(i, found) ? j : found;
        }
        consider(
            key(i, sign), new Candidate(block, found, start, -sign * block.tiles.get(i, found)));
      }
    }
  }

  private static int key(int row, double direction) {
    return direction > 0 ? row : ~row;
  }

  private void consider(int key, Candidate candidate) {
    best.merge(key, candidate, Candidate::better);
  }

  Extremes merge(Extremes other) {
    other.best.forEach(this::consider);
    return this;
  }

  /** The column that goes furthest along a row, in the direction of this sign. */
  Candidate along(int row, double direction) {
    return Objects.requireNonNull(best.get(key(row, direction)));
  }
}
