package org.skeletonlp.method.refinement;

import org.skeletonlp.data.Matrix;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Tolerance;

/** Refines duals, or a Farkas vector. Reusable. */
public final class DualRefinement {
  private final FactoredBasis basis;
  private final Sum sum = new Sum();
  private final Dust dust = new Dust();
  private double[] residual = new double[0];
  private double[] terms = new double[0];
  private double[] withDust = new double[0];

  public DualRefinement(FactoredBasis basis) {
    this.basis = basis;
  }

  /**
   * Refines y in place.
   *
   * @param basic the basis, as in an {@link Answer}
   * @param prices by position, what {@code y'a} should be for each basic column
   */
  public void refine(Matrix matrix, int[] basic, double[] prices, double[] y) {
    int rows = matrix.rows();
    if (residual.length < rows) {
      residual = new double[rows];
      terms = new double[rows];
      withDust = new double[rows];
    }
    double error = measure(matrix, basic, prices, y);
    if (error <= Tolerance.SIMPLEX_NOISE && !mayHaveDust(y, rows)) {
      if (error > Tolerance.ACCURATE) {
        correct(y, rows);
      }
      return;
    }
    correct(y, rows);
    error = measure(matrix, basic, prices, y);
    correct(y, rows);
    dust.probe(basis, true, terms, rows, residual);
    boolean cleared = false;
    for (int i = 0; i < rows; i++) {
      withDust[i] = y[i];
      y[i] = dust.covers(i, y[i]) ? 0 : y[i];
      cleared |= y[i] != withDust[i];
    }
    if (cleared && measure(matrix, basic, prices, y) > Math.max(Tolerance.DATA, error)) {
      System.arraycopy(withDust, 0, y, 0, rows);
    }
  }

  private boolean mayHaveDust(double[] y, int rows) {
    double largest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows; i++) {
      double size = Math.abs(y[i] / basis.rowScale(i));
      largest = Math.max(largest, size);
      least = size > 0 ? Math.min(least, size) : least;
    }
    return least < Tolerance.SUSPICIOUS * largest;
  }

  private void correct(double[] y, int rows) {
    basis.solveTransposed(residual);
    for (int i = 0; i < rows; i++) {
      y[i] += residual[i];
    }
  }

  /** Finds the basic columns' residuals and terms, and returns the largest by its terms. */
  private double measure(Matrix matrix, int[] basic, double[] prices, double[] y) {
    double error = 0;
    for (int p = 0, end = matrix.rows(); p < end; p++) {
      sum.clear();
      if (basic[p] >= 0) {
        matrix.addProducts(basic[p], y, sum.add(prices[p], -1));
      }
      residual[p] = -sum.value();
      terms[p] = sum.size();
      error = Math.max(error, Math.abs(residual[p]) / (terms[p] + Double.MIN_NORMAL));
    }
    return error;
  }
}
