package org.skeletonlp.proofs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.hybrid.Workspace;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.MatrixProgramBuilder;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Solution;

/** A linear program in plain numbers, which generators may change at will. It minimises. */
final class Model {
  static final double INF = Double.POSITIVE_INFINITY;

  /** A variable, or the activity of a row. */
  static class Bounded {
    double lower;
    double upper;

    void between(double newLower, double newUpper) {
      lower = newLower;
      upper = newUpper;
    }
  }

  static final class Column extends Bounded {
    double cost;
    private double[] entries = new double[0];

    double get(int row) {
      return row < entries.length ? entries[row] : 0;
    }

    Column set(int row, double value) {
      if (row >= entries.length) {
        entries = Arrays.copyOf(entries, 2 * row + 2);
      }
      entries[row] = value;
      return this;
    }
  }

  final List<Bounded> rows = new ArrayList<>();
  final List<Column> columns = new ArrayList<>();

  /** Copies a program, without its constant and with its costs negated if it maximises. */
  static Model of(LinearProgram program) {
    Model model = new Model();
    for (int i = 0; i < program.rows(); i++) {
      model.addRow(program.rowLowerBound(i), program.rowUpperBound(i));
    }
    for (int j = 0; j < program.columns(); j++) {
      double cost = sign(program) * program.cost(j);
      program.forEachInColumn(
          j, model.addColumn(cost, program.lowerBound(j), program.upperBound(j))::set);
    }
    return model;
  }

  static double sign(LinearProgram program) {
    return program.sense() == Sense.MAXIMIZE ? -1 : 1;
  }

  int addRow(double lower, double upper) {
    Bounded row = new Bounded();
    row.between(lower, upper);
    rows.add(row);
    return rows.size() - 1;
  }

  Column addColumn(double cost, double lower, double upper) {
    Column column = new Column();
    column.cost = cost;
    column.between(lower, upper);
    columns.add(column);
    return column;
  }

  /** Adds another model's rows and columns, which share no entry with these. */
  void append(Model block) {
    int offset = rows.size();
    rows.addAll(block.rows);
    for (Column column : block.columns) {
      Column moved = addColumn(column.cost, column.lower, column.upper);
      for (int i = 0; i < block.rows.size(); i++) {
        moved.set(offset + i, column.get(i));
      }
    }
  }

  /** The dual of this model once every range and box has lost its upper end. */
  Model transposed() {
    Model dual = new Model();
    for (Column column : columns) {
      dual.addRow(
          column.lower == -INF ? column.cost : -INF,
          column.lower == -INF && column.upper < INF ? INF : column.cost);
    }
    for (int i = 0; i < rows.size(); i++) {
      Bounded row = rows.get(i);
      double side = row.lower > -INF ? row.lower : row.upper < INF ? row.upper : 0;
      Column multiplier =
          dual.addColumn(
              -side,
              row.lower == -INF || row.lower == row.upper ? -INF : 0,
              row.lower == -INF ? 0 : INF);
      for (int j = 0; j < columns.size(); j++) {
        multiplier.set(j, columns.get(j).get(i));
      }
    }
    return dual;
  }

  /** A relaxation in standard form. All upper bounds share one row, so that rows stay few. */
  Model standard() {
    Model standard = new Model();
    List<Column> signed = new ArrayList<>(columns);
    for (Bounded row : rows) {
      double side = row.lower > -INF ? row.lower : row.upper < INF ? row.upper : 0;
      Column slack = new Column().set(standard.addRow(side, side), -1);
      slack.between(row.lower - side, row.upper - side);
      signed.add(slack);
    }
    double budget = 0;
    for (Column column : signed) {
      for (double sign : new double[] {1, -1}) {
        double most = sign > 0 ? column.upper : -column.lower;
        if (most > 0) {
          Column part = standard.addColumn(sign * column.cost, 0, INF);
          for (int i = 0; i < rows.size(); i++) {
            part.set(i, sign * column.get(i) + 0.0);
          }
          part.set(rows.size(), most < INF ? 1 : 0);
          budget += most < INF ? most : 0;
        }
      }
    }
    if (budget > 0) {
      standard.addColumn(0, 0, INF).set(standard.addRow(budget, budget), 1);
    }
    return standard;
  }

  /** Hands the model to a workspace, as arrays if that takes its form so. */
  Solution solveIn(Workspace workspace) {
    if (isStandard()) {
      return workspace.solve(matrix(), lowers(rows), costs(false));
    }
    if (rows.stream().anyMatch(row -> row.lower > -INF || row.upper == INF)) {
      return workspace.solve(dense(false));
    }
    return columns.stream().allMatch(column -> column.lower == -INF && column.upper == INF)
        ? workspace.solveInequalities(matrix(), uppers(rows), costs(false))
        : workspace.solveInequalities(
            matrix(), uppers(rows), costs(false), lowers(columns), uppers(columns));
  }

  private double[][] matrix() {
    double[][] a = new double[rows.size()][columns.size()];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < columns.size(); j++) {
        a[i][j] = columns.get(j).get(i);
      }
    }
    return a;
  }

  private double[] costs(boolean maximize) {
    return columns.stream().mapToDouble(c -> maximize ? -c.cost : c.cost).toArray();
  }

  LinearProgram dense(boolean maximize) {
    double[][] a = matrix();
    double[] costs = costs(maximize);
    if (!maximize && isStandard()) {
      // The two ways in have their own storage, so each gets half of the models.
      return columns.size() % 2 == 0
          ? LinearProgram.standardForm(a, lowers(rows), costs)
          : LinearProgram.borrowStandardForm(a, lowers(rows), costs);
    }
    MatrixProgramBuilder builder =
        LinearProgram.builder(a).atLeast(lowers(rows)).atMost(uppers(rows));
    Column first = columns.get(0);
    if (columns.stream().allMatch(c -> c.lower == first.lower && c.upper == first.upper)) {
      builder.bounds(first.lower, first.upper);
    } else {
      builder.bounds(lowers(columns), uppers(columns));
    }
    return (maximize ? builder.maximize(costs) : builder.minimize(costs)).build();
  }

  LinearProgram sparse(boolean maximize) {
    ProgramBuilder builder = LinearProgram.builder();
    rows.forEach(row -> builder.row("").between(row.lower, row.upper));
    for (Column column : columns) {
      ProgramBuilder.Variable variable =
          builder
              .variable("")
              .cost(maximize ? -column.cost : column.cost)
              .between(column.lower, column.upper);
      for (int i = 0; i < rows.size(); i++) {
        if (column.get(i) != 0) {
          variable.inRow(i, column.get(i));
        }
      }
    }
    return (maximize ? builder.maximize() : builder).build();
  }

  private boolean isStandard() {
    return rows.stream().allMatch(row -> row.lower == row.upper)
        && columns.stream().allMatch(column -> column.lower == 0 && column.upper == INF);
  }

  private static double[] lowers(List<? extends Bounded> all) {
    return all.stream().mapToDouble(each -> each.lower).toArray();
  }

  private static double[] uppers(List<? extends Bounded> all) {
    return all.stream().mapToDouble(each -> each.upper).toArray();
  }
}
