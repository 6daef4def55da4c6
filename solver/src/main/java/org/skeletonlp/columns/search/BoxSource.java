package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.skeletonlp.columns.Box;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.ColumnSourceException;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;

/** One column at each point of a box. Pricing scans a lattice, then refines the promising dips. */
public final class BoxSource implements BuiltInSource {
  /** A finer lattice has about twice the nodes, unless that is more than this many numbers. */
  private static final int MOST_FINER_ENTRIES = 1 << 22;

  private final double[] lower;
  private final double[] upper;
  private final int steps;
  private final int rows;
  private final Function<double[], double[]> column;
  private final ToDoubleFunction<double[]> cost;
  private final Samples lattice;

  /** Whether this lattice is the one that checks another, so that none follows it. */
  private final boolean finest;

  public BoxSource(Box box, Function<double[], double[]> column, ToDoubleFunction<double[]> cost) {
    this(box.lower(), box.upper(), box.resolution(), column, cost, false);
  }

  private BoxSource(
      double[] lower,
      double[] upper,
      int steps,
      Function<double[], double[]> column,
      ToDoubleFunction<double[]> cost,
      boolean finest) {
    this.lower = lower;
    this.upper = upper;
    this.steps = steps;
    this.finest = finest;
    this.column = column;
    this.cost = cost;
    double[] first = column.apply(lower.clone());
    rows = first == null ? 0 : first.length;
    double nodes = Math.pow(steps + 1, lower.length);
    if (nodes * (rows + 1) > Tiles.MAX_ENTRIES / 8.0) {
      throw new IllegalArgumentException(
          "a scan of " + (long) nodes + " points is too large; lower the resolution");
    }
    lattice = Samples.list(rows + 1, (int) nodes, node -> blockAt(point(node)));
  }

  public int rows() {
    return rows;
  }

  @Override
  public BuiltInSource finer(List<WeightedColumn> chosen) {
    if (finest || 2L * lattice.count() * (rows + 1) > MOST_FINER_ENTRIES) {
      return this;
    }
    int more = (int) Math.ceil(steps * Math.pow(2, 1.0 / lower.length));
    return new BoxSource(lower, upper, more, column, cost, true);
  }

  private double[] point(int node) {
    double[] point = new double[lower.length];
    for (int axis = 0, rest = node; axis < point.length; axis++, rest /= steps + 1) {
      int step = rest % (steps + 1);
      double side = upper[axis] - lower[axis];
      point[axis] = step == steps ? upper[axis] : lower[axis] + side * ((double) step / steps);
    }
    return point;
  }

  private double[] blockAt(double[] point) {
    double[] entries = column.apply(point.clone());
    double price = cost.applyAsDouble(point.clone());
    String flaw =
        Double.isFinite(price) ? Values.flaw("the column", entries, rows) : "the cost is " + price;
    if (flaw != null) {
      throw new ColumnSourceException(flaw + " at " + Arrays.toString(point), null);
    }
    return Values.append(entries, price);
  }

  @Override
  public void price(Kernel kernel, double costWeight, double[] y, ColumnSink sink) {
    ScannedSource.checkRows(rows, y);
    double[] values = CurveSource.scan(kernel, lattice.tiles(), costWeight, y);
    Shortlist dips = new Shortlist();
    for (int node = 0; node < lattice.count(); node++) {
      double hope = hope(values, node);
      if (hope < 0) {
        dips.add(node, hope);
      }
    }
    double noise = ScannedSource.ROUNDING * CurveSource.magnitude(lattice, costWeight, y);
    Basin basin =
        new Basin(p -> CurveSource.estimateOf(blockAt(p), costWeight, y), lower, upper, noise);
    double best = 0;
    for (int room = 2 * rows + 16; dips.hope() < (room > 0 ? 0 : best - 8 * noise); ) {
      int node = dips.take();
      basin.refine(point(node), values[node], 1.0 / steps);
      if (basin.value() < (room > 0 ? 0 : best)) {
        offer(blockAt(basin.place()), basin.place(), sink);
        best = Math.min(best, basin.value());
        room--;
      }
    }
  }

  @Override
  public boolean areNeighbours(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(k -> Math.abs(one[k] - other[k]) <= (upper[k] - lower[k]) / steps);
  }

  /** How low a node that is least along every axis may fall when refined; else infinity. */
  private double hope(double[] values, int node) {
    double value = values[node];
    double hope = value;
    for (int axis = 0, stride = 1; axis < lower.length; axis++, stride *= steps + 1) {
      int step = node / stride % (steps + 1);
      if ((step > 0 && values[node - stride] <= value)
          || (step < steps && values[node + stride] < value)) {
        return Double.POSITIVE_INFINITY;
      }
      int middle = step == 0 ? node + stride : step == steps ? node - stride : node;
      double highest = Math.max(values[middle - stride], values[middle + stride]);
      hope -= Math.max(highest, values[middle]) - value;
    }
    return hope;
  }

  @Override
  public void seed(int count, ColumnSink sink) {
    int axes = lower.length;
    int gaps = (int) Math.min(steps, Math.max(2, Math.pow(count, 1.0 / axes)));
    int seeds = (int) Math.pow(gaps + 1, axes);
    for (int seed = 0; seed < seeds; seed++) {
      int node = 0;
      for (int axis = 0, rest = seed; axis < axes; axis++, rest /= gaps + 1) {
        node = node * (steps + 1) + rest % (gaps + 1) * steps / gaps;
      }
      offer(lattice.block(node), point(node), sink);
    }
  }

  private void offer(double[] block, double[] point, ColumnSink sink) {
    sink.offer(block[rows], Arrays.copyOf(block, rows), point);
  }
}
