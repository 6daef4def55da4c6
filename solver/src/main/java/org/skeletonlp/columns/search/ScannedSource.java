package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.numerics.Tolerance;

/** A source with one parameter. Pricing scans its samples, then refines the promising dips. */
public abstract class ScannedSource implements BuiltInSource {
  static final double ROUNDING = Tolerance.EPSILON;

  final Samples samples;

  ScannedSource(Samples samples) {
    this.samples = samples;
  }

  /** The height of the columns that are offered. */
  public abstract int rows();

  /** The least estimate at each node. The array may be longer. */
  abstract double[] scan(Kernel kernel, double costWeight, double[] y);

  /** The least estimate among a block's columns. */
  abstract double estimate(double[] block, double costWeight, double[] y);

  /** A bound on the terms that are summed in an estimate. */
  abstract double magnitude(double costWeight, double[] y);

  /** The same for one block. */
  abstract double magnitude(double[] block, double costWeight, double[] y);

  /** Offers the column that has a block's least estimate. */
  abstract void offerBest(double[] block, double place, double[] y, ColumnSink sink);

  /** Offers columns that span a block. */
  abstract void offerSeeds(double[] block, double place, ColumnSink sink);

  abstract int seedsForEachNode();

  /** The same columns on other samples of the same function. */
  abstract ScannedSource on(Samples other);

  @Override
  public BuiltInSource finer(List<WeightedColumn> chosen) {
    if (!samples.hasCells()) {
      return this;
    }
    double[] places = new double[chosen.size()];
    Arrays.setAll(places, k -> chosen.get(k).parameter()[0]);
    Arrays.sort(places);
    Samples finer = samples.finer(places);
    return finer == samples ? this : on(finer);
  }

  public Samples samples() {
    return samples;
  }

  @Override
  public void price(Kernel kernel, double costWeight, double[] y, ColumnSink sink) {
    checkRows(rows(), y);
    double noise = ROUNDING * magnitude(costWeight, y);
    IntToDoubleFunction noiseAt =
        node ->
            costWeight == 0 || noise > Tolerance.COARSE_SCAN
                ? Math.max(
                    noise * Tolerance.DIP_NOISE,
                    ROUNDING * magnitude(samples.block(node), costWeight, y))
                : noise;
    DoubleUnaryOperator estimate = t -> estimate(samples.blockAt(t), costWeight, y);
    Dips dips = new Dips(samples, scan(kernel, costWeight, y));
    for (Dips.Found dip : dips.negative(estimate, 2 * rows() + 16, noise, noiseAt)) {
      offerBest(samples.blockAt(dip), dip.place(), y, sink);
    }
  }

  @Override
  public boolean areNeighbours(double[] one, double[] other) {
    return one[0] == other[0]
        || samples.areNeighbours(Math.min(one[0], other[0]), Math.max(one[0], other[0]));
  }

  static void checkRows(int rows, double[] y) {
    if (y.length != rows) {
      throw new IllegalArgumentException(
          "the source's columns have " + rows + " entries, but there are " + y.length + " rows");
    }
  }

  @Override
  public void seed(int count, ColumnSink sink) {
    int last = samples.count() - 1;
    // An even number of gaps puts a seed in the middle.
    int gaps = Math.min(last, Math.max(2, count / seedsForEachNode() & -2));
    for (int k = 0; k <= gaps; k++) {
      int node = k == 0 ? 0 : (int) ((long) k * last / gaps);
      offerSeeds(samples.block(node), samples.place(node), sink);
    }
  }
}
