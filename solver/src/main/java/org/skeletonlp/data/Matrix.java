package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;

/** A constraint matrix, exactly as the caller gave it. */
public sealed interface Matrix permits DenseMatrix, SparseMatrix {
  int rows();

  int columns();

  /** The number of entries that are stored. */
  long entries();

  /** Writes all rows of a column. */
  void column(int column, double[] into);

  /** Adds {@code factor * a_j} to sum, and the size of each term to magnitude. */
  void accumulate(int column, double factor, double[] sum, double[] magnitude);

  /** Writes {@code Ax}, for an x that is {@linkplain org.skeletonlp.kernel.Tiles#padded padded}. */
  void multiply(double[] x, double[] into);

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

  /** This matrix in compressed columns; itself if it is stored that way. */
  SparseMatrix sparse();
}
