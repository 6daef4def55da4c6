package org.skeletonlp.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Tiles;

/**
 * Builds a program from a whole matrix and arrays. Until they are set, costs are zero, rows have no
 * bounds and variables are non-negative.
 */
public final class MatrixProgramBuilder {
  private final Matrix matrix;

  /** The arrays here are copies that never change, so programs can share them. */
  private double @Nullable [] costs;

  private Sense sense = Sense.MINIMIZE;
  private double constant;
  private double @Nullable [] rowLower;
  private double @Nullable [] rowUpper;
  private Bounds bounds = Bounds.NON_NEGATIVE;
  private List<String> rowNames = List.of();
  private List<String> columnNames = List.of();

  MatrixProgramBuilder(Matrix matrix) {
    this.matrix = matrix;
  }

  /** Minimises {@code c'x}. */
  public MatrixProgramBuilder minimize(double... c) {
    return objective(Sense.MINIMIZE, c);
  }

  /** Maximises {@code c'x}. */
  public MatrixProgramBuilder maximize(double... c) {
    return objective(Sense.MAXIMIZE, c);
  }

  /** Sets the constant term of the objective. */
  public MatrixProgramBuilder objectiveConstant(double value) {
    constant = value;
    return this;
  }

  /** Requires {@code Ax = b}. */
  public MatrixProgramBuilder equalTo(double... b) {
    rowUpper = atLeast(b).rowLower;
    return this;
  }

  /** Requires {@code Ax <= b}. With {@link #atLeast} it gives ranged rows or a mix of kinds. */
  public MatrixProgramBuilder atMost(double... b) {
    rowUpper = Checks.length("the row upper bounds", b, matrix.rows()).clone();
    return this;
  }

  /** Requires {@code Ax >= b}. */
  public MatrixProgramBuilder atLeast(double... b) {
    rowLower = Checks.length("the row lower bounds", b, matrix.rows()).clone();
    return this;
  }

  /** Gives every variable the same bounds, which may be infinite. */
  public MatrixProgramBuilder bounds(double lower, double upper) {
    bounds = Bounds.uniform(lower, upper);
    return this;
  }

  /** Gives each variable its own bounds, which may be infinite. */
  public MatrixProgramBuilder bounds(double[] lower, double[] upper) {
    bounds = Bounds.copyOf("variable", lower, upper, matrix.columns());
    return this;
  }

  /** Names the rows. */
  public MatrixProgramBuilder rowNames(List<String> names) {
    Checks.count("the row names", names.size(), matrix.rows());
    rowNames = List.copyOf(names);
    return this;
  }

  /** Names the variables. */
  public MatrixProgramBuilder columnNames(List<String> names) {
    Checks.count("the column names", names.size(), matrix.columns());
    columnNames = List.copyOf(names);
    return this;
  }

  /** Returns the program. */
  public LinearProgram build() {
    return new ProgramData(
        matrix,
        Objective.of(
            sense,
            costs == null ? new double[Tiles.padded(matrix.columns())] : costs,
            constant,
            matrix.columns()),
        Bounds.ofRows(rowLower, rowUpper, matrix.rows()),
        bounds,
        rowNames.isEmpty() && columnNames.isEmpty()
            ? Names.NONE
            : new Names("", rowNames, columnNames));
  }

  private MatrixProgramBuilder objective(Sense newSense, double[] c) {
    sense = newSense;
    costs = Arrays.copyOf(Checks.length("the costs", c, matrix.columns()), Tiles.padded(c.length));
    return this;
  }
}
