package org.skeletonlp.data;

import java.util.Arrays;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/**
 * Multiplies a point by a program's matrix and costs in extended precision. A point with many
 * entries, as boxed columns give, goes through the kernel, which forms the same compensated sums in
 * lanes. Reusable.
 */
public final class PointSums {
  /** With fewer entries, or a smaller share of the columns, the lanes do not pay. */
  private static final int MANY = 512;

  private static final int SHARE = 8;

  /** The columns that the kernel takes at a time. */
  private static final int BLOCK = 512;

  private final double[] costLanes = new double[Kernel.SUM_PARTS * Tiles.WIDTH];
  private double[] rowLanes = new double[0];
  private double[] block = new double[0];
  private double[] point = new double[0];

  @SuppressWarnings("UnusedVariable") // Keeps the JIT from dropping the reads of fetch.
  private long fetched;

  /** Adds the point's activities to the sums, and its cost to a sum. */
  public void add(Kernel kernel, ProgramData program, Entries x, Sums rows, Sum cost) {
    if (x.count < MANY
        || x.count < program.columns() / SHARE
        || !(program.matrix() instanceof DenseMatrix)) {
      for (int k = 0; k < x.count; k++) {
        addColumn(program, x.index[k], x.value[k], rows, cost);
      }
      return;
    }
    int columns = program.columns();
    point = point.length == columns ? x.expand(point) : x.scatter(new double[columns]);
    begin(program);
    addRange(kernel, program, 0, columns, point, rows, cost);
    end(program, rows, cost);
  }

  /** Adds a multiple of one column. */
  public static void addColumn(ProgramData program, int j, double x, Sums rows, Sum cost) {
    if (x != 0) {
      program.matrix().accumulate(j, x, rows);
      cost.add(program.objective().costs()[j], x);
    }
  }

  /** Starts on a point that is given range by range. */
  public void begin(ProgramData program) {
    int size = program.rows() * costLanes.length;
    rowLanes = rowLanes.length == size ? rowLanes : new double[size];
    block = block.length == 0 ? new double[BLOCK] : block;
    clear(rowLanes);
    clear(costLanes);
  }

  private static void clear(double[] lanes) {
    for (int at = 0; at < lanes.length; at += Kernel.SUM_PARTS * Tiles.WIDTH) {
      Arrays.fill(lanes, at, at + 3 * Tiles.WIDTH, 0);
      Arrays.fill(lanes, at + 3 * Tiles.WIDTH, at + 4 * Tiles.WIDTH, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Takes the values {@code x[j - from]} of a range that starts on a tile boundary. The sums are
   * whole only after {@link #end}.
   */
  public void addRange(
      Kernel kernel, ProgramData program, int from, int to, double[] x, Sums rows, Sum cost) {
    if (!(program.matrix() instanceof DenseMatrix dense)) {
      for (int j = from; j < to; j++) {
        addColumn(program, j, x[j - from], rows, cost);
      }
      return;
    }
    for (int start = from; start < to; start += BLOCK) {
      int size = Math.min(BLOCK, to - start);
      int end = start + Tiles.padded(size);
      System.arraycopy(x, start - from, block, 0, size);
      Arrays.fill(block, size, end - start, 0);
      fetch(dense.tiles(), start, end);
      kernel.sumProducts(dense.tiles().data(), program.rows(), start, end, block, rowLanes);
      kernel.sumProducts(program.objective().costs(), 1, start, end, block, costLanes);
    }
  }

  /** Reads a block in order, which brings it into the cache sooner than the kernel's strides. */
  private void fetch(Tiles tiles, int from, int to) {
    double[] data = tiles.data();
    long bits = 0;
    for (int at = from * tiles.rows(), end = to * tiles.rows(); at < end; at += 8) {
      bits ^= Double.doubleToRawLongBits(data[at]);
    }
    fetched ^= bits;
  }

  /** Adds what the lanes hold to the sums. */
  public void end(ProgramData program, Sums rows, Sum cost) {
    int width = Tiles.WIDTH;
    for (int k = 0; k < width; k++) {
      double[] parts = rowLanes;
      for (int i = 0, at = k; i < program.rows(); i++, at += costLanes.length) {
        rows.merge(i, parts[at], parts[at + width], parts[at + 2 * width], parts[at + 3 * width]);
      }
      parts = costLanes;
      cost.merge(parts[k], parts[k + width], parts[k + 2 * width], parts[k + 3 * width]);
    }
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return point.length + rowLanes.length < 1 << 16;
  }
}
