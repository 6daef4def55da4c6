package org.skeletonlp.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The passes that the skeleton algorithm and the simplex spend their time in.
 *
 * <p>Lanes run across columns and each column is summed in row order, so on one machine every
 * implementation gives the same numbers, whatever its vector width. Ranges of columns start and end
 * on tile boundaries, and arrays with an entry for each column are {@linkplain Tiles#padded padded}
 * to match. Data must be finite. Where the index of a least value is returned, values that differ
 * only in their last few bits count as equal, and the first is taken.
 */
public interface Kernel {
  /** A short description, such as {@code "simd (256-bit, fma)"}. */
  String name();

  /**
   * Relative estimates: {@code out[start + j - from] = w * cost[j] - y'a_j} for j in [from, to).
   *
   * @param out null if only the least is wanted
   * @return the index in out of the least, or -1 if none is negative
   */
  int price(
      Tiles a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out,
      int start);

  /** Prices into the start of out. */
  default int price(
      Tiles a, int from, int to, double w, double[] cost, double[] y, double @Nullable [] out) {
    return price(a, from, to, w, cost, y, out, 0);
  }

  /**
   * Adds {@code (y'a_j)^2 + (z'a_j)^2}, over the first rows, to {@code sums[j]} for j in [from,
   * to). Two directions share each load, which is what limits a pass over columns in the cache.
   */
  void addSquares(Tiles a, int rows, int from, int to, double[] y, double[] z, double[] sums);

  /**
   * Estimates whose sign is certain: {@code out[j - from]} is the relative estimate of column j if
   * that exceeds a share of the sum of its terms' sizes, and otherwise zero.
   */
  void screen(
      Tiles a, int from, int to, double w, double[] cost, double[] y, double share, double[] out);

  /** As {@link #price}, on plain rows that reach to the end of the range. */
  int priceRows(
      double[][] a, int from, int to, double w, double[] cost, double[] y, double @Nullable [] out);

  /**
   * As {@link #screen}, on plain rows that reach to the end of the range. A column with an entry
   * that is not finite gives zero.
   */
  void screenRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out);

  /**
   * One level of the skeleton's build, fused and in place. For each column, with its first {@code
   * level} rows as its image: {@code g = a[k] / a0[k]}; {@code estimate -= pi'a}; the image becomes
   * {@code a - g * a0}, its last row moves into the place of row k, and g takes that row's place.
   *
   * @param rows how many rows to eliminate in, at least level; pi must be zero from level on
   * @return the least of the new estimates
   */
  double project(
      Tiles a, int level, int rows, int k, double[] a0, double[] pi, double[] g, double[] estimate);

  /**
   * A pivot on a full tableau, with steepest-edge pricing. For each column: {@code r = factor *
   * a[row]}; r becomes {@code a[row]}; {@code a -= r * column}; {@code estimate -= r * step}.
   *
   * @param column the entering column, with a zero for its pivot
   * @return the index of the steepest column with {@code estimate * sharpness < -1}, or -1
   */
  int exchange(
      Tiles a,
      int row,
      double factor,
      double[] column,
      double step,
      double sharpness,
      double[] estimate);

  /** Writes the exponent of each row's largest entry, as {@link Math#getExponent} gives it. */
  void rowExponents(Tiles a, int[] out);

  /**
   * Scales by powers of two: the rows as given, and then each column by its {@link
   * Tiles#enlargement}, which is written to unit.
   *
   * @param into tiles of the same shape, or a itself
   */
  void scale(Tiles a, double[] rowScale, Tiles into, double[] unit);

  /**
   * A descent: {@code out[j] = cost[j] - step * g[j]} for j below count.
   *
   * @return the index of the least, or -1 if none is negative
   */
  int descend(double[] cost, double step, double[] g, double[] out, int count);

  /**
   * The one-dimensional scan: the index of the least {@code cost[j] / g[j] - bar} with {@code g[j]
   * > threshold}, or -1 if none is negative.
   */
  int leastRatio(double[] cost, double[] g, double threshold, double bar, int count);

  /** The index of the least {@code sign[j] * values[j]} if below limit (at most 0), or else -1. */
  int leastSigned(double[] values, double[] sign, double limit, int count);

  /** The first index in [from, to) whose value is at most bar, or -1. The range may be any. */
  int firstAtMost(double[] values, int from, int to, double bar);

  /**
   * Carries steepest-edge pricing over a pivot. With {@code r = rho'a_j}: {@code estimate[j] -=
   * step * r} and {@code weight[j] = max(weight[j] + r * (r * edge - tau'a_j), 1 + r * r)}.
   */
  void updateEdges(
      Tiles a,
      double[] rho,
      double[] tau,
      double step,
      double edge,
      double[] estimate,
      double[] weight);

  /**
   * The index of the largest {@code estimate[j]^2 / weight[j]} among those with {@code sign[j] *
   * estimate[j] < limit}, or -1. Scratch is overwritten.
   */
  int steepest(
      double[] estimate, double[] sign, double[] weight, double limit, double[] scratch, int count);

  /** {@code out = M x}, for count columns of stride entries each; stride is a multiple of 8. */
  void multiply(double[] matrix, int stride, int count, double[] x, double[] out);

  /** {@code M -= u v'}, with M laid out as for {@link #multiply}. */
  void subtractOuter(double[] matrix, int stride, int count, double[] u, double[] v);

  /**
   * Fills tiles with the columns of plain rows, from a given one on.
   *
   * @return whether every entry is finite
   */
  boolean pack(double[][] rows, int from, Tiles into);

  /** Packs from the first column on. */
  default boolean pack(double[][] rows, Tiles into) {
    return pack(rows, 0, into);
  }

  /** Reads the tiles and nothing more: the floor for any pass. Returns a checksum. */
  long read(Tiles a);

  /**
   * Adds {@code x[j - from] * a_j} for j in [from, to). Row i is summed in the {@link Tiles#WIDTH}
   * lanes from {@code i * WIDTH} on, each of which takes the columns at one place of the tiles.
   */
  void addColumns(Tiles a, int from, int to, double[] x, double[] lanes);

  /** The parts of a compensated sum: high, low, the sum of its terms' sizes, and the least size. */
  int SUM_PARTS = 4;

  /**
   * As {@link #addColumns}, in twice the precision. Each row has a run of lanes for each of the
   * {@link #SUM_PARTS}. A term with a zero factor has no size. It goes over the range once for each
   * lane, so the range should fit in the cache.
   *
   * @param tiles the storage of tiles with this many rows; a padded array is one of one row
   */
  void sumProducts(double[] tiles, int rows, int from, int to, double[] x, double[] lanes);
}
