package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;

/** One column at each place. Its samples carry the cost as a last row. */
public final class CurveSource extends ScannedSource {
  private final double leastCost;

  public CurveSource(Samples samples, double leastCost) {
    super(samples);
    this.leastCost = leastCost;
  }

  /** Scans valid functions. */
  public static CurveSource of(
      Domain domain, DoubleFunction<double[]> column, DoubleUnaryOperator cost, double leastCost) {
    int rows = column.apply(Values.start(domain)).length;
    DoubleFunction<double[]> blocks = t -> Values.append(column.apply(t), cost.applyAsDouble(t));
    return new CurveSource(Samples.scan(rows + 1, domain, blocks), leastCost);
  }

  /** Copies valid columns. */
  public static CurveSource of(double[][] columns, double[] costs) {
    int rows = columns[0].length;
    Samples samples =
        Samples.list(rows + 1, costs.length, j -> Values.append(columns[j], costs[j]));
    return new CurveSource(samples, samples.lowest(rows));
  }

  @Override
  ScannedSource on(Samples other) {
    return new CurveSource(other, leastCost);
  }

  @Override
  public int rows() {
    return samples.height() - 1;
  }

  @Override
  public double leastCost() {
    return leastCost;
  }

  @Override
  double[] scan(Kernel kernel, double costWeight, double[] y) {
    return scan(kernel, samples.tiles(), costWeight, y);
  }

  /** Prices tiles whose last row is the cost. */
  static double[] scan(Kernel kernel, Tiles tiles, double costWeight, double[] y) {
    double[] values = new double[Tiles.padded(tiles.columns())];
    kernel.price(tiles, 0, values.length, 0, values, Values.append(y, -costWeight), values);
    return values;
  }

  @Override
  double estimate(double[] block, double costWeight, double[] y) {
    return estimateOf(block, costWeight, y);
  }

  static double estimateOf(double[] block, double costWeight, double[] y) {
    double value = costWeight * block[y.length];
    for (int i = 0; i < y.length; i++) {
      value -= y[i] * block[i];
    }
    return value;
  }

  @Override
  double magnitude(double costWeight, double[] y) {
    return magnitude(samples, costWeight, y);
  }

  @Override
  double magnitude(double[] block, double costWeight, double[] y) {
    double sum = Math.abs(costWeight * block[y.length]);
    for (int i = 0; i < y.length; i++) {
      sum += Math.abs(y[i] * block[i]);
    }
    return sum;
  }

  static double magnitude(Samples samples, double costWeight, double[] y) {
    double sum = Math.abs(costWeight) * samples.size(y.length);
    for (int i = 0; i < y.length; i++) {
      sum += Math.abs(y[i]) * samples.size(i);
    }
    return sum;
  }

  @Override
  void offerBest(double[] block, double place, double[] y, ColumnSink sink) {
    offerSeeds(block, place, sink);
  }

  @Override
  void offerSeeds(double[] block, double place, ColumnSink sink) {
    sink.offer(block[rows()], Arrays.copyOf(block, rows()), place);
  }

  @Override
  int seedsForEachNode() {
    return 1;
  }
}
