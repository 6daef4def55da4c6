package org.skeletonlp.bench.measure;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Words;
import org.skeletonlp.kernel.Kernel;

/** The kernel's operations, each bound to data that it can be run on any number of times. */
public enum Operation {
  READ,
  PRICE,
  ESTIMATES,
  PROJECT,
  DESCEND,
  LEAST_RATIO,
  LEAST_SIGNED,
  FIRST_AT_MOST,
  UPDATE_EDGES,
  STEEPEST,
  MULTIPLY,
  SUBTRACT_OUTER,
  PACK;

  /** Sifting prices block by block, so that the estimates stay in cache. */
  private static final int BLOCK = 1024;

  public static Operation parse(String text) {
    return Words.parse(values(), text, "operations");
  }

  /** The extent of the memory that it reads: the matrix, and a row for each vector beside it. */
  Shape reads(Shape shape) {
    int m = shape.rows();
    int n = shape.columns();
    return switch (this) {
      case READ, PACK -> shape;
      case PRICE, ESTIMATES, PROJECT -> new Shape(m + 1, n);
      case UPDATE_EDGES -> new Shape(m + 2, n);
      case FIRST_AT_MOST -> new Shape(1, n);
      case DESCEND, LEAST_RATIO, LEAST_SIGNED -> new Shape(2, n);
      case STEEPEST -> new Shape(3, n);
      case MULTIPLY, SUBTRACT_OUTER -> new Shape(1, m * KernelData.strideFor(m));
    };
  }

  DoubleSupplier bind(Kernel k, KernelData d) {
    return switch (this) {
      case READ -> () -> (double) k.read(d.tiles);
      case PRICE -> () -> price(k, d, null);
      case ESTIMATES -> () -> price(k, d, d.out);
      case PROJECT ->
          () -> k.project(d.tiles, d.rows, d.rows, 0, d.unit, d.small, d.out, d.estimate);
      case DESCEND -> () -> k.descend(d.cost, 0.5, d.g, d.out, d.count);
      case LEAST_RATIO -> () -> k.leastRatio(d.cost, d.g, 1e-9, 100, d.count);
      case LEAST_SIGNED -> () -> k.leastSigned(d.estimate, d.sign, 0, d.count);
      case FIRST_AT_MOST -> () -> k.firstAtMost(d.g, 0, d.count, -Double.MAX_VALUE);
      case UPDATE_EDGES ->
          () -> {
            k.updateEdges(d.tiles, d.small, d.y, 1, 1, d.estimate, d.weight);
            return d.weight[0] + d.estimate[0];
          };
      case STEEPEST -> () -> k.steepest(d.estimate, d.sign, d.weight, 0, d.out, d.count);
      case MULTIPLY ->
          () -> {
            k.multiply(d.square, d.stride, d.rows, d.y, d.product);
            return d.product[0];
          };
      case SUBTRACT_OUTER ->
          () -> {
            k.subtractOuter(d.square, d.stride, d.rows, d.y, d.small);
            return d.square[0];
          };
      case PACK -> () -> k.pack(d.plainRows, d.tiles) ? d.tiles.get(0, 0) : Double.NaN;
    };
  }

  private static double price(Kernel k, KernelData d, double @Nullable [] out) {
    double places = 0;
    for (int from = 0; from < d.count; from += BLOCK) {
      places += k.price(d.tiles, from, Math.min(d.count, from + BLOCK), 1, d.cost, d.y, out);
    }
    return places;
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
