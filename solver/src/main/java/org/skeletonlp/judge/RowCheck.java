package org.skeletonlp.judge;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.PointSums;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.TallMatrix;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;
import org.skeletonlp.numerics.Tolerance;

/** Multiplies a point or a ray by the caller's matrix, and measures it against all bounds. */
final class RowCheck {
  final Faults faults = new Faults();

  /** The product with the costs. */
  final Sum cost = new Sum();

  private final BitSet listed = new BitSet(0);
  private final Sums sums = new Sums();
  private final TallRows tall = new TallRows(sums);
  private final Entries near = new Entries();
  private final PointSums products = new PointSums();

  /**
   * Checks a point or a ray.
   *
   * @param y the duals, whose rows are meant to be tied; null if there are none
   */
  void run(ProgramData program, Entries vector, boolean isRay, double @Nullable [] y) {
    faults.clear();
    cost.clear();
    if (program.matrix() instanceof TallMatrix matrix) {
      weighNear(program, matrix, vector, isRay, y);
    } else {
      tall.release();
      sums.reset(program.rows());
      products.add(Kernels.forModels(), program, vector, sums, cost);
      for (int i = 0, end = program.rows(); i < end; i++) {
        weigh(program.rowBounds(), i, isRay, y);
      }
    }
    boolean keepsBounds = keepsBounds(program, vector, isRay);
    if (!keepsBounds || !Double.isFinite(cost.size())) {
      faults.error = Double.POSITIVE_INFINITY;
    }
    if (!keepsBounds && !isRay) {
      faults.residual = Math.max(faults.residual, farthestBeyondBounds(program, vector));
    }
  }

  private void weighNear(
      ProgramData program,
      TallMatrix matrix,
      Entries vector,
      boolean isRay,
      double @Nullable [] y) {
    tall.begin(matrix, vector);
    for (int k = 0; k < vector.count; k++) {
      cost.add(program.objective().costs()[vector.index[k]], vector.value[k]);
    }
    Bounds bounds = program.rowBounds();
    near.clear();
    if (bounds.hasSide(true)) {
      tall.listNear(Kernels.forModels(), bounds, true, isRay, near);
    }
    if (bounds.hasSide(false)) {
      tall.listNear(Kernels.forModels(), bounds, false, isRay, near);
    }
    for (int k = 0; k < near.count; k++) {
      weigh(bounds, near.index[k], isRay, y);
    }
  }

  /** Where the sums hold a row. */
  private int placeOf(int row) {
    if (!tall.isInUse()) {
      return row;
    }
    tall.sum(row);
    return 0;
  }

  /** A ray must not move towards a finite bound at all. */
  private static double bound(double bound, boolean isRay) {
    return isRay && Double.isFinite(bound) ? 0 : bound;
  }

  private void weigh(Bounds bounds, int row, boolean isRay, double @Nullable [] y) {
    double lower = bound(bounds.lower(row), isRay);
    double upper = bound(bounds.upper(row), isRay);
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return;
    }
    int place = placeOf(row);
    boolean held = y != null && y[row] != 0;
    double below = -sums.minus(place, lower);
    double above = sums.minus(place, upper);
    double miss = below > above ? below : above;
    double bound = below > above ? lower : upper;
    double terms = terms(row, bound);
    faults.checkRange(terms, sums.least(place));
    if (!(miss <= 0)) {
      faults.note(miss, terms);
    }
    if (!held && miss >= -Tolerance.DATA * terms) {
      faults.noteTie(bound, terms, sums.least(place));
    }
  }

  private static boolean keepsBounds(ProgramData program, Entries vector, boolean isRay) {
    Bounds bounds = program.bounds();
    boolean keeps = true;
    int unlisted = isRay ? 0 : bounds.excludingZero(program.columns());
    for (int k = 0; k < vector.count; k++) {
      double lower = bound(bounds.lower(vector.index[k]), isRay);
      double upper = bound(bounds.upper(vector.index[k]), isRay);
      keeps &= vector.value[k] >= lower && vector.value[k] <= upper;
      unlisted -= lower > 0 || upper < 0 ? 1 : 0;
    }
    return keeps && unlisted == 0;
  }

  private double farthestBeyondBounds(ProgramData program, Entries point) {
    double farthest = 0;
    listed.clear();
    for (int k = 0; k < point.count; k++) {
      listed.set(point.index[k]);
      farthest = Math.max(farthest, beyond(program.bounds(), point.index[k], point.value[k]));
    }
    for (int j = 0, end = program.columns(); j < end; j++) {
      farthest = listed.get(j) ? farthest : Math.max(farthest, beyond(program.bounds(), j, 0));
    }
    return farthest;
  }

  private static double beyond(Bounds bounds, int j, double x) {
    return Math.max(bounds.lower(j) - x, x - bounds.upper(j));
  }

  /** A row's activity minus a bound. */
  double slack(int row, double bound) {
    return sums.minus(placeOf(row), bound);
  }

  /** A row's own terms: those of its activity, or the bound if that is larger. */
  double terms(int row, double bound) {
    double size = sums.size(placeOf(row));
    return Math.abs(bound) > size ? Math.abs(bound) : size;
  }

  /** Lets go of the caller's matrix. */
  void release() {
    tall.release();
  }

  boolean isLight() {
    return sums.capacity() < 1 << 14 && products.isLight() && tall.isLight();
  }
}
