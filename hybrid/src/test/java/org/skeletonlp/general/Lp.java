package org.skeletonlp.general;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.MatrixProgramBuilder;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Sense;

/**
 * A program in plain arrays, for tests to fill and change. It starts as {@code 0 x = 0, x >= 0}.
 */
final class Lp {
  static final double INF = Double.POSITIVE_INFINITY;

  final int m;
  final int n;
  final double[][] a;
  final double[] c;
  final double[] rowLower;
  final double[] rowUpper;
  final double[] lower;
  final double[] upper;
  boolean maximize;
  double constant;

  /** The ways in which a user can hand a program over. */
  enum Input {
    ARRAYS,
    BUILDER,
    EJML_DENSE,
    EJML_SPARSE;

    static Input of(int seed) {
      return values()[Math.floorMod(seed, values().length)];
    }
  }

  Lp(int m, int n) {
    this.m = m;
    this.n = n;
    a = new double[m][n];
    c = new double[n];
    rowLower = new double[m];
    rowUpper = new double[m];
    lower = new double[n];
    upper = new double[n];
    Arrays.fill(upper, INF);
  }

  static Lp of(LinearProgram program) {
    Lp lp = new Lp(program.rows(), program.columns());
    for (int j = 0; j < lp.n; j++) {
      int column = j;
      program.forEachInColumn(j, (i, value) -> lp.a[i][column] = value);
    }
    Arrays.setAll(lp.c, program::cost);
    Arrays.setAll(lp.lower, program::lowerBound);
    Arrays.setAll(lp.upper, program::upperBound);
    Arrays.setAll(lp.rowLower, program::rowLowerBound);
    Arrays.setAll(lp.rowUpper, program::rowUpperBound);
    lp.maximize = program.sense() == Sense.MAXIMIZE;
    lp.constant = program.objectiveConstant();
    return lp;
  }

  /** A copy with the given rows, in that order, which may repeat. */
  Lp withRows(int... rows) {
    Lp copy = new Lp(rows.length, n);
    Arrays.setAll(copy.a, k -> a[rows[k]].clone());
    Arrays.setAll(copy.rowLower, k -> rowLower[rows[k]]);
    Arrays.setAll(copy.rowUpper, k -> rowUpper[rows[k]]);
    System.arraycopy(c, 0, copy.c, 0, n);
    System.arraycopy(lower, 0, copy.lower, 0, n);
    System.arraycopy(upper, 0, copy.upper, 0, n);
    copy.maximize = maximize;
    copy.constant = constant;
    return copy;
  }

  Lp copy() {
    int[] all = new int[m];
    Arrays.setAll(all, i -> i);
    return withRows(all);
  }

  double activity(int row, double[] x) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += a[row][j] * x[j];
    }
    return sum;
  }

  LinearProgram build(Input input) {
    return switch (input) {
      case ARRAYS -> m == 0 ? build(Input.EJML_DENSE) : finish(LinearProgram.builder(a));
      case BUILDER -> termByTerm();
      case EJML_DENSE ->
          finish(LinearProgram.builder(m == 0 ? new DMatrixRMaj(0, n) : new DMatrixRMaj(a)));
      case EJML_SPARSE -> finish(LinearProgram.builder(compressed()));
    };
  }

  private LinearProgram finish(MatrixProgramBuilder builder) {
    return (maximize ? builder.maximize(c) : builder.minimize(c))
        .objectiveConstant(constant)
        .atLeast(rowLower)
        .atMost(rowUpper)
        .bounds(lower, upper)
        .build();
  }

  private DMatrixSparseCSC compressed() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(m, n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        if (a[i][j] != 0) {
          matrix.set(i, j, a[i][j]);
        }
      }
    }
    return matrix;
  }

  private LinearProgram termByTerm() {
    ProgramBuilder model = LinearProgram.builder().objectiveConstant(constant);
    for (int j = 0; j < n; j++) {
      model.variable("").cost(c[j]).between(lower[j], upper[j]);
    }
    for (int i = 0; i < m; i++) {
      ProgramBuilder.Row row = model.row("").between(rowLower[i], rowUpper[i]);
      for (int j = 0; j < n; j++) {
        if (a[i][j] != 0) {
          row.term(j, a[i][j]);
        }
      }
    }
    return (maximize ? model.maximize() : model).build();
  }
}
