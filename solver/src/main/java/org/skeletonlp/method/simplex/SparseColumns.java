package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.method.basis.SparseLu;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Sums;
import org.skeletonlp.numerics.Tolerance;

/** Compressed columns, with a copy by rows for the pivot row. Column j is variable rows + j. */
public final class SparseColumns implements Columns {

  private final SparseMatrix byColumn;
  private final SparseMatrix byRow;
  private final SparseLu lu;
  private final int rows;

  public SparseColumns(SparseMatrix matrix) {
    byColumn = matrix;
    byRow = matrix.transpose();
    lu = new SparseLu(matrix);
    rows = matrix.rows();
  }

  @Override
  public SparseLu factor() {
    return lu;
  }

  @Override
  public void load(int variable, IndexedVector into) {
    into.clear();
    if (variable < rows) {
      into.put(variable, 1);
      return;
    }
    for (int at = byColumn.start[variable - rows]; at < byColumn.start[variable - rows + 1]; at++) {
      into.put(byColumn.index[at], byColumn.value[at]);
    }
  }

  @Override
  public void addTo(int variable, double factor, double[] sum) {
    if (variable < rows) {
      sum[variable] += factor;
      return;
    }
    for (int at = byColumn.start[variable - rows]; at < byColumn.start[variable - rows + 1]; at++) {
      sum[byColumn.index[at]] += factor * byColumn.value[at];
    }
  }

  @Override
  public void addTo(int variable, double factor, Sums sums) {
    if (variable < rows) {
      sums.add(variable, 1, factor);
    } else {
      byColumn.accumulate(variable - rows, factor, sums);
    }
  }

  @Override
  public void subtractAll(double[] x, double[] from) {
    for (int j = 0; j < rows + byColumn.columns(); j++) {
      if (x[j] != 0) {
        addTo(j, -x[j], from);
      }
    }
  }

  @Override
  public Sum addProducts(int variable, double[] y, Sum sum) {
    if (variable < rows) {
      return sum.add(y[variable], 1);
    }
    byColumn.addProducts(variable - rows, y, sum);
    return sum;
  }

  @Override
  public double dot(int variable, double[] y) {
    return variable < rows ? y[variable] : byColumn.dot(variable - rows, y);
  }

  @Override
  public int price(int from, double w, double[] cost, double[] y, double[] out) {
    double least = 0;
    int best = -1;
    for (int j = from, end = rows + byColumn.columns(); j < end; j++) {
      out[j] = w * cost[j] - dot(j, y);
      if (out[j] < least) {
        least = out[j];
        best = j;
      }
    }
    return best;
  }

  @Override
  public void row(IndexedVector rho, Variables variables, IndexedVector into) {
    into.clear();
    long work = 0;
    for (int k = 0; k < rho.count; k++) {
      int i = rho.index[k];
      work += byRow.start[i + 1] - byRow.start[i];
      into.put(i, rho.values[i]);
    }
    if (work > byColumn.columns()) {
      scatterThenList(rho, variables, into);
    } else {
      scatterAndList(rho, into);
    }
  }

  private void scatterThenList(IndexedVector rho, Variables variables, IndexedVector into) {
    double[] values = into.values;
    int[] index = byRow.index;
    double[] value = byRow.value;
    for (int k = 0; k < rho.count; k++) {
      int i = rho.index[k];
      double factor = rho.values[i];
      for (int at = byRow.start[i], end = byRow.start[i + 1]; at < end; at++) {
        values[rows + index[at]] += factor * value[at];
      }
    }
    for (int p = 0; p < rows; p++) {
      values[variables.basic[p]] = 0;
    }
    into.reindex(variables.count);
  }

  private void scatterAndList(IndexedVector rho, IndexedVector into) {
    double[] values = into.values;
    int count = into.count;
    for (int k = 0; k < rho.count; k++) {
      int i = rho.index[k];
      double factor = rho.values[i];
      for (int at = byRow.start[i], end = byRow.start[i + 1]; at < end; at++) {
        int j = rows + byRow.index[at];
        if (values[j] == 0) {
          into.index[count++] = j;
        }
        double sum = values[j] + factor * byRow.value[at];
        values[j] = sum == 0 ? Tolerance.LISTED_ZERO : sum;
      }
    }
    into.count = count;
  }
}
