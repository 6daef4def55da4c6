package org.skeletonlp.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/**
 * Throwaway arguments for every pass. Between them the drills should take each branch of a pass,
 * since the JIT discards its code at the first branch that it has not seen.
 */
final class Drill {
  static final List<BiConsumer<Kernel, Drill>> PASSES =
      List.of(
          (k, d) -> k.price(d.a, 0, d.count, 1, d.cost, d.y, d.rows > 4 ? d.out : null),
          (k, d) -> k.addSquares(d.a, d.rows, 0, d.count, d.y, d.y, d.estimate),
          (k, d) -> k.screen(d.a, 0, d.count, 1, d.cost, d.y, 0.5, d.out),
          (k, d) ->
              k.priceRows(
                  d.arrays, 0, d.columns & -Tiles.WIDTH, 1, d.cost, d.y, d.rows > 4 ? d.out : null),
          (k, d) -> k.screenRows(d.arrays, 0, d.columns & -Tiles.WIDTH, 1, d.cost, d.y, 0.5, d.out),
          (k, d) -> k.project(d.a, d.rows, d.rows, 0, d.y, d.y, d.out, d.estimate),
          (k, d) -> k.exchange(d.a, 0, 1, d.y, d.rows > 8 ? 0 : 9, 1, d.estimate),
          (k, d) -> k.rowExponents(d.a, d.exponents),
          (k, d) -> k.scale(d.a, d.y, d.a, d.out),
          (k, d) -> k.descend(d.cost, 1, d.sign, d.out, d.count),
          (k, d) -> k.leastRatio(d.cost, d.sign, 0, 0, d.count),
          (k, d) -> k.leastSigned(d.cost, d.sign, d.rows > 4 ? -100 : 0, d.count),
          (k, d) -> k.firstAtMost(d.cost, 1, d.columns, d.rows > 4 ? -100 : -2),
          (k, d) -> k.updateEdges(d.a, d.y, d.y, 1, 1, d.estimate, d.weight),
          (k, d) -> k.steepest(d.cost, d.sign, d.weight, 0, d.out, d.count),
          (k, d) -> k.multiply(d.a.data(), d.stride, d.rows, d.y, d.out),
          (k, d) -> k.subtractOuter(d.a.data(), d.stride, d.rows, d.cost, d.y),
          (k, d) -> k.addColumns(d.a, 0, d.count, d.cost, d.lanes),
          (k, d) -> k.sumProducts(d.a.data(), d.rows, 0, d.count, d.cost, d.lanes),
          (k, d) -> k.pack(d.arrays, d.a));

  private final SplittableRandom random = new SplittableRandom(1);
  private final int rows;
  private final int columns;
  private final int count;
  private final int stride;
  private final double[][] arrays;
  private final Tiles a;
  private final double[] entries;
  private final double[] y;
  private final double[] cost;
  private final double[] sign;
  private final double[] estimate;
  private final double[] weight;
  private final double[] out;
  private final double[] lanes;
  private final int[] exponents;

  /** At an optimum no pass finds a column. */
  private Drill(int rows, int columns, int stride, boolean optimal) {
    this.rows = rows;
    this.columns = columns;
    this.stride = stride;
    count = Tiles.padded(columns);
    arrays = new double[rows][];
    Arrays.setAll(arrays, i -> between(-1, 1, columns));
    a = new Tiles(rows, columns);
    Kernels.plain().pack(arrays, a);
    entries = a.data().clone();
    y = between(0.5, 1, rows);
    cost = optimal ? between(rows + 1, rows + 2, count) : between(-3, 3, count);
    sign = between(optimal ? 0 : -1, 1, count);
    estimate = new double[count];
    weight = new double[count];
    out = new double[count];
    lanes = new double[rows * Kernel.SUM_PARTS * Tiles.WIDTH];
    exponents = new int[rows];
  }

  /** Small, since the JIT counts calls and the first thousand are slow. */
  static List<Drill> ofEveryShape() {
    return List.of(
        new Drill(4, 128, 8, false), new Drill(8, 70, 40, false), new Drill(16, 32, 16, true));
  }

  /** Undoes the passes that work in place, whose numbers would otherwise run away. */
  void reset() {
    System.arraycopy(entries, 0, a.data(), 0, entries.length);
    Arrays.fill(estimate, 1);
    Arrays.fill(weight, 1);
  }

  private double[] between(double least, double most, int length) {
    double[] values = new double[length];
    Arrays.setAll(values, j -> random.nextDouble(least, most));
    return values;
  }
}
