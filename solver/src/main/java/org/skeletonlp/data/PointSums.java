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

  private double[] point = new double[0];
  private double[] lanes = new double[0];

  /** Adds the point's activities to the sums, and its cost to a sum. */
  public void add(Kernel kernel, ProgramData program, Entries x, Sums rows, Sum cost) {
    double[] costs = program.objective().costs();
    if (x.count < MANY
        || x.count < program.columns() / SHARE
        || !(program.matrix() instanceof DenseMatrix dense)) {
      for (int k = 0; k < x.count; k++) {
        if (x.value[k] != 0) {
          program.matrix().accumulate(x.index[k], x.value[k], rows);
          cost.add(costs[x.index[k]], x.value[k]);
        }
      }
      return;
    }
    int padded = Tiles.padded(program.columns());
    point = point.length == padded ? x.expand(point) : x.scatter(new double[padded]);
    sumInLanes(kernel, dense.tiles().data(), program.rows());
    for (int lane = 0; lane < program.rows() * Tiles.WIDTH; lane++) {
      int at = place(lane);
      rows.merge(lane / Tiles.WIDTH, part(at, 0), part(at, 1), part(at, 2), part(at, 3));
    }
    sumInLanes(kernel, costs, 1);
    for (int at = 0; at < Tiles.WIDTH; at++) {
      cost.merge(part(at, 0), part(at, 1), part(at, 2), part(at, 3));
    }
  }

  private void sumInLanes(Kernel kernel, double[] tiles, int rows) {
    int size = rows * Kernel.SUM_PARTS * Tiles.WIDTH;
    lanes = lanes.length < size ? new double[size] : lanes;
    Arrays.fill(lanes, 0, size, 0);
    for (int lane = 0; lane < rows * Tiles.WIDTH; lane++) {
      lanes[place(lane) + 3 * Tiles.WIDTH] = Double.POSITIVE_INFINITY;
    }
    kernel.sumProducts(tiles, rows, point, point.length, lanes);
  }

  private static int place(int lane) {
    return lane / Tiles.WIDTH * Kernel.SUM_PARTS * Tiles.WIDTH + lane % Tiles.WIDTH;
  }

  private double part(int place, int part) {
    return lanes[place + part * Tiles.WIDTH];
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return point.length + lanes.length < 1 << 16;
  }
}
