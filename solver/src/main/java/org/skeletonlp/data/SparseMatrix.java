package org.skeletonlp.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;

/**
 * A matrix in compressed columns. Column j holds the entries from {@code start[j]} up to {@code
 * start[j + 1]}, in row order, with no zeros and no repeats. The arrays are shared, never changed.
 */
public final class SparseMatrix implements Matrix {
  public final int[] start;
  public final int[] index;
  public final double[] value;
  private final int rows;

  public SparseMatrix(int rows, int[] start, int[] index, double[] value) {
    this.rows = rows;
    this.start = start;
    this.index = index;
    this.value = value;
  }

  /** Entries by position. */
  @FunctionalInterface
  interface Grid {
    double get(int row, int column);
  }

  static SparseMatrix gather(int rows, int columns, Grid grid) {
    int[] start = new int[columns + 1];
    for (int j = 0; j < columns; j++) {
      int count = 0;
      for (int i = 0; i < rows; i++) {
        count += grid.get(i, j) != 0 ? 1 : 0;
      }
      start[j + 1] = Math.addExact(start[j], count);
    }
    int[] index = new int[start[columns]];
    double[] value = new double[index.length];
    for (int j = 0, at = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        double entry = grid.get(i, j);
        if (entry != 0) {
          Checks.entry(i, j, entry);
          index[at] = i;
          value[at++] = entry;
        }
      }
    }
    return new SparseMatrix(rows, start, index, value);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return start.length - 1;
  }

  @Override
  public long entries() {
    return start[columns()];
  }

  @Override
  public double entry(int row, int column) {
    int at = Arrays.binarySearch(index, start[column], start[column + 1], row);
    return at < 0 ? 0 : value[at];
  }

  @Override
  public void column(int column, double[] into) {
    Arrays.fill(into, 0, rows, 0);
    for (int at = start[column]; at < start[column + 1]; at++) {
      into[index[at]] = value[at];
    }
  }

  @Override
  public void accumulate(int column, double factor, double[] sum, double[] magnitude) {
    for (int at = start[column]; at < start[column + 1]; at++) {
      double term = factor * value[at];
      sum[index[at]] += term;
      magnitude[index[at]] += Math.abs(term);
    }
  }

  @Override
  public double dot(int column, double[] y) {
    double sum = 0;
    for (int at = start[column], end = start[column + 1]; at < end; at++) {
      sum += y[index[at]] * value[at];
    }
    return sum;
  }

  @Override
  public double absoluteDot(int column, double[] y) {
    double sum = 0;
    for (int at = start[column]; at < start[column + 1]; at++) {
      sum += y[index[at]] * Math.abs(value[at]);
    }
    return sum;
  }

  @Override
  public int price(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    double least = 0;
    int best = -1;
    int columns = columns();
    for (int j = from; j < to; j++) {
      double estimate = j < columns ? w * cost[j] - dot(j, y) : 0;
      if (out != null) {
        out[j - from] = estimate;
      }
      if (estimate < least) {
        least = estimate;
        best = j - from;
      }
    }
    return best;
  }

  @Override
  public void accumulate(int column, double factor, Sums sums) {
    for (int at = start[column]; at < start[column + 1]; at++) {
      sums.add(index[at], value[at], factor);
    }
  }

  @Override
  public void addProducts(int column, double[] y, Sum sum) {
    for (int at = start[column]; at < start[column + 1]; at++) {
      sum.add(value[at], y[index[at]]);
    }
  }

  @Override
  public void screen(
      Kernel kernel,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out) {
    for (int j = from; j < Math.min(to, columns()); j++) {
      double estimate = w * cost[j];
      double terms = Math.abs(estimate) + Double.MIN_NORMAL;
      for (int at = start[j]; at < start[j + 1]; at++) {
        double term = y[index[at]] * value[at];
        estimate -= term;
        terms += Math.abs(term);
      }
      out[j - from] = Math.abs(estimate) > share * terms ? estimate : 0;
    }
  }

  @Override
  public SparseMatrix sparse() {
    return this;
  }

  /** The transpose, whose columns are this matrix's rows. */
  public SparseMatrix transpose() {
    int columns = columns();
    int[] rowStart = new int[rows + 1];
    for (int at = 0; at < start[columns]; at++) {
      rowStart[index[at] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      rowStart[i + 1] += rowStart[i];
    }
    int[] next = rowStart.clone();
    int[] columnIndex = new int[start[columns]];
    double[] rowValue = new double[start[columns]];
    for (int j = 0; j < columns; j++) {
      for (int at = start[j]; at < start[j + 1]; at++) {
        int to = next[index[at]]++;
        columnIndex[to] = j;
        rowValue[to] = value[at];
      }
    }
    return new SparseMatrix(columns, rowStart, columnIndex, rowValue);
  }
}
