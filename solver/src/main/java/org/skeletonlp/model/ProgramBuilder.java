package org.skeletonlp.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Triplets;

/**
 * Builds a sparse program piece by piece. Variables and rows are known by their indices, and an
 * empty name leaves one unnamed.
 *
 * <pre>{@code
 * ProgramBuilder model = LinearProgram.builder().maximize();
 * int x = model.variable("x").cost(3).atMost(4).index();
 * int y = model.variable("y").cost(2).index();
 * model.row("labour").term(x, 1).term(y, 2).atMost(14);
 * LinearProgram lp = model.build();
 * }</pre>
 */
public final class ProgramBuilder {
  private final Triplets entries = new Triplets();
  private final Axis columns = new Axis("variable");
  private final Axis rows = new Axis("row");
  private double[] costs = new double[16];
  private String name = "";
  private Sense sense = Sense.MINIMIZE;
  private double constant;

  ProgramBuilder() {}

  ProgramBuilder(LinearProgram program) {
    name = program.name();
    sense = program.sense();
    constant = program.objectiveConstant();
    Names names = ProgramData.of(program).names();
    for (int i = 0; i < program.rows(); i++) {
      row(names.givenRow(i)).between(program.rowLowerBound(i), program.rowUpperBound(i));
    }
    for (int j = 0; j < program.columns(); j++) {
      Variable variable = variable(names.givenColumn(j)).cost(program.cost(j));
      variable.between(program.lowerBound(j), program.upperBound(j));
      program.forEachInColumn(j, variable::inRow);
    }
  }

  /** Names the program. */
  public ProgramBuilder name(String programName) {
    name = programName;
    return this;
  }

  /** Minimises the objective, which is the default. */
  public ProgramBuilder minimize() {
    sense = Sense.MINIMIZE;
    return this;
  }

  /** Maximises the objective. */
  public ProgramBuilder maximize() {
    sense = Sense.MAXIMIZE;
    return this;
  }

  /** Sets the constant term of the objective. */
  public ProgramBuilder objectiveConstant(double value) {
    constant = value;
    return this;
  }

  /** Adds a non-negative variable of cost zero. */
  public Variable variable(String variableName) {
    int index = columns.add(variableName, 0);
    if (index == costs.length) {
      costs = Arrays.copyOf(costs, 2 * index);
    }
    return new Variable(index);
  }

  /** Returns a variable that was added before, to change it. */
  public Variable variable(int index) {
    return new Variable(columns.check(index));
  }

  /** Adds a row with no terms and no bounds. */
  public Row row(String rowName) {
    return new Row(rows.add(rowName, Double.NEGATIVE_INFINITY));
  }

  /** Returns a row that was added before, to change it. */
  public Row row(int index) {
    return new Row(rows.check(index));
  }

  /** Returns the program. Coefficients that were given more than once are added up. */
  public LinearProgram build() {
    int n = columns.names.size();
    return new ProgramData(
        entries.toMatrix(rows.names.size(), n),
        Objective.copyOf(sense, Arrays.copyOf(costs, n), constant, n),
        rows.bounds(),
        columns.bounds(),
        new Names(name, rows.names, columns.names));
  }

  private void addEntry(int row, int column, double value) {
    Checks.entry(rows.check(row), columns.check(column), value);
    entries.add(row, column, value);
  }

  /** A variable of the program being built. */
  public final class Variable {
    private final int index;

    private Variable(int index) {
      this.index = index;
    }

    /** Returns the index by which rows and solutions know this variable. */
    public int index() {
      return index;
    }

    /** Sets the objective coefficient. */
    public Variable cost(double value) {
      costs[index] = value;
      return this;
    }

    /** Sets the lower bound. */
    public Variable atLeast(double lower) {
      columns.lower[index] = lower;
      return this;
    }

    /** Sets the upper bound. */
    public Variable atMost(double upper) {
      columns.upper[index] = upper;
      return this;
    }

    /** Sets both bounds. */
    public Variable between(double lower, double upper) {
      return atLeast(lower).atMost(upper);
    }

    /** Removes both bounds. */
    public Variable free() {
      return between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Fixes the value. */
    public Variable fixedAt(double value) {
      return between(value, value);
    }

    /** Adds this variable to a row. */
    public Variable inRow(int row, double coefficient) {
      addEntry(row, index, coefficient);
      return this;
    }
  }

  /** A row of the program being built. */
  public final class Row {
    private final int index;

    private Row(int index) {
      this.index = index;
    }

    /** Returns the index by which variables and solutions know this row. */
    public int index() {
      return index;
    }

    /** Adds a variable to this row. */
    public Row term(int variable, double coefficient) {
      addEntry(index, variable, coefficient);
      return this;
    }

    /** Sets the lower bound. */
    public Row atLeast(double lower) {
      rows.lower[index] = lower;
      return this;
    }

    /** Sets the upper bound. */
    public Row atMost(double upper) {
      rows.upper[index] = upper;
      return this;
    }

    /** Sets both bounds. */
    public Row between(double lower, double upper) {
      return atLeast(lower).atMost(upper);
    }

    /** Makes the row an equation. */
    public Row equalTo(double value) {
      return between(value, value);
    }
  }

  /** The names and bounds of the rows, or of the variables. */
  private static final class Axis {
    final String kind;
    final List<String> names = new ArrayList<>();
    double[] lower = new double[16];
    double[] upper = new double[16];

    Axis(String kind) {
      this.kind = kind;
    }

    int add(String name, double lowerBound) {
      int index = names.size();
      if (index == lower.length) {
        lower = Arrays.copyOf(lower, 2 * index);
        upper = Arrays.copyOf(upper, 2 * index);
      }
      names.add(name);
      lower[index] = lowerBound;
      upper[index] = Double.POSITIVE_INFINITY;
      return index;
    }

    int check(int index) {
      if (index < 0 || index >= names.size()) {
        throw new IllegalArgumentException(
            "there is no %s %d: %d have been added".formatted(kind, index, names.size()));
      }
      return index;
    }

    Bounds bounds() {
      int count = names.size();
      return Bounds.copyOf(kind, Arrays.copyOf(lower, count), Arrays.copyOf(upper, count), count);
    }
  }
}
