package org.skeletonlp.kernel;

import static org.skeletonlp.kernel.Lanes.LANES;
import static org.skeletonlp.kernel.Lanes.SPECIES;
import static org.skeletonlp.kernel.Lanes.all;
import static org.skeletonlp.kernel.Lanes.least;
import static org.skeletonlp.kernel.Lanes.lesser;
import static org.skeletonlp.kernel.Lanes.load;
import static org.skeletonlp.kernel.Lanes.multiplyAdd;
import static org.skeletonlp.kernel.Tiles.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * The kernel on the Vector API. Each method is small enough for C2 to inline every vector call in
 * it, without which vectors would be allocated on the heap.
 */
final class SimdKernel implements Kernel {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Override
  public String name() {
    return "simd (" + SPECIES.vectorBitSize() + "-bit" + (Hardware.FMA ? ", fma)" : ")");
  }

  @Override
  public double price(
      Tiles a, int from, int to, double w, double[] cost, double[] y, double[] out) {
    double[] data = a.data();
    int rows = a.rows();
    DoubleVector weight = all(w);
    DoubleVector least = all(INFINITY);
    for (int j = from; j < to; j += 4 * LANES) {
      DoubleVector s0 = load(cost, j).mul(weight);
      DoubleVector s1 = load(cost, j + LANES).mul(weight);
      DoubleVector s2 = load(cost, j + 2 * LANES).mul(weight);
      DoubleVector s3 = load(cost, j + 3 * LANES).mul(weight);
      int base = a.offset(j);
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        DoubleVector factor = all(-y[i]);
        s0 = multiplyAdd(load(data, at), factor, s0);
        s1 = multiplyAdd(load(data, at + LANES), factor, s1);
        s2 = multiplyAdd(load(data, at + 2 * LANES), factor, s2);
        s3 = multiplyAdd(load(data, at + 3 * LANES), factor, s3);
      }
      s0.intoArray(out, j - from);
      s1.intoArray(out, j - from + LANES);
      s2.intoArray(out, j - from + 2 * LANES);
      s3.intoArray(out, j - from + 3 * LANES);
      least = lesser(least, lesser(lesser(s0, s1), lesser(s2, s3)));
    }
    return least(least);
  }

  @Override
  public double project(
      Tiles a, int level, int k, double[] a0, double[] pi, double[] g, double[] estimate) {
    double[] data = a.data();
    int count = Tiles.padded(a.columns());
    DoubleVector inverse = all(1 / a0[k]);
    DoubleVector least = all(INFINITY);
    for (int j = 0; j < count; j += 2 * LANES) {
      int base = a.offset(j);
      int pivot = base + k * WIDTH;
      DoubleVector g0 = load(data, pivot).mul(inverse);
      DoubleVector g1 = load(data, pivot + LANES).mul(inverse);
      DoubleVector s0 = load(estimate, j);
      DoubleVector s1 = load(estimate, j + LANES);
      for (int i = 0; i < level; i++) {
        int at = base + i * WIDTH;
        DoubleVector v0 = load(data, at);
        DoubleVector v1 = load(data, at + LANES);
        DoubleVector dual = all(-pi[i]);
        DoubleVector along = all(-a0[i]);
        s0 = multiplyAdd(v0, dual, s0);
        s1 = multiplyAdd(v1, dual, s1);
        multiplyAdd(g0, along, v0).intoArray(data, at);
        multiplyAdd(g1, along, v1).intoArray(data, at + LANES);
      }
      int last = base + (level - 1) * WIDTH;
      load(data, last).intoArray(data, pivot);
      load(data, last + LANES).intoArray(data, pivot + LANES);
      g0.intoArray(g, j);
      g1.intoArray(g, j + LANES);
      s0.intoArray(estimate, j);
      s1.intoArray(estimate, j + LANES);
      least = lesser(least, lesser(s0, s1));
    }
    return least(least);
  }

  @Override
  public double descend(double[] cost, double step, double[] g, double[] out, int count) {
    DoubleVector factor = all(-step);
    DoubleVector least = all(INFINITY);
    for (int j = 0; j < count; j += 2 * LANES) {
      DoubleVector s0 = multiplyAdd(load(g, j), factor, load(cost, j));
      DoubleVector s1 = multiplyAdd(load(g, j + LANES), factor, load(cost, j + LANES));
      s0.intoArray(out, j);
      s1.intoArray(out, j + LANES);
      least = lesser(least, lesser(s0, s1));
    }
    return least(least);
  }

  @Override
  public double leastRatio(double[] cost, double[] g, double threshold, int count) {
    DoubleVector none = all(INFINITY);
    DoubleVector floor = all(threshold);
    DoubleVector least = none;
    for (int j = 0; j < count; j += LANES) {
      DoubleVector divisor = load(g, j);
      least = lesser(least, none.blend(load(cost, j).div(divisor), floor.lt(divisor)));
    }
    return least(least);
  }

  @Override
  public int indexOfRatio(double[] cost, double[] g, double threshold, double ratio, int count) {
    DoubleVector wanted = all(ratio);
    int j = 0;
    while (j < count && !load(cost, j).div(load(g, j)).eq(wanted).anyTrue()) {
      j += LANES;
    }
    return PlainKernel.indexOfRatio(cost, g, threshold, ratio, j, count);
  }

  @Override
  public int leastSigned(double[] values, double[] sign, double limit, int count) {
    DoubleVector least = all(limit);
    for (int j = 0; j < count; j += 2 * LANES) {
      DoubleVector s0 = load(values, j).mul(load(sign, j));
      DoubleVector s1 = load(values, j + LANES).mul(load(sign, j + LANES));
      least = lesser(least, lesser(s0, s1));
    }
    double found = least(least);
    return found < limit ? indexOfProduct(values, sign, found, count) : -1;
  }

  private static int indexOfProduct(double[] values, double[] sign, double product, int count) {
    DoubleVector wanted = all(product);
    for (int j = 0; j < count; j += LANES) {
      if (load(values, j).mul(load(sign, j)).eq(wanted).anyTrue()) {
        int at = j;
        while (values[at] * sign[at] != product) {
          at++;
        }
        return at;
      }
    }
    return -1;
  }

  @Override
  public int indexOf(double[] values, int from, int to, double value) {
    DoubleVector wanted = all(value);
    int j = from;
    while (j + LANES <= to && !load(values, j).eq(wanted).anyTrue()) {
      j += LANES;
    }
    for (; j < to; j++) {
      if (values[j] == value) {
        return j;
      }
    }
    return -1;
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
      DoubleVector r0 = all(0);
      DoubleVector r1 = r0;
      DoubleVector t0 = r0;
      DoubleVector t1 = r0;
      int base = a.offset(j);
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        DoubleVector v0 = load(data, at);
        DoubleVector v1 = load(data, at + LANES);
        DoubleVector p = all(rho[i]);
        DoubleVector q = all(tau[i]);
        r0 = multiplyAdd(v0, p, r0);
        r1 = multiplyAdd(v1, p, r1);
        t0 = multiplyAdd(v0, q, t0);
        t1 = multiplyAdd(v1, q, t1);
      }
      DoubleVector back = all(-step);
      DoubleVector length = all(edge);
      multiplyAdd(r0, back, load(estimate, j)).intoArray(estimate, j);
      multiplyAdd(r1, back, load(estimate, j + LANES)).intoArray(estimate, j + LANES);
      edgeWeight(r0, t0, length, load(weight, j)).intoArray(weight, j);
      edgeWeight(r1, t1, length, load(weight, j + LANES)).intoArray(weight, j + LANES);
    }
  }

  private static DoubleVector edgeWeight(
      DoubleVector r, DoubleVector t, DoubleVector edge, DoubleVector weight) {
    DoubleVector updated = multiplyAdd(r, r.mul(edge).sub(t), weight);
    DoubleVector floor = multiplyAdd(r, r, all(1));
    return updated.blend(floor, updated.lt(floor));
  }

  @Override
  public int steepest(
      double[] estimate,
      double[] sign,
      double[] weight,
      double limit,
      double[] scratch,
      int count) {
    DoubleVector zero = all(0);
    DoubleVector bar = all(limit);
    DoubleVector least = zero;
    for (int j = 0; j < count; j += LANES) {
      DoubleVector d = load(estimate, j);
      VectorMask<Double> improving = d.mul(load(sign, j)).lt(bar);
      DoubleVector score = zero.blend(zero.sub(d.mul(d).div(load(weight, j))), improving);
      score.intoArray(scratch, j);
      least = lesser(least, score);
    }
    double found = least(least);
    return found < 0 ? indexOf(scratch, 0, count, found) : -1;
  }

  @Override
  public void multiply(double[] matrix, int stride, int count, double[] x, double[] out) {
    int i = 0;
    for (; i + 4 * LANES <= stride; i += 4 * LANES) {
      multiplyFour(matrix, i, stride, count, x, out);
    }
    for (; i < stride; i += LANES) {
      DoubleVector sum = all(0);
      for (int j = 0; j < count; j++) {
        sum = multiplyAdd(load(matrix, i + j * stride), all(x[j]), sum);
      }
      sum.intoArray(out, i);
    }
  }

  private static void multiplyFour(
      double[] matrix, int i, int stride, int count, double[] x, double[] out) {
    DoubleVector s0 = all(0);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int j = 0; j < count; j++) {
      int at = i + j * stride;
      DoubleVector factor = all(x[j]);
      s0 = multiplyAdd(load(matrix, at), factor, s0);
      s1 = multiplyAdd(load(matrix, at + LANES), factor, s1);
      s2 = multiplyAdd(load(matrix, at + 2 * LANES), factor, s2);
      s3 = multiplyAdd(load(matrix, at + 3 * LANES), factor, s3);
    }
    s0.intoArray(out, i);
    s1.intoArray(out, i + LANES);
    s2.intoArray(out, i + 2 * LANES);
    s3.intoArray(out, i + 3 * LANES);
  }

  @Override
  public void subtractOuter(double[] matrix, int stride, int count, double[] u, double[] v) {
    for (int i = 0; i < stride; i += LANES) {
      DoubleVector piece = all(0).sub(load(u, i));
      for (int j = 0; j < count; j++) {
        int at = i + j * stride;
        multiplyAdd(piece, all(v[j]), load(matrix, at)).intoArray(matrix, at);
      }
    }
  }

  @Override
  public boolean pack(double[][] rows, Tiles into) {
    double[] data = into.data();
    int whole = into.columns() & -WIDTH;
    DoubleVector check = all(0);
    for (int j = 0; j < whole && rows.length > 0; j += 4 * LANES) {
      int base = into.offset(j);
      // JDK 17 allocates a vector that is carried through both loops.
      DoubleVector tile = load(rows[0], j).mul(0);
      for (int i = 0; i < rows.length; i++) {
        double[] row = rows[i];
        int at = base + i * WIDTH;
        DoubleVector v0 = load(row, j);
        DoubleVector v1 = load(row, j + LANES);
        DoubleVector v2 = load(row, j + 2 * LANES);
        DoubleVector v3 = load(row, j + 3 * LANES);
        v0.intoArray(data, at);
        v1.intoArray(data, at + LANES);
        v2.intoArray(data, at + 2 * LANES);
        v3.intoArray(data, at + 3 * LANES);
        // Zero times an entry is NaN unless the entry is finite.
        tile = tile.add(v0.mul(0).mul(v1).mul(v2).mul(v3));
      }
      check = check.add(tile);
    }
    return check.reduceLanes(VectorOperators.ADD) == 0 && PlainKernel.pack(rows, whole, into);
  }

  @Override
  public long read(Tiles a) {
    double[] data = a.data();
    // JDK 17 allocates sums that start from one shared vector.
    DoubleVector s0 = all(0);
    DoubleVector s1 = all(1);
    DoubleVector s2 = all(2);
    DoubleVector s3 = all(3);
    for (int at = 0, end = a.rows() * Tiles.padded(a.columns()); at < end; at += 4 * LANES) {
      s0 = s0.add(load(data, at));
      s1 = s1.add(load(data, at + LANES));
      s2 = s2.add(load(data, at + 2 * LANES));
      s3 = s3.add(load(data, at + 3 * LANES));
    }
    return Double.doubleToRawLongBits(s0.add(s1).add(s2.add(s3)).reduceLanes(VectorOperators.ADD));
  }
}
