package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;

/**
 * The columns {@code U(t) g} of cost 1, for all g in a unit ball. A column's parameter is its place
 * followed by g. The best g has a closed form, and its {@code y'a} is the dual norm of {@code U'y}.
 *
 * <p>U may be several copies of the sampled block down a diagonal, as an L-optimal design needs;
 * the block is then stored once.
 */
public final class BallSource extends ScannedSource {
  private final Norm norm;
  private final int copies;

  public BallSource(Samples samples, Norm norm, int copies) {
    super(samples);
    this.norm = norm;
    this.copies = copies;
  }

  /** Validates and copies a list of matrices with equally many rows. */
  public static Samples samplesOf(List<double[][]> matrices) {
    double[][][] all = matrices.toArray(new double[0][][]);
    if (all.length == 0 || all[0].length == 0) {
      throw new IllegalArgumentException("at least one matrix with at least one row is needed");
    }
    int rows = all[0].length;
    return Samples.list(rows, all.length, k -> Values.flatten("matrix " + k, all[k], rows));
  }

  /** Scans a matrix function, which is held to the shape that it has at the domain's start. */
  public static Samples samplesOf(Domain domain, DoubleFunction<double[][]> matrix) {
    double start = Values.start(domain);
    double[][] first = matrix.apply(start);
    if (first == null || first.length == 0) {
      throw Values.fault("U is empty", start);
    }
    int rows = first.length;
    int width = first[0].length;
    DoubleFunction<double[]> blocks =
        t -> {
          double[][] value = matrix.apply(t);
          if (value == null || value.length != rows || value[0].length != width) {
            throw Values.fault("U is not " + rows + " x " + width, t);
          }
          try {
            return Values.flatten("U", value, rows);
          } catch (IllegalArgumentException e) {
            throw Values.fault(e.getMessage() + ",", t);
          }
        };
    return Samples.scan(rows, domain, blocks);
  }

  public Norm norm() {
    return norm;
  }

  @Override
  ScannedSource on(Samples other) {
    return new BallSource(other, norm, copies);
  }

  @Override
  public int rows() {
    return samples.height() * copies;
  }

  @Override
  public double leastCost() {
    return 1;
  }

  /** The dual norm of {@code U'y} at a place. */
  public double reach(double place, double[] y) {
    return -estimate(samples.blockAt(place), 0, y);
  }

  /** {@code U'y} at a place. */
  public double[] projection(double place, double[] y) {
    return projection(samples.blockAt(place), y);
  }

  /** {@code U g} at a place. */
  public double[] image(double place, double[] g) {
    return image(samples.blockAt(place), g);
  }

  @Override
  double[] scan(Kernel kernel, double costWeight, double[] y) {
    Tiles tiles = samples.tiles();
    int height = samples.height();
    int count = samples.count();
    double[] products = new double[Tiles.padded(tiles.columns())];
    if (copies == 1 && tiles.columns() == count) {
      kernel.price(tiles, 0, products.length, 0, products, y, products);
      for (int node = 0; node < count; node++) {
        products[node] = costWeight - Math.abs(products[node]);
      }
      return products;
    }
    double[] values = new double[count];
    for (int copy = 0; copy < copies; copy++) {
      double[] part = Arrays.copyOfRange(y, copy * height, (copy + 1) * height);
      kernel.price(tiles, 0, products.length, 0, products, part, products);
      for (int node = 0, column = 0; node < count; node++) {
        for (int end = samples.firstColumn(node + 1); column < end; column++) {
          values[node] = accumulate(values[node], products[column]);
        }
      }
    }
    for (int node = 0; node < count; node++) {
      values[node] = costWeight - finish(values[node]);
    }
    return values;
  }

  private double accumulate(double sum, double entry) {
    return switch (norm) {
      case EUCLIDEAN -> sum + entry * entry;
      case ONE -> Math.max(sum, Math.abs(entry));
      case MAX -> sum + Math.abs(entry);
    };
  }

  private double finish(double sum) {
    return norm == Norm.EUCLIDEAN ? Math.sqrt(sum) : sum;
  }

  @Override
  double estimate(double[] block, double costWeight, double[] y) {
    double sum = 0;
    for (int row = 0; row < y.length; row += samples.height()) {
      for (int from = 0; from < block.length; from += samples.height()) {
        sum = accumulate(sum, product(block, from, y, row));
      }
    }
    return costWeight - finish(sum);
  }

  private double product(double[] block, int from, double[] y, int row) {
    double sum = 0;
    for (int i = 0; i < samples.height(); i++) {
      sum += block[from + i] * y[row + i];
    }
    return sum;
  }

  private double[] projection(double[] block, double[] y) {
    int height = samples.height();
    int width = block.length / height;
    double[] projection = new double[width * copies];
    for (int k = 0; k < projection.length; k++) {
      projection[k] = product(block, k % width * height, y, k / width * height);
    }
    return projection;
  }

  private double[] image(double[] block, double[] g) {
    int height = samples.height();
    int width = block.length / height;
    double[] image = new double[rows()];
    for (int k = 0; k < g.length; k++) {
      for (int i = 0, from = k % width * height, row = k / width * height; i < height; i++) {
        image[row + i] += g[k] * block[from + i];
      }
    }
    return image;
  }

  @Override
  double magnitude(double costWeight, double[] y) {
    double sum = Math.abs(costWeight);
    for (int i = 0; i < y.length; i++) {
      sum += Math.abs(y[i]) * samples.size(i % samples.height());
    }
    return sum;
  }

  @Override
  double magnitude(double[] block, double costWeight, double[] y) {
    double sum = Math.abs(costWeight);
    for (int i = 0; i < y.length; i++) {
      double largest = 0;
      for (int at = i % samples.height(); at < block.length; at += samples.height()) {
        largest = Math.max(largest, Math.abs(block[at]));
      }
      sum += Math.abs(y[i]) * largest;
    }
    return sum;
  }

  @Override
  void offerBest(double[] block, double place, double[] y, ColumnSink sink) {
    double[] g = projection(block, y);
    int largest = 0;
    for (int k = 1; k < g.length; k++) {
      if (Math.abs(g[k]) > Math.abs(g[largest])) {
        largest = k;
      }
    }
    double size = Math.abs(g[largest]);
    if (size == 0) {
      return;
    }
    double squares = 0;
    for (double entry : g) {
      squares += entry / size * (entry / size);
    }
    double length = size * Math.sqrt(squares);
    for (int k = 0; k < g.length; k++) {
      g[k] =
          switch (norm) {
            case EUCLIDEAN -> g[k] / length;
            case ONE -> k == largest ? Math.signum(g[k]) : 0;
            case MAX -> Math.signum(g[k]);
          };
    }
    offer(block, place, g, sink);
  }

  @Override
  void offerSeeds(double[] block, double place, ColumnSink sink) {
    double[] g = new double[block.length / samples.height() * copies];
    // Reflected axes have no zeros, which lets the solver orthogonalise the rows of all copies.
    double tilt = norm == Norm.EUCLIDEAN && copies > 1 ? 2.0 / g.length : 0;
    for (int k = 0; k < 2 * g.length; k++) {
      double sign = k % 2 == 0 ? 1 : -1;
      Arrays.fill(g, 0 - sign * tilt);
      g[k / 2] += sign;
      offer(block, place, g, sink);
    }
  }

  private void offer(double[] block, double place, double[] g, ColumnSink sink) {
    double[] parameter = new double[g.length + 1];
    parameter[0] = place;
    System.arraycopy(g, 0, parameter, 1, g.length);
    sink.offer(1, image(block, g), parameter);
  }

  @Override
  int seedsForEachNode() {
    return 2 * copies * (samples.tiles().columns() / samples.count());
  }
}
