package org.skeletonlp.method.dense;

/**
 * Householder's factorisation of some rows stacked under a triangle. From a zero triangle it is the
 * usual QR; from a small diagonal one it is least squares with a ridge, which needs no decision on
 * rank; and from an earlier result it takes in a long table piece by piece.
 */
public final class Reflections {
  private final double[][] triangle;

  /** Column j holds the tail of reflection j, whose head is 1. */
  private final double[][] rows;

  private final double[] factors;
  private double[][] tails = {};

  /** Overwrites both: the triangle becomes R, with a diagonal that is not negative. */
  public Reflections(double[][] triangle, double[][] rows) {
    this.triangle = triangle;
    this.rows = rows;
    int size = triangle.length;
    factors = new double[size];
    double[] products = new double[size];
    for (double[] row : rows) {
      Dense.add(products, row[0], row);
    }
    for (int j = 0; j < size; j++) {
      products = reflect(j, products);
    }
  }

  /** A diagonal triangle to start from. */
  public static double[][] ridge(int size, double height) {
    return Dense.times(height, Dense.identity(size));
  }

  /** Takes column j's products with every column, and returns those of the next column. */
  private double[] reflect(int j, double[] products) {
    int size = triangle.length;
    double[] top = triangle[j];
    double length = Math.sqrt(top[j] * top[j] + products[j]);
    double head = top[j] + length;
    double scale = head > 0 ? 1 / head : 0;
    factors[j] = head > 0 ? head / length : 0;
    top[j] = length;
    for (int k = j + 1; k < size; k++) {
      products[k] = factors[j] * (top[k] + scale * products[k]);
      top[k] = products[k] - top[k];
    }
    double[] next = new double[size];
    for (double[] row : rows) {
      row[j] *= scale;
      if (j + 1 < size) {
        Dense.add(row, -row[j], products, j + 1, size);
        Dense.add(next, row[j + 1], row, j + 1, size);
      }
    }
    return next;
  }

  public double[][] triangle() {
    return triangle;
  }

  /** A least-squares solution, with what it leaves of the right-hand side. */
  @SuppressWarnings("ArrayRecordComponent") // Fits are never compared.
  public record Fitted(double[] solution, double[] rest) {}

  /** Fits the rows to b and the first triangle to zero. The rest is orthogonal to the columns. */
  public Fitted fit(double[] b) {
    int size = triangle.length;
    double[] rest = b.clone();
    double[] solution = new double[size];
    double[][] tails = tails();
    for (int j = 0; j < size; j++) {
      solution[j] = factors[j] * Dense.dot(tails[j], rest);
      Dense.add(rest, -solution[j], tails[j]);
    }
    for (int j = size - 1; j >= 0; j--) {
      Dense.add(rest, -factors[j] * Dense.dot(tails[j], rest), tails[j]);
    }
    Dense.solve(triangle, solution, size);
    return new Fitted(solution, rest);
  }

  private double[][] tails() {
    if (tails.length == 0) {
      tails = Dense.transposed(rows);
    }
    return tails;
  }
}
