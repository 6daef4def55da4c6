package org.skeletonlp.columns.search;

import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.skeletonlp.numerics.Tolerance;

/**
 * Refines one local minimum of a function on a box. Each round evaluates a stencil of three values
 * along each axis, tries the Newton step that it gives, and moves to the best point seen. The
 * stencil shrinks when the minimum is inside it.
 */
final class Basin {
  private static final int MOST_ROUNDS = 400;

  private final ToDoubleFunction<double[]> function;
  private final double[] lower;
  private final double[] upper;
  private final double noise;
  private final int axes;

  /** The stencil's values; the base-3 digits of an index give the offset along each axis. */
  private final double[] stencil;

  private final int[] stride;
  private double[] best = {};
  private double value;

  Basin(ToDoubleFunction<double[]> function, double[] lower, double[] upper, double noise) {
    this.function = function;
    this.lower = lower;
    this.upper = upper;
    this.noise = noise;
    axes = lower.length;
    stride = new int[axes];
    int size = 1;
    for (int axis = 0; axis < axes; axis++, size *= 3) {
      stride[axis] = size;
    }
    stencil = new double[size];
  }

  /** Refines from a point; spacing is the stencil's first step, as a share of each side. */
  void refine(double[] start, double startValue, double spacing) {
    best = start;
    value = startValue;
    double share = spacing / 2;
    for (int round = 0; round < MOST_ROUNDS && share > Tolerance.EPSILON; round++) {
      double[] from = best;
      double before = value;
      double[] centre = new double[axes];
      for (int axis = 0; axis < axes; axis++) {
        double step = share * side(axis);
        centre[axis] = Math.max(lower[axis] + step, Math.min(upper[axis] - step, from[axis]));
      }
      if (fillStencil(centre, share) - value <= 8 * noise) {
        return;
      }
      tryNewton(from, centre, share);
      double moved = 0;
      for (int axis = 0; axis < axes; axis++) {
        if (side(axis) > 0) {
          moved = Math.max(moved, Math.abs(best[axis] - from[axis]) / side(axis));
        }
      }
      boolean travelling = moved > 0.9 * share && before - value > noise;
      share = travelling ? Math.min(spacing, 1.5 * share) : share / 8;
    }
  }

  /** Returns the highest value. */
  private double fillStencil(double[] centre, double share) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < stencil.length; index++) {
      double[] point = new double[axes];
      for (int axis = 0; axis < axes; axis++) {
        point[axis] = centre[axis] + (index / stride[axis] % 3 - 1) * share * side(axis);
      }
      stencil[index] = visit(point);
      highest = Math.max(highest, stencil[index]);
    }
    return highest;
  }

  /** Minimises the stencil's quadratic, holding the axes that press against the box. */
  private void tryNewton(double[] from, double[] centre, double share) {
    int middle = stencil.length / 2;
    DMatrixRMaj curvature = new DMatrixRMaj(axes, axes);
    DMatrixRMaj fall = new DMatrixRMaj(axes, 1);
    for (int i = 0; i < axes; i++) {
      int up = middle + stride[i];
      int down = middle - stride[i];
      fall.add(i, 0, (stencil[down] - stencil[up]) / 2);
      for (int j = 0; j < axes; j++) {
        int s = stride[j];
        double second =
            i == j
                ? stencil[up] - 2 * stencil[middle] + stencil[down] + noise
                : (stencil[up + s] - stencil[up - s] - stencil[down + s] + stencil[down - s]) / 4;
        curvature.set(i, j, second);
        if (side(j) > 0) {
          fall.add(i, 0, second * (centre[j] - from[j]) / (share * side(j)));
        }
      }
    }
    for (int i = 0; i < axes; i++) {
      if (fall.get(i) > 0 ? from[i] == upper[i] : from[i] == lower[i]) {
        for (int j = 0; j < axes; j++) {
          curvature.set(i, j, 0);
          curvature.set(j, i, 0);
        }
        curvature.set(i, i, 1);
        fall.set(i, 0);
      }
    }
    LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(axes);
    if (!cholesky.setA(curvature)) {
      return;
    }
    DMatrixRMaj step = new DMatrixRMaj(axes, 1);
    cholesky.solve(fall, step);
    double before = value;
    for (double length = 1; length > 0.01 && value == before; length /= 4) {
      double[] point = new double[axes];
      for (int axis = 0; axis < axes; axis++) {
        double move = length * step.get(axis) * share * side(axis);
        point[axis] = from[axis] + (Double.isFinite(move) ? move : 0);
      }
      visit(point);
    }
  }

  private double visit(double[] point) {
    for (int axis = 0; axis < axes; axis++) {
      // Snaps to a face that is within rounding, so that the face counts as reached.
      double margin = 4 * Tolerance.EPSILON * side(axis);
      if (point[axis] <= lower[axis] + margin) {
        point[axis] = lower[axis];
      } else if (point[axis] >= upper[axis] - margin) {
        point[axis] = upper[axis];
      }
    }
    double result = function.applyAsDouble(point);
    if (result < value - noise / 2) {
      best = point;
      value = result;
    }
    return result;
  }

  private double side(int axis) {
    return upper[axis] - lower[axis];
  }

  double[] place() {
    return best;
  }

  double value() {
    return value;
  }
}
