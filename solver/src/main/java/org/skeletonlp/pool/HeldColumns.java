package org.skeletonlp.pool;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.PointSums;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;
import org.skeletonlp.transform.scaling.Sample;

/**
 * The boxed columns outside a band. Each is held at the bound that its rough estimate points to:
 * its reduced cost under rough duals, with {@link Ties} broken. Every pass goes in chunks that stay
 * in the cache, and keeps one byte for each column.
 */
final class HeldColumns {
  private static final int CHUNK = 1024;
  private static final int RANKED = 512;

  /** The band's edge is found on a sample that has this many columns inside it. */
  private static final int RANK = 24;

  /** The sum of the held columns at their values, and its cost. */
  final Sums sums = new Sums();

  final Sum cost = new Sum();

  private final PointSums products = new PointSums();
  private final Control control;
  private final double[] estimates = new double[CHUNK];
  private final double[] values = new double[CHUNK];
  private double[] ranked = new double[RANKED];
  private double[] rough = new double[0];
  private double reach;

  /** The band's half-width, and that within its tied columns. */
  private double width;

  private double widthOfTies;
  private ProgramData program = ProgramData.EMPTY;
  private Kernel kernel = Kernels.plain();

  /** The sign of each column's rough estimate, and 0 once it is in the band. */
  private byte[] side = new byte[0];

  HeldColumns(Control control) {
    this.control = control;
  }

  /** Takes rough duals of the objective as a minimisation, and the reach of the nudges. */
  void begin(Kernel kernel, ProgramData data, double[] duals, double reach) {
    this.kernel = kernel;
    this.reach = reach;
    program = data;
    int rows = data.rows();
    rough = rough.length < rows ? new double[rows] : rough;
    System.arraycopy(duals, 0, rough, 0, rows);
  }

  double roughEstimate(int j) {
    double cost = program.objective().sign() * program.objective().costs()[j];
    return cost - program.matrix().dot(j, rough) + reach * Ties.nudge(j);
  }

  /**
   * Chooses a band of about this many columns. Tied ones would crowd out all others, so they are
   * ranked apart. Returns whether all of those fit in.
   */
  boolean chooseWidth(int wanted) {
    int columns = program.columns();
    int drawn = (int) Math.min(columns, (long) RANK * columns / wanted);
    ranked = ranked.length < drawn ? new double[drawn] : ranked;
    for (int k = 0; k < drawn; k++) {
      ranked[k] = Math.abs(roughEstimate(Sample.spread(k, drawn, columns)));
    }
    Arrays.sort(ranked, 0, drawn);
    int ties = 0;
    while (ties < drawn && ranked[ties] <= tiedWidth()) {
      ties++;
    }
    width = ties + RANK < drawn ? ranked[ties + RANK] : Double.POSITIVE_INFINITY;
    widthOfTies = RANK < ties ? ranked[RANK] : tiedWidth();
    return RANK >= ties;
  }

  /** A tie's estimate is its own nudge, and a mix of those of the basic columns. */
  private double tiedWidth() {
    return 4 * reach;
  }

  /**
   * Lists the band with its rough estimates, and holds the other columns.
   *
   * @param loader hears each place in the list while its column is still in the cache
   */
  void split(Entries band, IntConsumer loader) {
    int columns = program.columns();
    side = side.length < columns ? new byte[columns] : side;
    band.clear();
    sums.reset(program.rows());
    cost.clear();
    products.begin(program);
    for (int from = 0; from < columns; from += CHUNK) {
      int size = price(from, program.objective().sign(), rough);
      int before = band.count;
      splitChunk(from, size, band);
      for (int k = before; k < band.count; k++) {
        loader.accept(k);
      }
      products.addRange(kernel, program, from, from + size, values, sums, cost);
    }
    products.end(program, sums, cost);
    control.passed();
  }

  /** Holds every boxed column, to find their sum. */
  void holdAll(Entries scratch) {
    width = tiedWidth();
    widthOfTies = -1;
    split(scratch, k -> {});
  }

  private void splitChunk(int from, int size, Entries band) {
    Bounds bounds = program.bounds();
    for (int at = 0; at < size; at++) {
      hold(from, at, estimates[at]);
    }
    boolean allBoxed = bounds.isUniform() && bounds.isBoxed(0);
    for (int at = 0, j = from; at < size; at++, j++) {
      boolean open = !allBoxed && !bounds.isBoxed(j);
      if (open || !(Math.abs(estimates[at]) > width)) {
        double estimate = estimates[at] + reach * Ties.nudge(j);
        if (!open && Math.abs(estimate) > widthOfTies && Math.abs(estimate) <= tiedWidth()) {
          hold(from, at, estimate);
        } else {
          band.add(j, estimate);
          side[j] = 0;
          values[at] = 0;
        }
      }
    }
  }

  private void hold(int from, int at, double estimate) {
    values[at] = program.bounds().pointedAt(from + at, estimate);
    side[from + at] = (byte) ((Double.doubleToRawLongBits(estimate) >> 63) | 1);
  }

  /** Prices a chunk, and returns its size. */
  private int price(int from, double weight, double[] duals) {
    int size = Math.min(CHUNK, program.columns() - from);
    double[] costs = program.objective().costs();
    program
        .matrix()
        .price(kernel, from, from + Tiles.padded(size), weight, costs, duals, estimates);
    return size;
  }

  /**
   * Lists the held columns that would gain by moving, each with how early its sign changed on the
   * way from the rough duals to these.
   *
   * @param slack for each row, an error of its dual that does not count
   */
  void findWrong(double weight, double[] duals, double[] slack, Entries wrong) {
    wrong.clear();
    for (int from = 0; from < program.columns(); from += CHUNK) {
      int size = price(from, weight, duals);
      for (int at = nextTurned(from, 0, size); at < size; at = nextTurned(from, at + 1, size)) {
        if (Math.abs(estimates[at]) > program.matrix().absoluteDot(from + at, slack)) {
          wrong.add(from + at, Math.abs(roughEstimate(from + at) / estimates[at]));
        }
      }
    }
    control.passed();
  }

  /** The next place in a chunk whose column is held against the sign of its estimate. */
  private int nextTurned(int from, int start, int size) {
    for (int at = start; at < size; at++) {
      // Adding zero clears the sign of a zero, which is right on either side.
      long bits = Double.doubleToRawLongBits(estimates[at] + 0.0);
      if (side[from + at] * (bits >> 31) < 0) {
        return at;
      }
    }
    return size;
  }

  /** A size that about this many of the values do not exceed. */
  double threshold(Entries among, int wanted) {
    if (among.count <= Math.max(wanted, RANKED)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int k = 0; k < RANKED; k++) {
      ranked[k] = among.value[Sample.spread(k, RANKED, among.count)];
    }
    Arrays.sort(ranked, 0, RANKED);
    return ranked[(int) ((long) RANKED * wanted / among.count)];
  }

  boolean isHeld(int j) {
    return side[j] != 0;
  }

  boolean isAtUpper(int j) {
    return side[j] < 0;
  }

  /** Lets a column go into the band, and takes it off the sum. */
  void release(int j) {
    PointSums.addColumn(program, j, -program.bounds().pointedAt(j, side[j]), sums, cost);
    side[j] = 0;
  }

  /** Adds the held columns that are not at zero to a point. */
  void complete(Entries point) {
    Bounds bounds = program.bounds();
    int columns = program.columns();
    point.reserve(columns + 1);
    int[] index = point.index;
    double[] entries = point.value;
    int count = point.count;
    for (int j = 0; j < columns; j++) {
      double value = bounds.pointedAt(j, side[j]);
      index[count] = j;
      entries[count] = value;
      count += side[j] & (value == 0 ? 0 : 1);
    }
    point.count = count;
  }

  void forgetProgram() {
    program = ProgramData.EMPTY;
  }
}
