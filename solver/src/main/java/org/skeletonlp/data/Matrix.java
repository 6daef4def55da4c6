package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/** A constraint matrix, exactly as the caller gave it. */
public sealed interface Matrix permits DenseMatrix, SparseMatrix, TallMatrix {
  int rows();

  int columns();

  /** The number of entries that are stored. */
  long entries();

  double entry(int row, int column);

  /** Writes all rows of a column. */
  void column(int column, double[] into);

  /** Adds {@code factor * a_j} to sum, and the size of each term to magnitude. */
  void accumulate(int column, double factor, double[] sum, double[] magnitude);

  /** Adds {@code factor * a_j} to the sums of the rows, for a factor that is not zero. */
  void accumulate(int column, double factor, Sums sums);

  /** Adds {@code y'a_j} to a sum. */
  void addProducts(int column, double[] y, Sum sum);

  /** Returns {@code y'a_j}. */
  double dot(int column, double[] y);

  /** Returns {@code y'|a_j|}. */
  double absoluteDot(int column, double[] y);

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
