package org.skeletonlp.conflict;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;

/**
 * Some of a program's rows and bounds, as a program of their own. Its places are its rows and then
 * its variables; a place is a member if it has a finite bound.
 */
final class Subset {
  /** Which bounds of a place are kept. */
  enum Side {
    NONE,
    LOWER,
    UPPER,
    BOTH
  }

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LinearProgram program;

  /** For each place, its place in the caller's program. */
  private final int[] origin;

  private Subset(LinearProgram program, int[] origin) {
    this.program = program;
    this.origin = origin;
  }

  static Subset whole(LinearProgram program) {
    return new Subset(program, IntStream.range(0, program.rows() + program.columns()).toArray());
  }

  LinearProgram program() {
    return program;
  }

  int places() {
    return origin.length;
  }

  int origin(int place) {
    return origin[place];
  }

  double lower(int place) {
    int rows = program.rows();
    return place < rows ? program.rowLowerBound(place) : program.lowerBound(place - rows);
  }

  double upper(int place) {
    int rows = program.rows();
    return place < rows ? program.rowUpperBound(place) : program.upperBound(place - rows);
  }

  Side side(int place) {
    if (Double.isFinite(lower(place))) {
      return Double.isFinite(upper(place)) ? Side.BOTH : Side.LOWER;
    }
    return Double.isFinite(upper(place)) ? Side.UPPER : Side.NONE;
  }

  IntStream members() {
    return IntStream.range(0, places()).filter(place -> side(place) != Side.NONE);
  }

  /** The same places, with one member's bounds lifted. */
  Subset without(int member) {
    int rows = program.rows();
    int from = member < rows ? 0 : rows;
    double[] lower = new double[member < rows ? rows : program.columns()];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, k -> from + k == member ? -INFINITY : lower(from + k));
    Arrays.setAll(upper, k -> from + k == member ? INFINITY : upper(from + k));
    return new Subset(
        member < rows ? program.withRowBounds(lower, upper) : program.withBounds(lower, upper),
        origin);
  }

  /** Keeps the given sides. A variable that is in none of the rows kept cannot matter to them. */
  Subset keep(IntFunction<Side> sides) {
    ProgramBuilder model = LinearProgram.builder().name(program.name());
    IntStream.Builder origins = IntStream.builder();
    int rows = program.rows();
    int[] newRow = new int[rows];
    for (int i = 0; i < rows; i++) {
      double[] bounds = bounds(i, sides.apply(i));
      newRow[i] = -1;
      if (Double.isFinite(bounds[0]) || Double.isFinite(bounds[1])) {
        newRow[i] = model.row(program.rowName(i)).between(bounds[0], bounds[1]).index();
        origins.add(origin[i]);
      }
    }
    for (int j = 0; j < program.columns(); j++) {
      double[] bounds = bounds(rows + j, sides.apply(rows + j));
      boolean[] matters = {bounds[0] > bounds[1]};
      program.forEachInColumn(j, (i, value) -> matters[0] |= newRow[i] >= 0 && value != 0);
      if (matters[0]) {
        ProgramBuilder.Variable variable =
            model.variable(program.columnName(j)).between(bounds[0], bounds[1]);
        program.forEachInColumn(
            j,
            (i, value) -> {
              if (newRow[i] >= 0) {
                variable.inRow(newRow[i], value);
              }
            });
        origins.add(origin[rows + j]);
      }
    }
    return new Subset(model.build(), origins.build().toArray());
  }

  /** Costs whose minimum takes a one-sided member as near to its bound as it can get. */
  double[] costsTowards(int member) {
    double sign = side(member) == Side.LOWER ? -1 : 1;
    double[] costs = new double[program.columns()];
    if (member >= program.rows()) {
      costs[member - program.rows()] = sign;
      return costs;
    }
    for (int j = 0; j < costs.length; j++) {
      int column = j;
      program.forEachInColumn(j, (i, value) -> costs[column] += i == member ? sign * value : 0);
    }
    return costs;
  }

  private double[] bounds(int place, Side side) {
    return new double[] {
      side == Side.LOWER || side == Side.BOTH ? lower(place) : -INFINITY,
      side == Side.UPPER || side == Side.BOTH ? upper(place) : INFINITY
    };
  }
}
