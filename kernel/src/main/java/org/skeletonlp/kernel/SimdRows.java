package org.skeletonlp.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.skeletonlp.kernel.Lanes.FIRST_PLACES;
import static org.skeletonlp.kernel.Lanes.KEYS;
import static org.skeletonlp.kernel.Lanes.LANES;
import static org.skeletonlp.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.jspecify.annotations.Nullable;

/** The passes of {@link SimdKernel} over plain rows, written under the same rules. */
final class SimdRows {
  private SimdRows() {}

  static int priceRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    DoubleVector weight = broadcast(SPECIES, w);
    long placeBits = Leader.mask(to - from);
    LongVector mask = LongVector.broadcast(KEYS, placeBits);
    LongVector step = LongVector.broadcast(KEYS, (long) LANES);
    LongVector p0 = LongVector.fromArray(KEYS, FIRST_PLACES, 0);
    LongVector best = LongVector.broadcast(KEYS, 0L);
    for (int j = from; j < to; j += 4 * LANES) {
      DoubleVector s0 = fromArray(SPECIES, cost, j).mul(weight);
      DoubleVector s1 = fromArray(SPECIES, cost, j + LANES).mul(weight);
      DoubleVector s2 = fromArray(SPECIES, cost, j + 2 * LANES).mul(weight);
      DoubleVector s3 = fromArray(SPECIES, cost, j + 3 * LANES).mul(weight);
      for (int i = 0; i < a.length; i++) {
        double[] row = a[i];
        DoubleVector factor = broadcast(SPECIES, -y[i]);
        s0 = fromArray(SPECIES, row, j).fma(factor, s0);
        s1 = fromArray(SPECIES, row, j + LANES).fma(factor, s1);
        s2 = fromArray(SPECIES, row, j + 2 * LANES).fma(factor, s2);
        s3 = fromArray(SPECIES, row, j + 3 * LANES).fma(factor, s3);
      }
      if (out != null) {
        int into = j - from;
        s0.intoArray(out, into);
        s1.intoArray(out, into + LANES);
        s2.intoArray(out, into + 2 * LANES);
        s3.intoArray(out, into + 3 * LANES);
      }
      LongVector p1 = p0.add(step);
      LongVector p2 = p1.add(step);
      LongVector p3 = p2.add(step);
      LongVector k0 = s0.reinterpretAsLongs().or(mask).lanewise(XOR, p0);
      LongVector k1 = s1.reinterpretAsLongs().or(mask).lanewise(XOR, p1);
      LongVector k2 = s2.reinterpretAsLongs().or(mask).lanewise(XOR, p2);
      LongVector k3 = s3.reinterpretAsLongs().or(mask).lanewise(XOR, p3);
      best = best.max(k0.max(k1).max(k2.max(k3)));
      p0 = p3.add(step);
    }
    return Leader.place(best.reinterpretAsDoubles().reduceLanes(MAX), placeBits, to - from);
  }

  static void screenRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out) {
    DoubleVector weight = broadcast(SPECIES, w);
    DoubleVector tiny = broadcast(SPECIES, Double.MIN_NORMAL);
    DoubleVector part = broadcast(SPECIES, share);
    DoubleVector zero = broadcast(SPECIES, 0.0);
    for (int j = from; j < to; j += 4 * LANES) {
      DoubleVector s0 = fromArray(SPECIES, cost, j).mul(weight);
      DoubleVector s1 = fromArray(SPECIES, cost, j + LANES).mul(weight);
      DoubleVector s2 = fromArray(SPECIES, cost, j + 2 * LANES).mul(weight);
      DoubleVector s3 = fromArray(SPECIES, cost, j + 3 * LANES).mul(weight);
      DoubleVector t0 = s0.abs().add(tiny);
      DoubleVector t1 = s1.abs().add(tiny);
      DoubleVector t2 = s2.abs().add(tiny);
      DoubleVector t3 = s3.abs().add(tiny);
      for (int i = 0; i < a.length; i++) {
        double[] row = a[i];
        DoubleVector factor = broadcast(SPECIES, -y[i]);
        DoubleVector size = broadcast(SPECIES, Math.abs(y[i]));
        DoubleVector v0 = fromArray(SPECIES, row, j);
        DoubleVector v1 = fromArray(SPECIES, row, j + LANES);
        DoubleVector v2 = fromArray(SPECIES, row, j + 2 * LANES);
        DoubleVector v3 = fromArray(SPECIES, row, j + 3 * LANES);
        s0 = v0.fma(factor, s0);
        s1 = v1.fma(factor, s1);
        s2 = v2.fma(factor, s2);
        s3 = v3.fma(factor, s3);
        t0 = v0.abs().fma(size, t0);
        t1 = v1.abs().fma(size, t1);
        t2 = v2.abs().fma(size, t2);
        t3 = v3.abs().fma(size, t3);
      }
      zero.blend(s0, t0.mul(part).lt(s0.abs())).intoArray(out, j - from);
      zero.blend(s1, t1.mul(part).lt(s1.abs())).intoArray(out, j - from + LANES);
      zero.blend(s2, t2.mul(part).lt(s2.abs())).intoArray(out, j - from + 2 * LANES);
      zero.blend(s3, t3.mul(part).lt(s3.abs())).intoArray(out, j - from + 3 * LANES);
    }
  }
}
