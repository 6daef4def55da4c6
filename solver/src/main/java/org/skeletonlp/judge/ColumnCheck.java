package org.skeletonlp.judge;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.TallMatrix;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Tolerance;

/**
 * Prices every one of the caller's columns. The kernel settles most signs with an error bound, and
 * the rest are summed again in extended precision.
 */
final class ColumnCheck {
  private static final int CHUNK = 1024;

  final Faults faults = new Faults();

  /**
   * Each reduced cost times the variable's distance from the bound that it points at. For a Farkas
   * vector the distance is from zero.
   */
  final Sum gap = new Sum();

  /** The size of those parts of the gap that are not counted as faults. */
  double open;

  /** For a Farkas vector: the sum of each column's terms times its bound. */
  double boundTerms;

  /** Whether the duals' rounding is large beside the cost of some column that may be in use. */
  boolean swamped;

  private final Sum estimate = new Sum();
  private final double[] signs = new double[CHUNK];
  private ProgramData program = ProgramData.EMPTY;
  private double[] y = new double[0];
  private Entries held = new Entries();

  /** Whether a column is best summed over the rows that have a dual, as where many columns tie. */
  private boolean fewDuals;

  private double weight;
  private double negligible;

  /** The point, where few variables rest at zero; otherwise a bit for each that does not. */
  private double[] point = new double[0];

  private long[] listed = new long[0];

  /**
   * Checks duals at a point, or with a weight of 0 and an empty point a Farkas vector.
   *
   * @param costWeight the factor that makes the costs ones to minimise
   * @param negligibleGap a column's part in the gap up to which it has no fault
   */
  void run(
      Kernel kernel,
      ProgramData data,
      double costWeight,
      double[] duals,
      Entries nonZeroDuals,
      Entries x,
      double negligibleGap) {
    program = data;
    y = duals;
    held = nonZeroDuals;
    fewDuals =
        data.matrix() instanceof TallMatrix
            || (data.matrix() instanceof DenseMatrix && 2 * held.count <= data.rows());
    weight = costWeight;
    negligible = negligibleGap;
    faults.clear();
    gap.clear();
    open = boundTerms = 0;
    swamped = false;
    if (data.bounds().isNonNegative()) {
      weighNonNegative(kernel, x);
    } else {
      weighAll(kernel, x);
    }
    program = ProgramData.EMPTY;
  }

  private void weighNonNegative(Kernel kernel, Entries x) {
    int words = (program.columns() + 63) >>> 6;
    listed = listed.length < words ? new long[words] : listed;
    Arrays.fill(listed, 0, words, 0);
    for (int k = 0; k < x.count; k++) {
      refuseIfListedTwice((listed[x.index[k] >>> 6] & (1L << x.index[k])) != 0);
      listed[x.index[k] >>> 6] |= 1L << x.index[k];
      weigh(x.index[k], x.value[k]);
    }
    for (int from = 0; from < program.columns(); from += CHUNK) {
      int size = screen(kernel, from);
      for (int at = kernel.firstAtMost(signs, 0, size, 0);
          at >= 0;
          at = kernel.firstAtMost(signs, at + 1, size, 0)) {
        int j = from + at;
        if ((listed[j >>> 6] & (1L << j)) == 0) {
          weigh(j, 0);
        }
      }
    }
  }

  private void weighAll(Kernel kernel, Entries x) {
    point = point.length < program.columns() ? new double[program.columns()] : point;
    Arrays.fill(point, 0, program.columns(), 0);
    for (int k = 0; k < x.count; k++) {
      refuseIfListedTwice(point[x.index[k]] != 0);
      point[x.index[k]] = x.value[k];
    }
    Bounds bounds = program.bounds();
    for (int from = 0; from < program.columns(); from += CHUNK) {
      for (int at = 0, size = screen(kernel, from); at < size; at++) {
        int j = from + at;
        if (signs[at] == 0 || point[j] != bounds.pointedAt(j, signs[at])) {
          weigh(j, point[j]);
        }
      }
    }
  }

  /** The rows would have counted both values, and the caller would get only the last. */
  private void refuseIfListedTwice(boolean listedAlready) {
    if (listedAlready) {
      faults.error = Double.POSITIVE_INFINITY;
    }
  }

  /** Finds the certain signs of a chunk, and returns its size. */
  private int screen(Kernel kernel, int from) {
    int size = Math.min(CHUNK, program.columns() - from);
    if (program.matrix() instanceof TallMatrix) {
      // Few rows have a dual, so summing those costs less than a pass.
      Arrays.fill(signs, 0, size, 0);
      return size;
    }
    double share = certainShare(program.rows());
    double[] costs = program.objective().costs();
    program
        .matrix()
        .screen(kernel, from, from + Tiles.padded(size), weight, costs, y, share, signs);
    return size;
  }

  /** The share of its terms beyond which a plain sum of this many products is no tie. */
  static double certainShare(int products) {
    return Tolerance.DATA + 2 * (products + 2.0) * Tolerance.UNIT_ROUNDOFF;
  }

  private void weigh(int j, double x) {
    double lower = program.bounds().lower(j);
    double upper = program.bounds().upper(j);
    if (lower == upper && x == lower) {
      return;
    }
    double cost = weight * program.objective().costs()[j];
    estimate.clear().add(cost, -1);
    if (fewDuals) {
      for (int k = 0; k < held.count; k++) {
        estimate.add(program.matrix().entry(held.index[k], j), held.value[k]);
      }
    } else {
      program.matrix().addProducts(j, y, estimate);
    }
    double d = -estimate.value();
    double terms = estimate.size();
    boolean tied = Math.abs(d) <= Tolerance.DATA * terms;
    if (terms < Tolerance.UNDERFLOW && Tolerance.UNDERFLOW * (upper - lower) < negligible) {
      return;
    }
    faults.checkRange(terms, estimate.least());
    if (tied) {
      swamped |= cost != 0 && Math.abs(cost) < Tolerance.SWALLOWED * terms;
      if (x == 0 || x == lower || x == upper) {
        faults.noteTie(cost, terms, estimate.least());
      }
    }
    double bound = d > 0 ? lower : upper;
    if (d == 0 || x == bound) {
      return;
    }
    boolean inGap =
        weight == 0 ? !tied && Double.isFinite(bound) : Math.abs(d * (x - bound)) <= negligible;
    if (inGap) {
      gap.add(d, x - bound);
      open += Math.abs(d * (x - bound));
      boundTerms += terms * Math.abs(bound);
    } else {
      gap.add(d, x);
      faults.note(Math.abs(d), terms);
    }
  }

  boolean isLight() {
    return point.length < 1 << 16;
  }
}
