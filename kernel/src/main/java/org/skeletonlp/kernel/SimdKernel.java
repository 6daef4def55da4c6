package org.skeletonlp.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.skeletonlp.kernel.Lanes.FIRST_PLACES;
import static org.skeletonlp.kernel.Lanes.KEYS;
import static org.skeletonlp.kernel.Lanes.LANES;
import static org.skeletonlp.kernel.Lanes.SPECIES;
import static org.skeletonlp.kernel.Tiles.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import org.jspecify.annotations.Nullable;

/**
 * The kernel on the Vector API. No vector passes through a helper method: C2 always inlines the
 * API's own calls, but stops inlining others in a large caller, and then allocates the vectors. A
 * method much longer than {@link #price} meets the same fate on JDK 17, in some runs only.
 */
final class SimdKernel implements Kernel {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String NAME = "simd (" + SPECIES.vectorBitSize() + "-bit, fma)";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int price(
      Tiles a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out,
      int start) {
    double[] data = a.data();
    int rows = a.rows();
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
      for (int i = 0, at = a.offset(j); i < rows; i++, at += WIDTH) {
        DoubleVector factor = broadcast(SPECIES, -y[i]);
        s0 = fromArray(SPECIES, data, at).fma(factor, s0);
        s1 = fromArray(SPECIES, data, at + LANES).fma(factor, s1);
        s2 = fromArray(SPECIES, data, at + 2 * LANES).fma(factor, s2);
        s3 = fromArray(SPECIES, data, at + 3 * LANES).fma(factor, s3);
      }
      if (out != null) {
        int into = start + j - from;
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
    int place = Leader.place(best.reinterpretAsDoubles().reduceLanes(MAX), placeBits, to - from);
    return place < 0 ? -1 : start + place;
  }

  @Override
  public void addSquares(
      Tiles a, int rows, int from, int to, double[] y, double[] z, double[] sums) {
    double[] data = a.data();
    DoubleVector zero = broadcast(SPECIES, 0.0);
    for (int j = from; j < to; j += 4 * LANES) {
      DoubleVector s0 = zero;
      DoubleVector s1 = zero;
      DoubleVector s2 = zero;
      DoubleVector s3 = zero;
      DoubleVector t0 = zero;
      DoubleVector t1 = zero;
      DoubleVector t2 = zero;
      DoubleVector t3 = zero;
      for (int i = 0, at = a.offset(j); i < rows; i++, at += WIDTH) {
        DoubleVector first = broadcast(SPECIES, y[i]);
        DoubleVector second = broadcast(SPECIES, z[i]);
        DoubleVector v0 = fromArray(SPECIES, data, at);
        DoubleVector v1 = fromArray(SPECIES, data, at + LANES);
        DoubleVector v2 = fromArray(SPECIES, data, at + 2 * LANES);
        DoubleVector v3 = fromArray(SPECIES, data, at + 3 * LANES);
        s0 = v0.fma(first, s0);
        s1 = v1.fma(first, s1);
        s2 = v2.fma(first, s2);
        s3 = v3.fma(first, s3);
        t0 = v0.fma(second, t0);
        t1 = v1.fma(second, t1);
        t2 = v2.fma(second, t2);
        t3 = v3.fma(second, t3);
      }
      t0.fma(t0, s0.fma(s0, fromArray(SPECIES, sums, j))).intoArray(sums, j);
      t1.fma(t1, s1.fma(s1, fromArray(SPECIES, sums, j + LANES))).intoArray(sums, j + LANES);
      t2.fma(t2, s2.fma(s2, fromArray(SPECIES, sums, j + 2 * LANES)))
          .intoArray(sums, j + 2 * LANES);
      t3.fma(t3, s3.fma(s3, fromArray(SPECIES, sums, j + 3 * LANES)))
          .intoArray(sums, j + 3 * LANES);
    }
  }

  @Override
  public void screen(
      Tiles a, int from, int to, double w, double[] cost, double[] y, double share, double[] out) {
    double[] data = a.data();
    int rows = a.rows();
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
      for (int i = 0, at = a.offset(j); i < rows; i++, at += WIDTH) {
        DoubleVector factor = broadcast(SPECIES, -y[i]);
        DoubleVector size = broadcast(SPECIES, Math.abs(y[i]));
        DoubleVector v0 = fromArray(SPECIES, data, at);
        DoubleVector v1 = fromArray(SPECIES, data, at + LANES);
        DoubleVector v2 = fromArray(SPECIES, data, at + 2 * LANES);
        DoubleVector v3 = fromArray(SPECIES, data, at + 3 * LANES);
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

  @Override
  public double project(
      Tiles a,
      int level,
      int rows,
      int k,
      double[] a0,
      double[] pi,
      double[] g,
      double[] estimate) {
    double[] data = a.data();
    int count = Tiles.padded(a.columns());
    DoubleVector inverse = broadcast(SPECIES, 1 / a0[k]);
    DoubleVector least = broadcast(SPECIES, INFINITY);
    for (int j = 0; j < count; j += 2 * LANES) {
      int base = a.offset(j);
      int pivot = base + k * WIDTH;
      DoubleVector g0 = fromArray(SPECIES, data, pivot).mul(inverse);
      DoubleVector g1 = fromArray(SPECIES, data, pivot + LANES).mul(inverse);
      DoubleVector s0 = fromArray(SPECIES, estimate, j);
      DoubleVector s1 = fromArray(SPECIES, estimate, j + LANES);
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        DoubleVector v0 = fromArray(SPECIES, data, at);
        DoubleVector v1 = fromArray(SPECIES, data, at + LANES);
        DoubleVector dual = broadcast(SPECIES, -pi[i]);
        DoubleVector along = broadcast(SPECIES, -a0[i]);
        s0 = v0.fma(dual, s0);
        s1 = v1.fma(dual, s1);
        g0.fma(along, v0).intoArray(data, at);
        g1.fma(along, v1).intoArray(data, at + LANES);
      }
      int last = base + (level - 1) * WIDTH;
      fromArray(SPECIES, data, last).intoArray(data, pivot);
      fromArray(SPECIES, data, last + LANES).intoArray(data, pivot + LANES);
      g0.intoArray(data, last);
      g1.intoArray(data, last + LANES);
      g0.intoArray(g, j);
      g1.intoArray(g, j + LANES);
      s0.intoArray(estimate, j);
      s1.intoArray(estimate, j + LANES);
      DoubleVector lesser = s0.blend(s1, s1.lt(s0));
      least = least.blend(lesser, lesser.lt(least));
    }
    return least.reduceLanes(MIN);
  }

  @Override
  public int exchange(
      Tiles a,
      int row,
      double factor,
      double[] column,
      double step,
      double sharpness,
      double[] estimate) {
    return SimdTableau.exchange(a, row, factor, column, step, sharpness, estimate);
  }

  @Override
  public void rowExponents(Tiles a, int[] out) {
    SimdTableau.rowExponents(a, out);
  }

  @Override
  public void scale(Tiles a, double[] rowScale, Tiles into, double[] unit) {
    SimdTableau.scale(a, rowScale, into, unit);
  }

  @Override
  public int descend(double[] cost, double step, double[] g, double[] out, int count) {
    DoubleVector factor = broadcast(SPECIES, -step);
    long placeBits = Leader.mask(count);
    LongVector mask = LongVector.broadcast(KEYS, placeBits);
    LongVector places = LongVector.fromArray(KEYS, FIRST_PLACES, 0);
    LongVector best = LongVector.broadcast(KEYS, 0L);
    for (int j = 0; j < count; j += LANES) {
      DoubleVector estimate = fromArray(SPECIES, g, j).fma(factor, fromArray(SPECIES, cost, j));
      estimate.intoArray(out, j);
      best = best.max(estimate.reinterpretAsLongs().or(mask).lanewise(XOR, places));
      places = places.add(LongVector.broadcast(KEYS, (long) LANES));
    }
    return Leader.place(best.reinterpretAsDoubles().reduceLanes(MAX), placeBits, count);
  }

  @Override
  public int leastRatio(double[] cost, double[] g, double threshold, double bar, int count) {
    DoubleVector none = broadcast(SPECIES, 1.0);
    DoubleVector floor = broadcast(SPECIES, threshold);
    DoubleVector level = broadcast(SPECIES, bar);
    long placeBits = Leader.mask(count);
    LongVector mask = LongVector.broadcast(KEYS, placeBits);
    LongVector places = LongVector.fromArray(KEYS, FIRST_PLACES, 0);
    LongVector best = LongVector.broadcast(KEYS, 0L);
    for (int j = 0; j < count; j += LANES) {
      DoubleVector divisor = fromArray(SPECIES, g, j);
      DoubleVector excess =
          none.blend(fromArray(SPECIES, cost, j).div(divisor).sub(level), floor.lt(divisor));
      best = best.max(excess.reinterpretAsLongs().or(mask).lanewise(XOR, places));
      places = places.add(LongVector.broadcast(KEYS, (long) LANES));
    }
    return Leader.place(best.reinterpretAsDoubles().reduceLanes(MAX), placeBits, count);
  }

  @Override
  public int leastSigned(double[] values, double[] sign, double limit, int count) {
    long placeBits = Leader.mask(count);
    LongVector mask = LongVector.broadcast(KEYS, placeBits);
    LongVector places = LongVector.fromArray(KEYS, FIRST_PLACES, 0);
    LongVector best = LongVector.broadcast(KEYS, 0L);
    for (int j = 0; j < count; j += LANES) {
      DoubleVector signed = fromArray(SPECIES, values, j).mul(fromArray(SPECIES, sign, j));
      best = best.max(signed.reinterpretAsLongs().or(mask).lanewise(XOR, places));
      places = places.add(LongVector.broadcast(KEYS, (long) LANES));
    }
    int at = Leader.place(best.reinterpretAsDoubles().reduceLanes(MAX), placeBits, count);
    return at >= 0 && values[at] * sign[at] < limit ? at : -1;
  }

  @Override
  public int firstAtMost(double[] values, int from, int to, double bar) {
    DoubleVector most = broadcast(SPECIES, bar);
    int j = from;
    // Masks are slow on JDK 17, so one serves four vectors: bar - value is negative in all or not.
    DoubleVector level = broadcast(SPECIES, bar + 0.0);
    for (int end = Double.isFinite(bar) ? to : 0; j + 4 * LANES <= end; j += 4 * LANES) {
      LongVector s0 = level.sub(fromArray(SPECIES, values, j)).reinterpretAsLongs();
      LongVector s1 = level.sub(fromArray(SPECIES, values, j + LANES)).reinterpretAsLongs();
      LongVector s2 = level.sub(fromArray(SPECIES, values, j + 2 * LANES)).reinterpretAsLongs();
      LongVector s3 = level.sub(fromArray(SPECIES, values, j + 3 * LANES)).reinterpretAsLongs();
      if (s0.and(s1).and(s2.and(s3)).reduceLanes(AND) >= 0) {
        break;
      }
    }
    for (; j + LANES <= to; j += LANES) {
      int lane = fromArray(SPECIES, values, j).compare(LE, most).firstTrue();
      if (lane < LANES) {
        return j + lane;
      }
    }
    return PlainKernel.scanForAtMost(values, j, to, bar);
  }

  @Override
  public void updateEdges(
      Tiles a,
      double[] rho,
      double[] tau,
      double step,
      double edge,
      double[] estimate,
      double[] weight) {
    double[] data = a.data();
    int rows = a.rows();
    int count = Tiles.padded(a.columns());
    for (int j = 0; j < count; j += 2 * LANES) {
      DoubleVector r0 = broadcast(SPECIES, 0.0);
      DoubleVector r1 = r0;
      DoubleVector t0 = r0;
      DoubleVector t1 = r0;
      int base = a.offset(j);
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        DoubleVector v0 = fromArray(SPECIES, data, at);
        DoubleVector v1 = fromArray(SPECIES, data, at + LANES);
        DoubleVector p = broadcast(SPECIES, rho[i]);
        DoubleVector q = broadcast(SPECIES, tau[i]);
        r0 = v0.fma(p, r0);
        r1 = v1.fma(p, r1);
        t0 = v0.fma(q, t0);
        t1 = v1.fma(q, t1);
      }
      DoubleVector back = broadcast(SPECIES, -step);
      DoubleVector length = broadcast(SPECIES, edge);
      r0.fma(back, fromArray(SPECIES, estimate, j)).intoArray(estimate, j);
      r1.fma(back, fromArray(SPECIES, estimate, j + LANES)).intoArray(estimate, j + LANES);
      DoubleVector w0 = r0.fma(r0.mul(length).sub(t0), fromArray(SPECIES, weight, j));
      DoubleVector w1 = r1.fma(r1.mul(length).sub(t1), fromArray(SPECIES, weight, j + LANES));
      DoubleVector floor0 = r0.fma(r0, broadcast(SPECIES, 1.0));
      DoubleVector floor1 = r1.fma(r1, broadcast(SPECIES, 1.0));
      w0.blend(floor0, w0.lt(floor0)).intoArray(weight, j);
      w1.blend(floor1, w1.lt(floor1)).intoArray(weight, j + LANES);
    }
  }

  @Override
  public int steepest(
      double[] estimate,
      double[] sign,
      double[] weight,
      double limit,
      double[] scratch,
      int count) {
    DoubleVector zero = broadcast(SPECIES, 0.0);
    DoubleVector bar = broadcast(SPECIES, limit);
    DoubleVector least = zero;
    for (int j = 0; j < count; j += LANES) {
      DoubleVector d = fromArray(SPECIES, estimate, j);
      VectorMask<Double> improving = d.mul(fromArray(SPECIES, sign, j)).lt(bar);
      DoubleVector score =
          zero.blend(zero.sub(d.mul(d).div(fromArray(SPECIES, weight, j))), improving);
      score.intoArray(scratch, j);
      least = least.blend(score, score.lt(least));
    }
    double found = least.reduceLanes(MIN);
    return found < 0 ? firstAtMost(scratch, 0, count, found) : -1;
  }

  @Override
  public void multiply(double[] matrix, int stride, int count, double[] x, double[] out) {
    int i = 0;
    for (; i + 4 * LANES <= stride; i += 4 * LANES) {
      multiplyFour(matrix, i, stride, count, x, out);
    }
    for (; i < stride; i += LANES) {
      DoubleVector sum = broadcast(SPECIES, 0.0);
      for (int j = 0; j < count; j++) {
        sum = fromArray(SPECIES, matrix, i + j * stride).fma(broadcast(SPECIES, x[j]), sum);
      }
      sum.intoArray(out, i);
    }
  }

  private static void multiplyFour(
      double[] matrix, int i, int stride, int count, double[] x, double[] out) {
    DoubleVector s0 = broadcast(SPECIES, 0.0);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int j = 0; j < count; j++) {
      int at = i + j * stride;
      DoubleVector factor = broadcast(SPECIES, x[j]);
      s0 = fromArray(SPECIES, matrix, at).fma(factor, s0);
      s1 = fromArray(SPECIES, matrix, at + LANES).fma(factor, s1);
      s2 = fromArray(SPECIES, matrix, at + 2 * LANES).fma(factor, s2);
      s3 = fromArray(SPECIES, matrix, at + 3 * LANES).fma(factor, s3);
    }
    s0.intoArray(out, i);
    s1.intoArray(out, i + LANES);
    s2.intoArray(out, i + 2 * LANES);
    s3.intoArray(out, i + 3 * LANES);
  }

  @Override
  public void subtractOuter(double[] matrix, int stride, int count, double[] u, double[] v) {
    for (int i = 0; i < stride; i += LANES) {
      DoubleVector piece = broadcast(SPECIES, 0.0).sub(fromArray(SPECIES, u, i));
      for (int j = 0; j < count; j++) {
        int at = i + j * stride;
        piece.fma(broadcast(SPECIES, v[j]), fromArray(SPECIES, matrix, at)).intoArray(matrix, at);
      }
    }
  }

  @Override
  public boolean pack(double[][] rows, int from, Tiles into) {
    double[] data = into.data();
    int whole = into.columns() & -WIDTH;
    DoubleVector check = broadcast(SPECIES, 0.0);
    for (int j = 0; j < whole && rows.length > 0; j += 4 * LANES) {
      int base = into.offset(j);
      // JDK 17 allocates a vector that is carried through both loops.
      DoubleVector tile = fromArray(SPECIES, rows[0], from + j).mul(0);
      for (int i = 0; i < rows.length; i++) {
        double[] row = rows[i];
        int at = base + i * WIDTH;
        DoubleVector v0 = fromArray(SPECIES, row, from + j);
        DoubleVector v1 = fromArray(SPECIES, row, from + j + LANES);
        DoubleVector v2 = fromArray(SPECIES, row, from + j + 2 * LANES);
        DoubleVector v3 = fromArray(SPECIES, row, from + j + 3 * LANES);
        v0.intoArray(data, at);
        v1.intoArray(data, at + LANES);
        v2.intoArray(data, at + 2 * LANES);
        v3.intoArray(data, at + 3 * LANES);
        // Zero times an entry is NaN unless the entry is finite.
        tile = tile.add(v0.mul(0).mul(v1).mul(v2).mul(v3));
      }
      check = check.add(tile);
    }
    return check.reduceLanes(ADD) == 0 && PlainKernel.packRest(rows, from, whole, into);
  }

  @Override
  public long read(Tiles a) {
    double[] data = a.data();
    // JDK 17 allocates sums that start from one shared vector.
    DoubleVector s0 = broadcast(SPECIES, 0.0);
    DoubleVector s1 = broadcast(SPECIES, 1.0);
    DoubleVector s2 = broadcast(SPECIES, 2.0);
    DoubleVector s3 = broadcast(SPECIES, 3.0);
    for (int at = 0, end = a.rows() * Tiles.padded(a.columns()); at < end; at += 4 * LANES) {
      s0 = s0.add(fromArray(SPECIES, data, at));
      s1 = s1.add(fromArray(SPECIES, data, at + LANES));
      s2 = s2.add(fromArray(SPECIES, data, at + 2 * LANES));
      s3 = s3.add(fromArray(SPECIES, data, at + 3 * LANES));
    }
    return Double.doubleToRawLongBits(s0.add(s1).add(s2.add(s3)).reduceLanes(ADD));
  }

  @Override
  public void addColumns(Tiles a, int from, int to, double[] x, double[] lanes) {
    double[] data = a.data();
    int end = a.rows() * WIDTH;
    for (int j = from; j < to; j += LANES) {
      DoubleVector factor = fromArray(SPECIES, x, j - from);
      for (int lane = j & (WIDTH - 1), at = a.offset(j); lane < end; lane += WIDTH, at += WIDTH) {
        fromArray(SPECIES, data, at)
            .fma(factor, fromArray(SPECIES, lanes, lane))
            .intoArray(lanes, lane);
      }
    }
  }

  @Override
  public void sumProducts(double[] tiles, int rows, int from, int to, double[] x, double[] lanes) {
    for (int place = 0; place < rows * WIDTH; place += LANES) {
      int k = place & (WIDTH - 1);
      int lane = (place - k) * SUM_PARTS + k;
      DoubleVector high = fromArray(SPECIES, lanes, lane);
      DoubleVector low = fromArray(SPECIES, lanes, lane + WIDTH);
      DoubleVector sizes = fromArray(SPECIES, lanes, lane + 2 * WIDTH);
      DoubleVector least = fromArray(SPECIES, lanes, lane + 3 * WIDTH);
      for (int j = k, at = from * rows + place; j < to - from; j += WIDTH, at += rows * WIDTH) {
        DoubleVector entry = fromArray(SPECIES, tiles, at);
        DoubleVector factor = fromArray(SPECIES, x, j);
        DoubleVector term = entry.mul(factor);
        DoubleVector next = high.add(term);
        DoubleVector taken = next.sub(high);
        DoubleVector lost = high.sub(next.sub(taken)).add(term.sub(taken));
        high = next;
        low = low.add(lost.add(entry.fma(factor, term.neg())));
        DoubleVector size = term.abs();
        sizes = sizes.add(size);
        size = size.blend(INFINITY, entry.eq(0)).blend(INFINITY, factor.eq(0));
        least = least.blend(size, size.lt(least));
      }
      high.intoArray(lanes, lane);
      low.intoArray(lanes, lane + WIDTH);
      sizes.intoArray(lanes, lane + 2 * WIDTH);
      least.intoArray(lanes, lane + 3 * WIDTH);
    }
  }

  @Override
  public int priceRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    return SimdRows.priceRows(a, from, to, w, cost, y, out);
  }

  @Override
  public void screenRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out) {
    SimdRows.screenRows(a, from, to, w, cost, y, share, out);
  }
}
