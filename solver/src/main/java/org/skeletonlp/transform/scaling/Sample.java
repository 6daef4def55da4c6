package org.skeletonlp.transform.scaling;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;

/**
 * The columns that scales are judged by, compressed: all of a sparse matrix, some of a wide one.
 */
public final class Sample {

  int rows;
  int count;
  int[] start = new int[1];
  int[] index = new int[0];
  double[] value = new double[0];

  private final Entries entries = new Entries();
  private int[] ownStart = new int[1];
  private int[] origin = new int[0];
  private boolean[] rowSeen = new boolean[0];
  private boolean whole;

  /** The k-th of count columns spread over n, off the beat of any pattern in their order. */
  public static int spread(int k, int count, int n) {
    int from = (int) ((long) k * n / count);
    int to = (int) ((k + 1L) * n / count);
    return from + (int) ((((k * 0x9E3779B9L) & 0xFFFFFFFFL) * (to - from)) >>> 32);
  }

  void take(Matrix matrix, int wanted) {
    rows = matrix.rows();
    whole = matrix instanceof SparseMatrix;
    if (!whole) {
      takeSpread(matrix, Math.min(wanted, matrix.columns()));
      start = ownStart;
      index = entries.index;
      value = entries.value;
    } else {
      count = matrix.columns();
      start = matrix.sparse().start;
      index = matrix.sparse().index;
      value = matrix.sparse().value;
    }
  }

  /** Lets go of the caller's matrix. */
  void release() {
    start = ownStart;
    index = entries.index;
    value = entries.value;
  }

  /** The matrix's index of the sample's column k. */
  int column(int k) {
    return whole ? k : origin[k];
  }

  /** The largest entry of a column under these row scales. */
  double largest(int k, double[] rowScale) {
    double largest = 0;
    for (int at = start[k]; at < start[k + 1]; at++) {
      double size = Math.abs(value[at]) * rowScale[index[at]];
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  /** Writes the largest entry of each row. */
  void rowSizes(double[] into) {
    Arrays.fill(into, 0, rows, 0);
    for (int at = 0; at < start[count]; at++) {
      double size = Math.abs(value[at]);
      into[index[at]] = size > into[index[at]] ? size : into[index[at]];
    }
  }

  /** Whether at least half of the entries are not zero. */
  boolean isFull() {
    return 2L * start[count] >= (long) rows * count;
  }

  private void takeSpread(Matrix matrix, int wanted) {
    if (origin.length < wanted + rows) {
      origin = new int[wanted + rows];
      ownStart = new int[wanted + rows + 1];
    }
    rowSeen = rowSeen.length < rows ? new boolean[rows] : rowSeen;
    Arrays.fill(rowSeen, false);
    entries.clear();
    count = 0;
    for (int k = 0; k < wanted; k++) {
      add(matrix, spread(k, wanted, matrix.columns()));
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; !rowSeen[i] && j < matrix.columns(); j++) {
        if (matrix.entry(i, j) != 0) {
          add(matrix, j);
        }
      }
    }
  }

  private void add(Matrix matrix, int j) {
    for (int i = 0; i < rows; i++) {
      double entry = matrix.entry(i, j);
      if (entry != 0) {
        entries.add(i, entry);
        rowSeen[i] = true;
      }
    }
    origin[count++] = j;
    ownStart[count] = entries.count;
  }
}
