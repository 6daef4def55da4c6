package org.skeletonlp.method.dense;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.numerics.Tolerance;

/**
 * Minimises a convex quadratic over {@code x >= 0}, by an active-set method that updates a Cholesky
 * factor. A variable enters only if it gains, so the positive ones stay few and independent, and
 * only their columns of the Hessian are ever computed.
 */
public final class Orthant {

  private final IntFunction<double[]> hessian;
  private final double[] @Nullable [] columns;
  private final double[] x;
  private final double[] gradient;
  private final double[][] factor;
  private final int[] free;
  private final boolean[] barred;
  private int count;

  private Orthant(double[] start, double[] gradient, IntFunction<double[]> hessian) {
    this.hessian = hessian;
    this.gradient = gradient.clone();
    x = start.clone();
    columns = new double[x.length][];
    factor = new double[x.length][];
    free = new int[x.length];
    barred = new boolean[x.length];
  }

  /**
   * Returns the least point.
   *
   * @param gradient at the start
   * @param hessian gives a column
   * @param tolerance a variable at zero stays there unless its gradient is below minus this
   */
  public static double[] minimise(
      double[] start, double[] gradient, IntFunction<double[]> hessian, double tolerance) {
    Orthant orthant = new Orthant(start, gradient, hessian);
    for (int j = 0; j < start.length; j++) {
      if (start[j] > 0) {
        orthant.release(j);
      }
    }
    for (int step = 0; step < 4 * start.length + 16; step++) {
      if (orthant.descend()) {
        int entering = orthant.steepest(tolerance);
        if (entering < 0) {
          break;
        }
        orthant.release(entering);
      }
    }
    return orthant.x;
  }

  private double[] column(int j) {
    double[] column = columns[j];
    if (column == null) {
      column = hessian.apply(j);
      column[j] = column[j] * (1 + Tolerance.RIDGE) + Double.MIN_NORMAL;
      columns[j] = column;
    }
    return column;
  }

  private int steepest(double tolerance) {
    int best = -1;
    double least = -tolerance;
    for (int j = 0; j < x.length; j++) {
      if (gradient[j] < least && x[j] == 0 && !barred[j]) {
        least = gradient[j];
        best = j;
      }
    }
    return best;
  }

  private void release(int j) {
    double[] column = column(j);
    double[] above = new double[count];
    for (int k = 0; k < count; k++) {
      above[k] = column[free[k]];
    }
    Dense.solveTransposed(factor, above, count);
    for (int k = 0; k < count; k++) {
      factor[k][count] = above[k];
    }
    factor[count] = new double[x.length];
    factor[count][count] =
        Math.sqrt(Math.max(column[j] - Dense.dot(above, above), Tolerance.RIDGE * column[j]));
    barred[j] = true;
    free[count++] = j;
  }

  /** Moves towards the minimum over the free variables, and returns whether it got there. */
  private boolean descend() {
    double[] step = new double[count];
    for (int k = 0; k < count; k++) {
      step[k] = -gradient[free[k]];
    }
    Dense.solveTransposed(factor, step, count);
    Dense.solve(factor, step, count);
    double length = 1;
    int blocking = -1;
    for (int k = 0; k < count; k++) {
      if (x[free[k]] + length * step[k] < 0) {
        length = -x[free[k]] / step[k];
        blocking = k;
      }
    }
    for (int k = 0; k < count; k++) {
      x[free[k]] = k == blocking ? 0 : Math.max(0, x[free[k]] + length * step[k]);
      Dense.add(gradient, length * step[k], column(free[k]));
    }
    if (blocking >= 0) {
      // One that leaves as soon as it has entered was let in by rounding.
      barred[free[blocking]] = length == 0;
      hold(blocking);
    }
    return blocking < 0;
  }

  /** Takes a column out of the factor, and rotates the rows below it back into a triangle. */
  private void hold(int position) {
    count--;
    System.arraycopy(free, position + 1, free, position, count - position);
    for (int k = 0; k <= count; k++) {
      System.arraycopy(factor[k], position + 1, factor[k], position, count - position);
    }
    for (int k = position; k < count; k++) {
      double[] upper = factor[k];
      double[] lower = factor[k + 1];
      double length = Math.sqrt(upper[k] * upper[k] + lower[k] * lower[k]);
      double cos = upper[k] / length;
      double sin = lower[k] / length;
      for (int j = k; j < count; j++) {
        double top = upper[j];
        upper[j] = cos * top + sin * lower[j];
        lower[j] = cos * lower[j] - sin * top;
      }
    }
  }
}
