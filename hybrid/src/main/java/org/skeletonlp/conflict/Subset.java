package org.skeletonlp.conflict;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.skeletonlp.data.TypedProgram;
import org.skeletonlp.model.LinearProgram;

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

  /** Whether a place's bounds cross, if only in digits that their doubles lose. */
  boolean isCrossed(int place) {
    TypedProgram typed = TypedProgram.of(program);
    int rows = program.rows();
    return (place < rows ? typed.row(place) : typed.column(place - rows)).isCrossed();
  }

  /** The same places, with one member's bounds lifted. */
  Subset without(int member) {
    return only(place -> place == member ? Side.NONE : Side.BOTH);
  }

  /** Keeps the given sides. A variable that is in none of the rows kept cannot matter to them. */
  Subset keep(IntFunction<Side> sides) {
    Subset kept = only(sides);
    int first = program.rows();
    int[] rows = kept.members().filter(place -> place < first).toArray();
    int[] columns = IntStream.range(0, program.columns()).filter(kept::matters).toArray();
    IntStream places =
        IntStream.concat(Arrays.stream(rows), Arrays.stream(columns).map(j -> first + j));
    return new Subset(
        TypedProgram.of(kept.program).part(rows, columns), places.map(this::origin).toArray());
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

  /** The same places, with all other sides lifted. */
  private Subset only(IntFunction<Side> sides) {
    double[] lower = new double[places()];
    double[] upper = new double[places()];
    for (int place = 0; place < lower.length; place++) {
      Side side = sides.apply(place);
      lower[place] = side == Side.LOWER || side == Side.BOTH ? lower(place) : -INFINITY;
      upper[place] = side == Side.UPPER || side == Side.BOTH ? upper(place) : INFINITY;
    }
    int rows = program.rows();
    return new Subset(
        program
            .withRowBounds(Arrays.copyOf(lower, rows), Arrays.copyOf(upper, rows))
            .withBounds(
                Arrays.copyOfRange(lower, rows, places()),
                Arrays.copyOfRange(upper, rows, places())),
        origin);
  }

  private boolean matters(int column) {
    boolean[] found = {isCrossed(program.rows() + column)};
    program.forEachInColumn(column, (i, value) -> found[0] |= side(i) != Side.NONE && value != 0);
    return found[0];
  }
}
