package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.skeletonlp.pool.Ties;

/**
 * Says on which side of the centre each row lies, and which rows go to the driver. The others are
 * <i>held</i> on their side. It gives the same answer each time that it is asked.
 *
 * @param round makes each pass draw anew
 * @param leverageChance the least chance of a row of mean weight and mean leverage
 * @param pinned the sorted positions of rows that are always drawn
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Sieve(
    int round,
    Centre centre,
    Leverage leverage,
    Spread spread,
    Shells above,
    Shells below,
    double meanWeight,
    double leverageChance,
    long[] pinned)
    implements Serializable {

  /** Positions stay below 2 to this power, so no draw repeats a nudge or an earlier draw. */
  private static final int POSITION_BITS = 48;

  /** A block's rows as the sieve sees them. A held row has the chance 0. */
  record Sifted(double[] residuals, double[] chances) {
    boolean isAbove(int j) {
      return residuals[j] > 0;
    }
  }

  /** Draws each row with this chance, and heavier rows more often. */
  static Sieve uniform(int terms, double meanWeight, double chance) {
    Centre zero = new Centre(new double[terms], new double[terms], 0);
    Shells all = Shells.uniform(chance);
    return new Sieve(1, zero, Leverage.NONE, Spread.EVEN, all, all, meanWeight, 0, new long[0]);
  }

  /** How many times a row's weight multiplies its chance. */
  static double heaviness(double weight, double meanWeight) {
    return Math.max(1, weight / meanWeight);
  }

  boolean hasCore() {
    return above.hasCore() && below.hasCore();
  }

  Sifted sift(Block block, long start) {
    double[] residuals = centre.residuals(block, j -> start + j);
    double[] leverages = leverage.of(block);
    double[] distances = spread.distances(block, residuals, leverages);
    double[] chances = new double[block.count()];
    long draws = ((long) round << POSITION_BITS) + start;
    for (int j = 0; j < chances.length; j++) {
      double weight = block.tags[j];
      double byDistance =
          (residuals[j] > 0 ? above : below).chance(distances[j]) * heaviness(weight, meanWeight);
      double byLeverage = leverageChance * leverages[j] * weight / meanWeight;
      double chance = Math.max(byDistance, byLeverage);
      if (!(chance < 1) || Arrays.binarySearch(pinned, start + j) >= 0) {
        chances[j] = 1;
      } else if (Math.abs(Ties.nudge(draws + j)) < chance) {
        chances[j] = chance;
      }
    }
    return new Sifted(residuals, chances);
  }
}
