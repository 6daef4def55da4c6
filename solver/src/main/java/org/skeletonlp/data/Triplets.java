package org.skeletonlp.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.numerics.Numeral;

/** Coefficients in any order, on their way to a sparse matrix. */
public final class Triplets {
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private double[] values = new double[64];
  private int count;
  private final DecimalArray decimals = new DecimalArray();

  public void add(int row, int column, Numeral typed) {
    decimals.set(count, typed.decimal());
    add(row, column, typed.value());
  }

  public void add(int row, int column, double value) {
    if (count == rows.length) {
      int capacity = Math.addExact(count, count / 2);
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    rows[count] = row;
    columns[count] = column;
    values[count++] = value;
  }

  /** Sorts the entries, adds up repeats in the order given, and drops zeros. */
  public SparseMatrix toMatrix(int rowCount, int columnCount) {
    return toMatrix(rowCount, columnCount, null);
  }

  /**
   * As {@link #toMatrix(int, int)}.
   *
   * @param typed if not null, repeats are added in decimal, and it receives the entries' decimals
   */
  public SparseMatrix toMatrix(int rowCount, int columnCount, @Nullable DecimalArray typed) {
    SparseMatrix sorted = byRows(rowCount, columnCount).transpose();
    int[] start = new int[columnCount + 1];
    int kept = 0;
    for (int j = 0; j < columnCount; j++) {
      int at = sorted.start[j];
      while (at < sorted.start[j + 1]) {
        int row = sorted.index[at];
        Numeral sum = term((int) sorted.value[at++]);
        while (at < sorted.start[j + 1] && sorted.index[at] == row) {
          Numeral term = term((int) sorted.value[at++]);
          sum = typed == null ? Numeral.of(sum.value() + term.value()) : sum.plus(term);
        }
        if (sum.value() != 0) {
          Checks.entry(row, j, sum.value());
          if (typed != null) {
            typed.set(kept, sum.decimal());
          }
          sorted.index[kept] = row;
          sorted.value[kept++] = sum.value();
        }
      }
      start[j + 1] = kept;
    }
    return new SparseMatrix(rowCount, start, sorted.index, sorted.value);
  }

  private Numeral term(int number) {
    return new Numeral(values[number], decimals.get(number));
  }

  /** The transpose, unsorted, with the number of each term in place of its value. */
  private SparseMatrix byRows(int rowCount, int columnCount) {
    int[] start = new int[rowCount + 1];
    for (int k = 0; k < count; k++) {
      start[rows[k] + 1]++;
    }
    for (int i = 0; i < rowCount; i++) {
      start[i + 1] += start[i];
    }
    int[] next = start.clone();
    int[] index = new int[count];
    double[] value = new double[count];
    for (int k = 0; k < count; k++) {
      int to = next[rows[k]]++;
      index[to] = columns[k];
      value[to] = k;
    }
    return new SparseMatrix(columnCount, start, index, value);
  }
}
