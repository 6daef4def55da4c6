package org.skeletonlp.conflict;

import java.util.Arrays;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;

/**
 * Minimises the largest violation of a program's rows. Its duals are the proof of infeasibility
 * with the least sum of multipliers, which tends to use few rows and to win by a wide margin.
 */
final class ElasticProgram {
  private final LinearProgram elastic;

  /** For each given row, the rows that stand for its finite sides. */
  private final int[][] sides;

  ElasticProgram(LinearProgram program) {
    double[] largest = new double[program.rows()];
    for (int j = 0; j < program.columns(); j++) {
      program.forEachInColumn(j, (i, entry) -> largest[i] = Math.max(largest[i], Math.abs(entry)));
    }
    ProgramBuilder model = LinearProgram.builder();
    int violation = model.variable("").cost(1).index();
    sides = new int[program.rows()][];
    for (int i = 0; i < sides.length; i++) {
      double unit = largest[i] == 0 ? 1 : largest[i];
      double lower = program.rowLowerBound(i);
      double upper = program.rowUpperBound(i);
      int[] rows = new int[2];
      int count = 0;
      if (Double.isFinite(lower)) {
        rows[count++] = model.row("").term(violation, unit).atLeast(lower).index();
      }
      if (Double.isFinite(upper)) {
        rows[count++] = model.row("").term(violation, -unit).atMost(upper).index();
      }
      sides[i] = Arrays.copyOf(rows, count);
    }
    for (int j = 0; j < program.columns(); j++) {
      ProgramBuilder.Variable variable =
          model.variable("").between(program.lowerBound(j), program.upperBound(j));
      program.forEachInColumn(
          j,
          (i, entry) -> {
            for (int row : sides[i]) {
              variable.inRow(row, entry);
            }
          });
    }
    elastic = model.build();
  }

  LinearProgram program() {
    return elastic;
  }

  /** The multipliers of the given rows, from this program's duals. */
  double[] multipliers(double[] duals) {
    return Arrays.stream(sides)
        .mapToDouble(rows -> Arrays.stream(rows).mapToDouble(row -> duals[row]).sum())
        .toArray();
  }
}
