package org.skeletonlp.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.skeletonlp.kernel.Lanes.FIRST_PLACES;
import static org.skeletonlp.kernel.Lanes.KEYS;
import static org.skeletonlp.kernel.Lanes.LANES;
import static org.skeletonlp.kernel.Lanes.SPECIES;
import static org.skeletonlp.kernel.Tiles.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;

/** The passes of {@link SimdKernel} over a full tableau, written under the same rules. */
final class SimdTableau {
  private SimdTableau() {}

  static int exchange(
      Tiles a,
      int row,
      double factor,
      double[] column,
      double step,
      double sharpness,
      double[] estimate) {
    double[] data = a.data();
    int rows = a.rows();
    int count = Tiles.padded(a.columns());
    long placeBits = Leader.mask(count);
    DoubleVector one = broadcast(SPECIES, 1.0);
    DoubleVector inverse = broadcast(SPECIES, factor);
    DoubleVector back = broadcast(SPECIES, -step);
    DoubleVector sharp = broadcast(SPECIES, sharpness);
    LongVector mask = LongVector.broadcast(KEYS, placeBits);
    LongVector stride = LongVector.broadcast(KEYS, (long) LANES);
    LongVector p0 = LongVector.fromArray(KEYS, FIRST_PLACES, 0);
    LongVector best = LongVector.broadcast(KEYS, 0L);
    for (int j = 0; j < count; j += 2 * LANES) {
      int base = a.offset(j);
      int pivot = base + row * WIDTH;
      DoubleVector r0 = fromArray(SPECIES, data, pivot).mul(inverse);
      DoubleVector r1 = fromArray(SPECIES, data, pivot + LANES).mul(inverse);
      r0.intoArray(data, pivot);
      r1.intoArray(data, pivot + LANES);
      DoubleVector w0 = one;
      DoubleVector w1 = one;
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        DoubleVector along = broadcast(SPECIES, -column[i]);
        DoubleVector v0 = r0.fma(along, fromArray(SPECIES, data, at));
        DoubleVector v1 = r1.fma(along, fromArray(SPECIES, data, at + LANES));
        v0.intoArray(data, at);
        v1.intoArray(data, at + LANES);
        w0 = v0.fma(v0, w0);
        w1 = v1.fma(v1, w1);
      }
      DoubleVector d0 = r0.fma(back, fromArray(SPECIES, estimate, j));
      DoubleVector d1 = r1.fma(back, fromArray(SPECIES, estimate, j + LANES));
      d0.intoArray(estimate, j);
      d1.intoArray(estimate, j + LANES);
      DoubleVector e0 = d0.fma(sharp, one);
      DoubleVector e1 = d1.fma(sharp, one);
      LongVector p1 = p0.add(stride);
      LongVector k0 = e0.mul(e0.abs()).div(w0).reinterpretAsLongs().or(mask).lanewise(XOR, p0);
      LongVector k1 = e1.mul(e1.abs()).div(w1).reinterpretAsLongs().or(mask).lanewise(XOR, p1);
      best = best.max(k0.max(k1));
      p0 = p1.add(stride);
    }
    return Leader.place(best.reinterpretAsDoubles().reduceLanes(MAX), placeBits, count);
  }

  /** Every machine has a quick maximum of ints, and an exponent lies within one. */
  static void rowExponents(Tiles a, int[] out) {
    double[] data = a.data();
    int rows = a.rows();
    int count = Tiles.padded(a.columns());
    IntVector mask = LongVector.broadcast(KEYS, Tiles.EXPONENT_BITS).reinterpretAsInts();
    for (int i = 0; i < rows; i++) {
      IntVector most = LongVector.broadcast(KEYS, 0L).reinterpretAsInts();
      // One loop: JDK 17 allocates a vector that is carried through two nested ones.
      for (int j = 0; j < count; j += 4 * LANES) {
        int at = a.offset(j) + i * WIDTH;
        IntVector e0 = fromArray(SPECIES, data, at).reinterpretAsInts().and(mask);
        IntVector e1 = fromArray(SPECIES, data, at + LANES).reinterpretAsInts().and(mask);
        IntVector e2 = fromArray(SPECIES, data, at + 2 * LANES).reinterpretAsInts().and(mask);
        IntVector e3 = fromArray(SPECIES, data, at + 3 * LANES).reinterpretAsInts().and(mask);
        most = most.max(e0.max(e1).max(e2.max(e3)));
      }
      out[i] = (most.reduceLanes(MAX) >> 20) - Double.MAX_EXPONENT;
    }
  }

  static void scale(Tiles a, double[] rowScale, Tiles into, double[] unit) {
    findUnits(a, rowScale, unit);
    double[] data = a.data();
    double[] out = into.data();
    int rows = a.rows();
    int count = Tiles.padded(a.columns());
    for (int j = 0; j < count; j += 4 * LANES) {
      DoubleVector u0 = fromArray(SPECIES, unit, j);
      DoubleVector u1 = fromArray(SPECIES, unit, j + LANES);
      DoubleVector u2 = fromArray(SPECIES, unit, j + 2 * LANES);
      DoubleVector u3 = fromArray(SPECIES, unit, j + 3 * LANES);
      for (int i = 0, at = a.offset(j); i < rows; i++, at += WIDTH) {
        DoubleVector factor = broadcast(SPECIES, rowScale[i]);
        fromArray(SPECIES, data, at).mul(factor).mul(u0).intoArray(out, at);
        fromArray(SPECIES, data, at + LANES).mul(factor).mul(u1).intoArray(out, at + LANES);
        fromArray(SPECIES, data, at + 2 * LANES).mul(factor).mul(u2).intoArray(out, at + 2 * LANES);
        fromArray(SPECIES, data, at + 3 * LANES).mul(factor).mul(u3).intoArray(out, at + 3 * LANES);
      }
    }
  }

  private static void findUnits(Tiles a, double[] rowScale, double[] unit) {
    double[] data = a.data();
    int rows = a.rows();
    int count = Tiles.padded(a.columns());
    DoubleVector wanted = broadcast(SPECIES, 0.25 * rows);
    DoubleVector least = broadcast(SPECIES, 1.0);
    DoubleVector most = broadcast(SPECIES, Tiles.MAX_ENLARGEMENT);
    LongVector mask = LongVector.broadcast(KEYS, Tiles.EXPONENT_BITS);
    for (int j = 0; j < count; j += 2 * LANES) {
      DoubleVector s0 = broadcast(SPECIES, 0.0);
      DoubleVector s1 = s0;
      for (int i = 0, at = a.offset(j); i < rows; i++, at += WIDTH) {
        DoubleVector factor = broadcast(SPECIES, rowScale[i]);
        s0 = fromArray(SPECIES, data, at).abs().fma(factor, s0);
        s1 = fromArray(SPECIES, data, at + LANES).abs().fma(factor, s1);
      }
      DoubleVector u0 = wanted.div(s0).min(most).max(least);
      DoubleVector u1 = wanted.div(s1).min(most).max(least);
      u0.reinterpretAsLongs().and(mask).reinterpretAsDoubles().intoArray(unit, j);
      u1.reinterpretAsLongs().and(mask).reinterpretAsDoubles().intoArray(unit, j + LANES);
    }
  }
}
