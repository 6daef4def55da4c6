package org.skeletonlp.method.refinement;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.PointSums;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;
import org.skeletonlp.numerics.Tolerance;

/** Refines the basic values of a point or a ray. Reusable. */
public final class PointRefinement {
  private final FactoredBasis basis;
  private final Sums resting = new Sums();
  private final Sums sums = new Sums();
  private final PointSums products = new PointSums();
  private final Sum cost = new Sum();
  private final Dust dust = new Dust();
  private ProgramData program = ProgramData.EMPTY;
  private int[] basic = new int[0];
  private double[] values = new double[0];
  private double[] unrefined = new double[0];
  private double[] residual = new double[0];
  private double[] terms = new double[0];
  private int rows;
  private boolean isRay;

  public PointRefinement(FactoredBasis basis) {
    this.basis = basis;
  }

  /**
   * Takes the nonbasic part of a point or a ray, and adds the basic part to it.
   *
   * @param members the basis, as in an {@link Answer}
   * @param scaled the basic values by position, in the method's units
   * @param held what nonbasic columns that are not listed add to each row
   */
  public void complete(
      ProgramData data,
      int[] members,
      double[] scaled,
      boolean ray,
      @Nullable Sums held,
      Entries result) {
    begin(data, members, ray);
    if (held == null) {
      resting.reset(rows);
    } else {
      resting.copyOf(held, rows);
    }
    products.add(Kernels.forModels(), program, result, resting, cost.clear());
    boolean dusty = take(scaled);
    double error = measure();
    if (dusty || error > Tolerance.SIMPLEX_NOISE) {
      refineFully(error);
    } else if (error > Tolerance.ACCURATE) {
      correct();
    }
    for (int p = 0; p < rows; p++) {
      double value = basic[p] < 0 ? 0 : within(p, values[p]);
      if (value != 0) {
        result.add(basic[p], value);
      }
    }
    program = ProgramData.EMPTY;
  }

  private void begin(ProgramData data, int[] members, boolean ray) {
    program = data;
    basic = members;
    isRay = ray;
    rows = data.rows();
    if (values.length < rows) {
      values = new double[rows];
      unrefined = new double[rows];
      residual = new double[rows];
      terms = new double[rows];
    }
  }

  /** Brings the values into the program's units and bounds, and says whether any may be dust. */
  private boolean take(double[] scaled) {
    double largest = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int p = 0; p < rows; p++) {
      values[p] = 0;
      if (basic[p] >= 0) {
        double unit = basis.unit(p);
        double value = scaled[p] * unit;
        double distance = Math.abs(value - home(p, value));
        nearest = distance > 0 && distance < nearest * unit ? distance / unit : nearest;
        values[p] = within(p, value);
      }
      largest = Math.max(largest, Math.abs(scaled[p]));
    }
    return nearest < Tolerance.SUSPICIOUS * largest;
  }

  /** With nearly parallel columns, the accurate values may be less feasible than the first ones. */
  private void refineFully(double firstError) {
    System.arraycopy(values, 0, unrefined, 0, rows);
    correct();
    measure();
    correct();
    dust.probe(basis, false, terms, rows, residual);
    for (int p = 0; p < rows; p++) {
      if (basic[p] >= 0) {
        double home = home(p, values[p]);
        values[p] = dust.covers(p, values[p] - home) ? home : within(p, values[p]);
      }
    }
    if (!(measure() <= Math.max(firstError, Tolerance.DATA / 2))) {
      System.arraycopy(unrefined, 0, values, 0, rows);
    }
  }

  private void correct() {
    basis.solve(residual);
    for (int p = 0; p < rows; p++) {
      values[p] += residual[p];
    }
  }

  /** Finds the held rows' residuals and terms, and returns the largest violation by its terms. */
  private double measure() {
    sums.copyOf(resting, rows);
    for (int p = 0; p < rows; p++) {
      if (values[p] != 0) {
        program.matrix().accumulate(basic[p], values[p], sums);
      }
    }
    double error = 0;
    for (int i = 0; i < rows; i++) {
      double below = -sums.minus(i, limit(program.rowBounds().lower(i)));
      double above = sums.minus(i, limit(program.rowBounds().upper(i)));
      int holding = basis.holding(i, isRay);
      double wanted = holding < 0 ? below : holding > 0 ? -above : 0;
      residual[i] = Double.isFinite(wanted) ? wanted : 0;
      terms[i] = holding == 0 ? 0 : sums.size(i);
      double miss = holding == 0 ? Math.max(below, above) : Math.abs(residual[i]);
      error = miss > 0 ? Math.max(error, miss / (sums.size(i) + miss)) : error;
    }
    return error;
  }

  /** A ray must not move towards a finite bound at all. */
  private double limit(double bound) {
    return isRay && Double.isFinite(bound) ? 0 : bound;
  }

  private double within(int position, double value) {
    double lower = limit(program.bounds().lower(basic[position]));
    double upper = limit(program.bounds().upper(basic[position]));
    return value < lower ? lower : value > upper ? upper : value;
  }

  /** The nearest of a basic variable's bounds and zero. */
  private double home(int position, double value) {
    double lower = limit(program.bounds().lower(basic[position]));
    double upper = limit(program.bounds().upper(basic[position]));
    double bound = upper - value < value - lower ? upper : lower;
    return lower < 0 && upper > 0 && Math.abs(value) < Math.abs(value - bound) ? 0 : bound;
  }
}
