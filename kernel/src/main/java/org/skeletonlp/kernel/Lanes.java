package org.skeletonlp.kernel;

import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector width of the SIMD kernel. */
final class Lanes {
  /** At most 512 bits, so that four vectors fit in a tile's row. Tests force other widths. */
  static final VectorSpecies<Double> SPECIES =
      VectorSpecies.of(
          double.class,
          VectorShape.forBitSize(
              Math.min(
                  512,
                  Integer.getInteger(
                      "skeletonlp.vectorBits",
                      Integer.highestOneBit(DoubleVector.SPECIES_PREFERRED.vectorBitSize())))));

  static final int LANES = SPECIES.length();

  /** For the keys of a {@link Leader}. */
  static final VectorSpecies<Long> KEYS = SPECIES.withLanes(long.class);

  /** The places of the first vector, each with the sign bit that a key flips. */
  static final long[] FIRST_PLACES =
      LongStream.range(0, LANES).map(lane -> Long.MIN_VALUE | lane).toArray();

  private Lanes() {}
}
