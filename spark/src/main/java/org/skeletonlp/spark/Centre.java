package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.skeletonlp.pool.Ties;

/**
 * The fit around which a pass looks. Responses are nudged by up to the reach, as {@link Ties}
 * describes. The coefficients are a fixed base plus an offset, so that large responses round the
 * same way in each pass and do not drown the nudges.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Centre(double[] base, double[] offset, double reach) implements Serializable {
  /** The nudged residuals of a block, given each column's position in the table. */
  double[] residuals(Block block, IntToLongFunction position) {
    double[] rest = block.price(1, block.values, base);
    for (int j = 0; j < block.count(); j++) {
      rest[j] += reach * Ties.nudge(position.applyAsLong(j));
    }
    return block.price(1, rest, offset);
  }

  Centre movedBy(double[] step) {
    double[] moved = new double[step.length];
    Arrays.setAll(moved, i -> offset[i] + step[i]);
    return new Centre(base, moved, reach);
  }

  Centre withReach(double other) {
    return new Centre(base, offset, other);
  }
}
