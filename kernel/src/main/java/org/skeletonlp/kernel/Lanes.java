package org.skeletonlp.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector width and the few operations that the SIMD kernel is written in. */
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

  private Lanes() {}

  static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(SPECIES, values, at);
  }

  static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }

  static DoubleVector multiplyAdd(DoubleVector a, DoubleVector b, DoubleVector c) {
    return Hardware.FMA ? a.fma(b, c) : a.mul(b).add(c);
  }

  /** Cheaper than {@code min}, which must order NaN and the two zeros. */
  static DoubleVector lesser(DoubleVector a, DoubleVector b) {
    return a.blend(b, b.lt(a));
  }

  static double least(DoubleVector v) {
    return v.reduceLanes(VectorOperators.MIN);
  }
}
