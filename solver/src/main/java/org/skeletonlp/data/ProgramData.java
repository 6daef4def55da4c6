package org.skeletonlp.data;

import java.util.Objects;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

/** The parts of a {@link LinearProgram}, open to the rest of the library. */
public record ProgramData(
    Matrix matrix, Objective objective, Bounds rowBounds, Bounds bounds, Names names, Typed typed)
    implements LinearProgram {

  /** A program that did not come from a file. */
  public ProgramData(
      Matrix matrix, Objective objective, Bounds rowBounds, Bounds bounds, Names names) {
    this(matrix, objective, rowBounds, bounds, names, Typed.NONE);
  }

  public static final ProgramData EMPTY =
      standardForm(new double[0][], new double[0], new double[0]);

  public static ProgramData of(LinearProgram program) {
    return (ProgramData) program;
  }

  public static ProgramData standardForm(double[][] a, double[] b, double[] c) {
    return standardForm(Matrices.of(a, c.length), b, c);
  }

  public static ProgramData borrowStandardForm(double[][] a, double[] b, double[] c) {
    return standardForm(Matrices.borrow(a, c.length), b, c);
  }

  private static ProgramData standardForm(Matrix a, double[] b, double[] c) {
    double[] rightHandSide = Checks.finite("b", Checks.length("b", b, a.rows())).clone();
    return new ProgramData(
        a,
        Objective.copyOf(Sense.MINIMIZE, c, 0, c.length),
        Bounds.wrap(rightHandSide, rightHandSide),
        Bounds.NON_NEGATIVE,
        Names.NONE);
  }

  @Override
  public String name() {
    return names.program();
  }

  @Override
  public int rows() {
    return matrix.rows();
  }

  @Override
  public int columns() {
    return matrix.columns();
  }

  @Override
  public Sense sense() {
    return objective.sense();
  }

  @Override
  public double objectiveConstant() {
    return objective.constant();
  }

  @Override
  public double cost(int column) {
    return objective.costs()[Objects.checkIndex(column, columns())];
  }

  @Override
  public double lowerBound(int column) {
    return bounds.lower(Objects.checkIndex(column, columns()));
  }

  @Override
  public double upperBound(int column) {
    return bounds.upper(Objects.checkIndex(column, columns()));
  }

  @Override
  public double rowLowerBound(int row) {
    return rowBounds.lower(Objects.checkIndex(row, rows()));
  }

  @Override
  public double rowUpperBound(int row) {
    return rowBounds.upper(Objects.checkIndex(row, rows()));
  }

  @Override
  public String columnName(int column) {
    return names.column(Objects.checkIndex(column, columns()));
  }

  @Override
  public String rowName(int row) {
    return names.row(Objects.checkIndex(row, rows()));
  }

  @Override
  public void forEachInColumn(int column, EntryVisitor visitor) {
    Objects.checkIndex(column, columns());
    if (matrix instanceof SparseMatrix sparse) {
      for (int at = sparse.start[column]; at < sparse.start[column + 1]; at++) {
        visitor.visit(sparse.index[at], sparse.value[at]);
      }
    } else {
      for (int i = 0; i < rows(); i++) {
        double value = matrix.entry(i, column);
        if (value != 0) {
          visitor.visit(i, value);
        }
      }
    }
  }

  @Override
  public ProgramData withCosts(double[] costs) {
    Objective changed = Objective.copyOf(sense(), costs, objectiveConstant(), columns());
    return new ProgramData(matrix, changed, rowBounds, bounds, names, typed);
  }

  @Override
  public ProgramData withBounds(double[] lower, double[] upper) {
    Bounds changed = Bounds.copyOf("variable", lower, upper, columns());
    return new ProgramData(matrix, objective, rowBounds, changed, names, typed);
  }

  @Override
  public ProgramData withRowBounds(double[] lower, double[] upper) {
    Bounds changed = Bounds.copyOf("row", lower, upper, rows());
    return new ProgramData(matrix, objective, changed, bounds, names, typed);
  }

  @Override
  public ProgramData withRightHandSide(double[] b) {
    Checks.finite("b", Checks.length("b", b, rows()));
    double[] lower = new double[b.length];
    double[] upper = new double[b.length];
    for (int i = 0; i < b.length; i++) {
      lower[i] = rowBounds.lower(i);
      upper[i] = rowBounds.upper(i);
      if (Double.isFinite(upper[i])) {
        lower[i] = b[i] - (upper[i] - lower[i]);
        upper[i] = b[i];
      } else if (Double.isFinite(lower[i])) {
        lower[i] = b[i];
      }
    }
    return new ProgramData(matrix, objective, Bounds.wrap(lower, upper), bounds, names, typed);
  }

  @Override
  public String toString() {
    return "LinearProgram[" + rows() + " x " + columns() + "]";
  }
}
