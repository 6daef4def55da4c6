package org.skeletonlp.columns.search;

import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.kernel.Kernel;

/** A source with one parameter. Pricing scans its samples, then refines the promising dips. */
public abstract class ScannedSource implements BuiltInSource {
  static final double ROUNDING = 0x1p-52;

  /** Above this, the noise of a whole scan limits accuracy, so each dip goes by its own. */
  private static final double COARSE = 1e-9;

  /** A small value may itself come of cancelling, so a dip keeps this share of the scan's noise. */
  private static final double LEAST_SHARE = 1e-4;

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

  public Samples samples() {
    return samples;
  }

  @Override
  public void price(Kernel kernel, double costWeight, double[] y, ColumnSink sink) {
    checkRows(rows(), y);
    double[] values = scan(kernel, costWeight, y);
    Shortlist dips = dips(values);
    double noise = ROUNDING * magnitude(costWeight, y);
    Dip dip = new Dip(t -> estimate(samples.blockAt(t), costWeight, y), noise);
    double best = 0;
    // Once enough is offered, only a dip that may beat the best is still worth refining.
    for (int room = 2 * rows() + 16; dips.hope() < (room > 0 ? 0 : best - noise); ) {
      int node = dips.take();
      double here = noise;
      if (costWeight == 0 || noise > COARSE) {
        here =
            Math.max(noise * LEAST_SHARE, ROUNDING * magnitude(samples.block(node), costWeight, y));
      }
      dip.refine(samples, values, node, rise(values, node), here);
      if (dip.isBottomless()) {
        throw Values.fault("the function grows without bound", dip.place());
      }
      if (dip.value() < (room > 0 ? 0 : best)) {
        double place = dip.place();
        double[] block =
            place == samples.place(node) ? samples.block(node) : samples.blockAt(place);
        offerBest(block, place, y, sink);
        best = Math.min(best, dip.value());
        room--;
      }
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

  /** The local minima that may be negative once refined. A list's order serves as its curve. */
  private Shortlist dips(double[] values) {
    Shortlist dips = new Shortlist();
    int last = samples.count() - 1;
    for (int node = 0; node <= last; node++) {
      boolean before = samples.isLinked(node - 1);
      boolean after = samples.isLinked(node);
      boolean alone = !before && !after;
      double value = values[node];
      if (((before || (alone && node > 0)) && values[node - 1] <= value)
          || ((after || (alone && node < last)) && values[node + 1] < value)) {
        continue;
      }
      double hope = value - rise(values, node);
      if (hope < 0) {
        dips.add(node, hope);
      }
    }
    return dips;
  }

  /**
   * How far the values beside a local minimum are above it. Neither a parabola nor a V falls below
   * the node by more than that.
   */
  private double rise(double[] values, int node) {
    boolean before = samples.isLinked(node - 1);
    boolean after = samples.isLinked(node);
    if (!before && !after) {
      return 0;
    }
    int middle = before && after ? node : after ? node + 1 : node - 1;
    double value = values[node];
    return Math.max(
        Math.abs(values[middle] - value),
        Math.max(Math.abs(values[middle - 1] - value), Math.abs(values[middle + 1] - value)));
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
