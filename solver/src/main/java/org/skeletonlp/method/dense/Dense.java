package org.skeletonlp.method.dense;

import java.util.Arrays;
import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Small dense algebra on arrays of rows. The inner loops add a multiple of one row to another,
 * which the compiler turns into vector code; it does not do so for EJML's flat arrays.
 */
public final class Dense {
  private Dense() {}

  /** {@code sum += factor * row}, over the entries in [from, to). */
  public static void add(double[] sum, double factor, double[] row, int from, int to) {
    for (int k = from; k < to; k++) {
      sum[k] += factor * row[k];
    }
  }

  public static void add(double[] sum, double factor, double[] row) {
    add(sum, factor, row, 0, sum.length);
  }

  /** {@code sum += a * b}, entry by entry. */
  public static void addProducts(double[] sum, double[] a, double[] b) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a[k] * b[k];
    }
  }

  public static double[] times(double factor, double[] row) {
    double[] product = new double[row.length];
    add(product, factor, row);
    return product;
  }

  public static double[][] times(double factor, double[][] matrix) {
    double[][] product = new double[matrix.length][];
    Arrays.setAll(product, i -> times(factor, matrix[i]));
    return product;
  }

  /** The inner product over the first entries. */
  public static double dot(double[] a, double[] b, int count) {
    double even = 0;
    double odd = count % 2 == 0 ? 0 : a[count - 1] * b[count - 1];
    for (int k = 0; k + 1 < count; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double sumOfSquares(double[][] matrix) {
    double sum = 0;
    for (double[] row : matrix) {
      sum += dot(row, row);
    }
    return sum;
  }

  /** The length of a step, at most 1, that goes at most this share of the way to any zero. */
  public static double stepInside(double[] positive, double[] step, double share) {
    double length = 1;
    for (int i = 0; i < step.length; i++) {
      if (length * step[i] < -share * positive[i]) {
        length = -share * positive[i] / step[i];
      }
    }
    return length;
  }

  /** The sum of the rows with these factors. */
  public static double[] combine(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      if (factors[i] != 0) {
        add(sum, factors[i], rows[i]);
      }
    }
    return sum;
  }

  public static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    Arrays.setAll(product, i -> combine(left[i], right));
    return product;
  }

  public static double[] column(double[][] matrix, int index) {
    double[] column = new double[matrix.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = matrix[i][index];
    }
    return column;
  }

  public static double[][] transposed(double[][] matrix) {
    double[][] transposed = new double[matrix[0].length][];
    Arrays.setAll(transposed, j -> column(matrix, j));
    return transposed;
  }

  public static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  /** The least entry of a positive diagonal, as a share of the largest. */
  public static double diagonalSpan(double[][] matrix) {
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int i = 0; i < matrix.length; i++) {
      least = Math.min(least, matrix[i][i]);
      largest = Math.max(largest, matrix[i][i]);
    }
    return least / largest;
  }

  /** The logarithm of a triangle's determinant. */
  public static double logDiagonal(double[][] triangle) {
    double sum = 0;
    for (int i = 0; i < triangle.length; i++) {
      sum += Math.log(triangle[i][i]);
    }
    return sum;
  }

  /** A rotation of some finite rows that makes them orthogonal, with the longest first. */
  public static double[][] principalAxes(double[][] rows) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows);
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, true);
    if (!svd.decompose(matrix)) {
      throw new IllegalStateException("the singular values did not converge");
    }
    double[][] axes = svd.getV(null, true).get2DData();
    Arrays.setAll(axes, k -> times(svd.getSingularValues()[k], axes[k]));
    Arrays.sort(axes, Comparator.comparingDouble(axis -> -dot(axis, axis)));
    return axes;
  }

  /** The upper triangular R with {@code R'R = matrix}, or null if that is not positive definite. */
  public static double @Nullable [][] cholesky(double[][] matrix) {
    int size = matrix.length;
    double[][] r = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i].clone();
      Arrays.fill(row, 0, i, 0);
      for (int k = 0; k < i; k++) {
        add(row, -r[k][i], r[k], i, size);
      }
      if (!(row[i] > 0)) {
        return null;
      }
      r[i] = times(1 / Math.sqrt(row[i]), row);
    }
    return r;
  }

  /** Solves {@code R'x = b} in place, for the leading part of an upper triangular R. */
  public static void solveTransposed(double[][] r, double[] b, int size) {
    for (int i = 0; i < size; i++) {
      b[i] /= r[i][i];
      add(b, -b[i], r[i], i + 1, size);
    }
  }

  /** Solves {@code R x = b} in place, for the leading part of an upper triangular R. */
  public static void solve(double[][] r, double[] b, int size) {
    for (int i = size - 1; i >= 0; i--) {
      double[] row = r[i];
      double rest = b[i];
      for (int k = i + 1; k < size; k++) {
        rest -= row[k] * b[k];
      }
      b[i] = rest / row[i];
    }
  }

  /** The solution of {@code R'R x = b}. */
  public static double[] solveBoth(double[][] r, double[] b) {
    double[] x = b.clone();
    solveTransposed(r, x, x.length);
    solve(r, x, x.length);
    return x;
  }

  /** The solution of {@code R'X = B}. */
  public static double[][] solveTransposed(double[][] r, double[][] b) {
    double[][] x = new double[r.length][];
    for (int i = 0; i < x.length; i++) {
      x[i] = times(1 / r[i][i], b[i]);
      for (int k = 0; k < i; k++) {
        add(x[i], -r[k][i] / r[i][i], x[k]);
      }
    }
    return x;
  }
}
