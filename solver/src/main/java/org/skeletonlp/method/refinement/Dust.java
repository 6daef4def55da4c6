package org.skeletonlp.method.refinement;

import java.util.Arrays;
import org.skeletonlp.numerics.Tolerance;

/** Finds how far rounding in the data could move each entry of a solution. Reusable. */
final class Dust {
  /** A change in one random direction may leave a value alone by chance. */
  private static final int PROBES = 2;

  private double[] reach = new double[0];

  /**
   * Solves for a change of each equation by about its terms.
   *
   * @param scratch is overwritten
   */
  void probe(FactoredBasis basis, boolean transposed, double[] terms, int count, double[] scratch) {
    reach = reach.length < count ? new double[count] : reach;
    Arrays.fill(reach, 0, count, 0);
    for (int probe = 1; probe <= PROBES; probe++) {
      for (int k = 0; k < count; k++) {
        scratch[k] = terms[k] * shake((long) PROBES * k + probe);
      }
      if (transposed) {
        basis.solveTransposed(scratch);
      } else {
        basis.solve(scratch);
      }
      for (int k = 0; k < count; k++) {
        reach[k] = Math.max(reach[k], Tolerance.DUST * Math.abs(scratch[k]));
      }
    }
  }

  /** Whether an entry of this size is dust. */
  boolean covers(int entry, double size) {
    return Math.abs(size) <= reach[entry];
  }

  /** Between a half and one in size, and the same from solve to solve. */
  private static double shake(long seed) {
    long bits = seed * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L;
    double size = 0.5 + ((bits >>> 40) & 0xFFFF) / 131072.0;
    return bits < 0 ? -size : size;
  }
}
