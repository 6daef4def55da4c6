package org.skeletonlp.model;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.skeletonlp.data.Matrices;
import org.skeletonlp.data.ProgramData;

/**
 * A linear program: minimise or maximise {@code c'x + constant} subject to {@code rowLower <= Ax <=
 * rowUpper} and {@code lower <= x <= upper}. A missing bound is infinite.
 *
 * <p>A program is immutable and keeps its own copy of the data, unless it is made to borrow.
 * Invalid data throws an {@link IllegalArgumentException} that names the entry. Indices start at 0.
 */
public sealed interface LinearProgram permits ProgramData {
  /** Returns {@code min c'x, Ax = b, x >= 0}, where {@code a[i][j]} is row i of column j. */
  static LinearProgram standardForm(double[][] a, double[] b, double[] c) {
    return ProgramData.standardForm(a, b, c);
  }

  /**
   * As {@link #standardForm}, but a wide matrix is not copied. Its rows must not change while the
   * program or a solution of it is in use. An entry that is not finite may be reported only by the
   * solve.
   */
  static LinearProgram borrowStandardForm(double[][] a, double[] b, double[] c) {
    return ProgramData.borrowStandardForm(a, b, c);
  }

  /** Starts a program that is written variable by variable and row by row. It is kept sparse. */
  static ProgramBuilder builder() {
    return new ProgramBuilder();
  }

  /** Starts a program on a dense matrix, where {@code a[i][j]} is row i of column j. */
  static MatrixProgramBuilder builder(double[][] a) {
    return new MatrixProgramBuilder(Matrices.of(a, a.length == 0 ? 0 : a[0].length));
  }

  /** Starts a program on a dense EJML matrix. */
  static MatrixProgramBuilder builder(DMatrixRMaj a) {
    return new MatrixProgramBuilder(Matrices.of(a));
  }

  /** Starts a program on a sparse EJML matrix. It is kept sparse. */
  static MatrixProgramBuilder builder(DMatrixSparseCSC a) {
    return new MatrixProgramBuilder(Matrices.of(a));
  }

  /** Returns the program's name, which may be empty. */
  String name();

  /** Returns the number of rows. */
  int rows();

  /** Returns the number of variables. */
  int columns();

  /** Returns the direction of optimisation. */
  Sense sense();

  /** Returns the constant term of the objective. */
  double objectiveConstant();

  /** Returns a variable's objective coefficient. */
  double cost(int column);

  /** Returns a variable's lower bound. */
  double lowerBound(int column);

  /** Returns a variable's upper bound. */
  double upperBound(int column);

  /** Returns the lower bound of a row's activity. */
  double rowLowerBound(int row);

  /** Returns the upper bound of a row's activity. */
  double rowUpperBound(int row);

  /** Returns a variable's name; unnamed variables are {@code x0, x1, ...}. */
  String columnName(int column);

  /** Returns a row's name; unnamed rows are {@code r0, r1, ...}. */
  String rowName(int row);

  /** Visits the non-zero coefficients of a column, in row order. */
  void forEachInColumn(int column, EntryVisitor visitor);

  /** Returns this program with other costs. The matrix is shared, not copied. */
  LinearProgram withCosts(double[] costs);

  /** Returns this program with other variable bounds. The matrix is shared. */
  LinearProgram withBounds(double[] lower, double[] upper);

  /** Returns this program with other row bounds. The matrix is shared. */
  LinearProgram withRowBounds(double[] lower, double[] upper);

  /**
   * Returns this program with other right-hand sides. Each row keeps its kind; a ranged row keeps
   * its width and takes the value as its upper bound. The matrix is shared.
   */
  LinearProgram withRightHandSide(double[] b);

  /** Returns a builder that holds this program, for adding rows or columns. */
  default ProgramBuilder toBuilder() {
    return new ProgramBuilder(this);
  }

  /** Receives coefficients. */
  @FunctionalInterface
  interface EntryVisitor {
    /** Receives the coefficient in one row. */
    void visit(int row, double value);
  }
}
