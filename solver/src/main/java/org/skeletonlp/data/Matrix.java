package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/** A constraint matrix, exactly as the caller gave it. */
public sealed interface Matrix permits DenseMatrix, SparseMatrix, TallMatrix, BorrowedMatrix {
  int rows();

  int columns();

  /** The number of entries that are stored. */
  long entries();

  double entry(int row, int column);

  /** Writes all rows of a column. */
  default void column(int column, double[] into) {
    for (int i = 0; i < rows(); i++) {
      into[i] = entry(i, column);
    }
  }

  /** Adds {@code factor * a_j} to sum, and the size of each term to magnitude. */
  default void accumulate(int column, double factor, double[] sum, double[] magnitude) {
    for (int i = 0; i < rows(); i++) {
      double term = factor * entry(i, column);
      sum[i] += term;
      magnitude[i] += Math.abs(term);
    }
  }

  /** Adds {@code factor * a_j} to the sums of the rows, for a factor that is not zero. */
  default void accumulate(int column, double factor, Sums sums) {
    for (int i = 0; i < rows(); i++) {
      sums.add(i, entry(i, column), factor);
    }
  }

  /** Adds {@code y'a_j} to a sum. */
  default void addProducts(int column, double[] y, Sum sum) {
    for (int i = 0; i < rows(); i++) {
      sum.add(entry(i, column), y[i]);
    }
  }

  /** Returns {@code y'a_j}. */
  default double dot(int column, double[] y) {
    double sum = 0;
    for (int i = 0; i < rows(); i++) {
      sum += y[i] * entry(i, column);
    }
    return sum;
  }

  /** Returns {@code y'|a_j|}. */
  default double absoluteDot(int column, double[] y) {
    double sum = 0;
    for (int i = 0; i < rows(); i++) {
      sum += y[i] * Math.abs(entry(i, column));
    }
    return sum;
  }

  /** As {@link Kernel#price}. Columns past the last give zero. */
  int price(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out);

  /** As {@link Kernel#screen}. */
  void screen(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out);

  /** This matrix in compressed columns; itself if it is stored that way. */
  SparseMatrix sparse();
}
