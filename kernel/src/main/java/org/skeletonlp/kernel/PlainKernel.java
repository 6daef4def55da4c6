package org.skeletonlp.kernel;

import static org.skeletonlp.kernel.Hardware.multiplyAdd;
import static org.skeletonlp.kernel.Tiles.WIDTH;

import org.jspecify.annotations.Nullable;

/**
 * The kernel in plain Java. The JIT does not vectorise loops as short as a tile, so the passes keep
 * several independent sums in registers instead.
 */
class PlainKernel implements Kernel {
  @Override
  public String name() {
    return "plain";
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
    long mask = Leader.mask(to - from);
    double bar = Leader.bar(-0.0, mask);
    int best = -1;
    double[] data = a.data();
    int rows = a.rows();
    for (int j = from; j < to; j += 8) {
      double s0 = w * cost[j];
      double s1 = w * cost[j + 1];
      double s2 = w * cost[j + 2];
      double s3 = w * cost[j + 3];
      double s4 = w * cost[j + 4];
      double s5 = w * cost[j + 5];
      double s6 = w * cost[j + 6];
      double s7 = w * cost[j + 7];
      int base = a.offset(j);
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        double factor = -y[i];
        s0 = multiplyAdd(data[at], factor, s0);
        s1 = multiplyAdd(data[at + 1], factor, s1);
        s2 = multiplyAdd(data[at + 2], factor, s2);
        s3 = multiplyAdd(data[at + 3], factor, s3);
        s4 = multiplyAdd(data[at + 4], factor, s4);
        s5 = multiplyAdd(data[at + 5], factor, s5);
        s6 = multiplyAdd(data[at + 6], factor, s6);
        s7 = multiplyAdd(data[at + 7], factor, s7);
      }
      int place = start + j - from;
      if (out != null) {
        store(s0, s1, s2, s3, out, place);
        store(s4, s5, s6, s7, out, place + 4);
      }
      if (s0 < bar || s1 < bar || s2 < bar || s3 < bar) {
        bar = Leader.bar(least(s0, s1, s2, s3), mask);
        best = place + Leader.among(s0, s1, s2, bar, mask);
      }
      if (s4 < bar || s5 < bar || s6 < bar || s7 < bar) {
        bar = Leader.bar(least(s4, s5, s6, s7), mask);
        best = place + 4 + Leader.among(s4, s5, s6, bar, mask);
      }
    }
    return best;
  }

  static double least(double s0, double s1, double s2, double s3) {
    return Math.min(Math.min(s0, s1), Math.min(s2, s3));
  }

  static void store(double s0, double s1, double s2, double s3, double[] out, int at) {
    out[at] = s0;
    out[at + 1] = s1;
    out[at + 2] = s2;
    out[at + 3] = s3;
  }

  @Override
  public void addSquares(
      Tiles a, int rows, int from, int to, double[] y, double[] z, double[] sums) {
    double[] data = a.data();
    for (int j = from; j < to; j += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double t0 = 0;
      double t1 = 0;
      double t2 = 0;
      double t3 = 0;
      int base = a.offset(j);
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        s0 = multiplyAdd(data[at], y[i], s0);
        s1 = multiplyAdd(data[at + 1], y[i], s1);
        s2 = multiplyAdd(data[at + 2], y[i], s2);
        s3 = multiplyAdd(data[at + 3], y[i], s3);
        t0 = multiplyAdd(data[at], z[i], t0);
        t1 = multiplyAdd(data[at + 1], z[i], t1);
        t2 = multiplyAdd(data[at + 2], z[i], t2);
        t3 = multiplyAdd(data[at + 3], z[i], t3);
      }
      sums[j] = multiplyAdd(t0, t0, multiplyAdd(s0, s0, sums[j]));
      sums[j + 1] = multiplyAdd(t1, t1, multiplyAdd(s1, s1, sums[j + 1]));
      sums[j + 2] = multiplyAdd(t2, t2, multiplyAdd(s2, s2, sums[j + 2]));
      sums[j + 3] = multiplyAdd(t3, t3, multiplyAdd(s3, s3, sums[j + 3]));
    }
  }

  @Override
  public void screen(
      Tiles a, int from, int to, double w, double[] cost, double[] y, double share, double[] out) {
    double[] data = a.data();
    int rows = a.rows();
    for (int j = from; j < to; j += 2) {
      double s0 = cost[j] * w;
      double s1 = cost[j + 1] * w;
      double t0 = Math.abs(s0) + Double.MIN_NORMAL;
      double t1 = Math.abs(s1) + Double.MIN_NORMAL;
      for (int i = 0, at = a.offset(j); i < rows; i++, at += WIDTH) {
        s0 = multiplyAdd(data[at], -y[i], s0);
        s1 = multiplyAdd(data[at + 1], -y[i], s1);
        t0 = multiplyAdd(Math.abs(data[at]), Math.abs(y[i]), t0);
        t1 = multiplyAdd(Math.abs(data[at + 1]), Math.abs(y[i]), t1);
      }
      out[j - from] = t0 * share < Math.abs(s0) ? s0 : 0;
      out[j - from + 1] = t1 * share < Math.abs(s1) ? s1 : 0;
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
    double inverse = 1 / a0[k];
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < count; j += 2) {
      int base = a.offset(j);
      double g0 = data[base + k * WIDTH] * inverse;
      double g1 = data[base + k * WIDTH + 1] * inverse;
      double s0 = estimate[j];
      double s1 = estimate[j + 1];
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        double v0 = data[at];
        double v1 = data[at + 1];
        s0 = multiplyAdd(v0, -pi[i], s0);
        s1 = multiplyAdd(v1, -pi[i], s1);
        data[at] = multiplyAdd(g0, -a0[i], v0);
        data[at + 1] = multiplyAdd(g1, -a0[i], v1);
      }
      data[base + k * WIDTH] = data[base + (level - 1) * WIDTH];
      data[base + k * WIDTH + 1] = data[base + (level - 1) * WIDTH + 1];
      data[base + (level - 1) * WIDTH] = g0;
      data[base + (level - 1) * WIDTH + 1] = g1;
      g[j] = g0;
      g[j + 1] = g1;
      estimate[j] = s0;
      estimate[j + 1] = s1;
      // A branch that is rarely taken costs less than Math.min.
      if (s0 < least || s1 < least) {
        least = Math.min(s0, s1);
      }
    }
    return least;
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
    return PlainTableau.exchange(a, row, factor, column, step, sharpness, estimate);
  }

  @Override
  public void rowExponents(Tiles a, int[] out) {
    PlainTableau.rowExponents(a, out);
  }

  @Override
  public void scale(Tiles a, double[] rowScale, Tiles into, double[] unit) {
    PlainTableau.scale(a, rowScale, into, unit);
  }

  @Override
  public int descend(double[] cost, double step, double[] g, double[] out, int count) {
    for (int j = 0; j < count; j++) {
      out[j] = multiplyAdd(g[j], -step, cost[j]);
    }
    return Leader.among(out, count);
  }

  @Override
  public int leastRatio(double[] cost, double[] g, double threshold, double bar, int count) {
    long mask = Leader.mask(count);
    double least = Leader.bar(-0.0, mask);
    int best = -1;
    for (int j = 0; j < count; j++) {
      double excess = cost[j] / g[j] - bar;
      // One test of both conditions, because each alone is hard to predict.
      if (Math.max(excess - least, threshold - g[j]) < 0) {
        least = Leader.bar(excess, mask);
        best = j;
      }
    }
    return best;
  }

  @Override
  public int leastSigned(double[] values, double[] sign, double limit, int count) {
    long mask = Leader.mask(count);
    double bar = Leader.bar(-0.0, mask);
    int best = -1;
    for (int j = 0; j < count; j++) {
      double value = sign[j] * values[j];
      if (value < bar) {
        bar = Leader.bar(value, mask);
        best = j;
      }
    }
    return best >= 0 && sign[best] * values[best] < limit ? best : -1;
  }

  @Override
  public int firstAtMost(double[] values, int from, int to, double bar) {
    return scanForAtMost(values, from, to, bar);
  }

  static int scanForAtMost(double[] values, int from, int to, double bar) {
    for (int j = from; j < to; j++) {
      if (values[j] <= bar) {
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
    for (int j = 0; j < count; j += 4) {
      double r0 = 0;
      double r1 = 0;
      double r2 = 0;
      double r3 = 0;
      double t0 = 0;
      double t1 = 0;
      double t2 = 0;
      double t3 = 0;
      int base = a.offset(j);
      for (int i = 0; i < rows; i++) {
        int at = base + i * WIDTH;
        double p = rho[i];
        double q = tau[i];
        r0 = multiplyAdd(data[at], p, r0);
        t0 = multiplyAdd(data[at], q, t0);
        r1 = multiplyAdd(data[at + 1], p, r1);
        t1 = multiplyAdd(data[at + 1], q, t1);
        r2 = multiplyAdd(data[at + 2], p, r2);
        t2 = multiplyAdd(data[at + 2], q, t2);
        r3 = multiplyAdd(data[at + 3], p, r3);
        t3 = multiplyAdd(data[at + 3], q, t3);
      }
      updateEdge(j, r0, t0, step, edge, estimate, weight);
      updateEdge(j + 1, r1, t1, step, edge, estimate, weight);
      updateEdge(j + 2, r2, t2, step, edge, estimate, weight);
      updateEdge(j + 3, r3, t3, step, edge, estimate, weight);
    }
  }

  private static void updateEdge(
      int j, double r, double t, double step, double edge, double[] estimate, double[] weight) {
    estimate[j] = multiplyAdd(r, -step, estimate[j]);
    double updated = multiplyAdd(r, r * edge - t, weight[j]);
    double floor = multiplyAdd(r, r, 1);
    weight[j] = updated < floor ? floor : updated;
  }

  @Override
  public int steepest(
      double[] estimate,
      double[] sign,
      double[] weight,
      double limit,
      double[] scratch,
      int count) {
    for (int j = 0; j < count; j++) {
      scratch[j] = estimate[j] * estimate[j] / weight[j];
    }
    int best = -1;
    double largest = 0;
    for (int j = 0; j < count; j++) {
      // One test of both conditions, because each alone is hard to predict.
      double score = Math.copySign(scratch[j], limit - sign[j] * estimate[j]);
      if (score > largest && sign[j] * estimate[j] < limit) {
        largest = score;
        best = j;
      }
    }
    return best;
  }

  @Override
  public void multiply(double[] matrix, int stride, int count, double[] x, double[] out) {
    for (int i = 0; i < stride; i += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int j = 0, at = i; j < count; j++, at += stride) {
        s0 = multiplyAdd(matrix[at], x[j], s0);
        s1 = multiplyAdd(matrix[at + 1], x[j], s1);
        s2 = multiplyAdd(matrix[at + 2], x[j], s2);
        s3 = multiplyAdd(matrix[at + 3], x[j], s3);
      }
      out[i] = s0;
      out[i + 1] = s1;
      out[i + 2] = s2;
      out[i + 3] = s3;
    }
  }

  @Override
  public void subtractOuter(double[] matrix, int stride, int count, double[] u, double[] v) {
    for (int j = 0; j < count; j++) {
      double factor = -v[j];
      for (int i = 0, at = j * stride; i < stride; i += 4, at += 4) {
        matrix[at] = multiplyAdd(u[i], factor, matrix[at]);
        matrix[at + 1] = multiplyAdd(u[i + 1], factor, matrix[at + 1]);
        matrix[at + 2] = multiplyAdd(u[i + 2], factor, matrix[at + 2]);
        matrix[at + 3] = multiplyAdd(u[i + 3], factor, matrix[at + 3]);
      }
    }
  }

  @Override
  public boolean pack(double[][] rows, int from, Tiles into) {
    return packRest(rows, from, 0, into);
  }

  /** Goes on packing at a tile boundary. */
  static boolean packRest(double[][] rows, int from, int done, Tiles into) {
    double[] data = into.data();
    int columns = into.columns();
    for (int j = done; j < columns; j += WIDTH) {
      int width = Math.min(WIDTH, columns - j);
      int base = into.offset(j);
      for (int i = 0; i < rows.length; i++) {
        System.arraycopy(rows[i], from + j, data, base + i * WIDTH, width);
      }
      // Zero times an entry is NaN unless the entry is finite.
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int at = base, end = base + rows.length * WIDTH; at < end; at += 4) {
        s0 += 0 * data[at];
        s1 += 0 * data[at + 1];
        s2 += 0 * data[at + 2];
        s3 += 0 * data[at + 3];
      }
      if (s0 + s1 + s2 + s3 != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long read(Tiles a) {
    double[] data = a.data();
    long bits = 0;
    for (int at = 0, end = a.rows() * Tiles.padded(a.columns()); at < end; at++) {
      bits ^= Double.doubleToRawLongBits(data[at]);
    }
    return bits;
  }

  @Override
  public void addColumns(Tiles a, int from, int to, double[] x, double[] lanes) {
    double[] data = a.data();
    for (int j = from, at = a.offset(from); j < to; j += WIDTH) {
      for (int lane = 0; lane < a.rows() * WIDTH; lane += WIDTH, at += WIDTH) {
        for (int k = 0; k < WIDTH; k++) {
          lanes[lane + k] = multiplyAdd(data[at + k], x[j - from + k], lanes[lane + k]);
        }
      }
    }
  }

  @Override
  public void sumProducts(double[] tiles, int rows, int from, int to, double[] x, double[] lanes) {
    for (int place = 0; place < rows * WIDTH; place++) {
      int k = place & (WIDTH - 1);
      int lane = (place - k) * SUM_PARTS + k;
      double high = lanes[lane];
      double low = lanes[lane + WIDTH];
      double sizes = lanes[lane + 2 * WIDTH];
      double least = lanes[lane + 3 * WIDTH];
      for (int j = k, at = from * rows + place; j < to - from; j += WIDTH, at += rows * WIDTH) {
        double term = tiles[at] * x[j];
        double next = high + term;
        double taken = next - high;
        double lost = (high - (next - taken)) + (term - taken);
        high = next;
        low += lost + Hardware.productError(tiles[at], x[j], term);
        sizes += Math.abs(term);
        if (Math.abs(term) < least && tiles[at] != 0 && x[j] != 0) {
          least = Math.abs(term);
        }
      }
      lanes[lane] = high;
      lanes[lane + WIDTH] = low;
      lanes[lane + 2 * WIDTH] = sizes;
      lanes[lane + 3 * WIDTH] = least;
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
    return PlainRows.priceRows(a, from, to, w, cost, y, out);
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
    PlainRows.screenRows(a, from, to, w, cost, y, share, out);
  }
}
