package org.skeletonlp.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;

/**
 * The caller's own rows. A pass to check the entries would cost as much as a good part of the
 * solve, so each is checked where it is used. One that is not finite makes its column's sign
 * uncertain, which has the judge use it.
 */
public final class BorrowedMatrix implements Matrix {
  /** So many entries stay in a near cache between passes. */
  private static final long CACHED = 1 << 17;

  private final double[][] a;
  private final int columns;
  private @Nullable SparseMatrix compressed;

  @SuppressWarnings("UnusedVariable") // Keeps the JIT from dropping the reads of fetch.
  private long fetched;

  BorrowedMatrix(double[][] rows, int columns) {
    a = rows.clone();
    this.columns = columns;
  }

  /** Checks every entry, for a claim that rests on only a few. */
  public void checkAll() {
    Checks.entries(a);
  }

  @Override
  public int rows() {
    return a.length;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public long entries() {
    return (long) a.length * columns;
  }

  @Override
  public double entry(int row, int column) {
    double entry = a[row][column];
    Checks.entry(row, column, entry);
    return entry;
  }

  @Override
  public int price(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    int whole = Math.min(to, columns & -Tiles.WIDTH);
    int best = from < whole ? kernel.priceRows(a, from, whole, w, cost, y, out) : -1;
    double least =
        best < 0 || whole == to ? 0 : Math.min(0, w * cost[from + best] - dot(from + best, y));
    for (int j = Math.max(from, whole); j < to; j++) {
      double estimate = j < columns ? w * cost[j] - dot(j, y) : 0;
      if (out != null) {
        out[j - from] = estimate;
      }
      if (estimate < least) {
        least = estimate;
        best = j - from;
      }
    }
    return best;
  }

  /** The columns after the last whole tile are left uncertain. */
  @Override
  public void screen(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out) {
    int whole = Math.max(from, Math.min(to, columns & -Tiles.WIDTH));
    if (entries() > CACHED) {
      fetch(from, whole);
    }
    kernel.screenRows(a, from, whole, w, cost, y, share, out);
    Arrays.fill(out, whole - from, to - from, 0);
  }

  /** Threads that race here make equal copies, whose fields are final. */
  @Override
  public SparseMatrix sparse() {
    SparseMatrix known = compressed;
    if (known == null) {
      compressed = known = SparseMatrix.gather(rows(), columns, this::entry);
    }
    return known;
  }

  /** Reads a range row by row, which memory serves sooner than the kernel's strides. */
  private void fetch(int from, int to) {
    long bits = 0;
    for (double[] row : a) {
      for (int j = from; j < to; j += 8) {
        bits ^= Double.doubleToRawLongBits(row[j]);
      }
    }
    fetched ^= bits;
  }
}
