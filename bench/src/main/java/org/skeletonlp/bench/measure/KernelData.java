package org.skeletonlp.bench.measure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;

/** The arguments of every kernel operation at one shape. */
final class KernelData {
  final int rows;
  final int count;
  final double[][] plainRows;
  final Tiles tiles;
  final double[] cost;
  final double[] g;
  final double[] sign;
  final double[] weight;
  final double[] estimate;
  final double[] out;
  final double[] y;
  final double[] small;

  /** Projecting along a unit vector again and again leaves the numbers of ordinary size. */
  final double[] unit;

  final int stride;
  final double[] square;
  final double[] product;

  KernelData(Shape shape) {
    SplittableRandom random = new SplittableRandom(1);
    DenseLp lp = Family.RANDOM.generate(shape, 0);
    rows = shape.rows();
    count = Tiles.padded(shape.columns());
    plainRows = lp.a();
    tiles = new Tiles(rows, shape.columns());
    Kernels.simd().pack(plainRows, tiles);
    cost = Arrays.copyOf(lp.c(), count);
    g = Family.gaussians(count, random);
    sign = Arrays.stream(g).map(Math::signum).toArray();
    weight = random.doubles(count, 1, 2).toArray();
    estimate = Family.gaussians(count, random);
    out = new double[count];
    stride = strideFor(rows);
    y = Family.gaussians(stride, random);
    small = random.doubles(stride, 1e-9, 2e-9).toArray();
    unit = new double[rows];
    unit[0] = 1;
    square = Family.gaussians(stride * rows, random);
    product = new double[stride];
  }

  static int strideFor(int rows) {
    return (rows + 7) & -8;
  }
}
