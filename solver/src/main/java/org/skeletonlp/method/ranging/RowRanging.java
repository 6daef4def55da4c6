package org.skeletonlp.method.ranging;

import java.util.Arrays;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.Ranging.Range;
import org.skeletonlp.numerics.Tolerance;

/** How far a right-hand side can move before a basic variable or row leaves its bounds. */
final class RowRanging {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ProgramData program;
  private final Vertex vertex;

  RowRanging(ProgramData program, Vertex vertex) {
    this.program = program;
    this.vertex = vertex;
  }

  Range of(int row) {
    double lower = program.rowLowerBound(row);
    double upper = program.rowUpperBound(row);
    if (lower == -INFINITY && upper == INFINITY) {
      return new Range(lower, upper);
    }
    double activity = Math.max(lower, Math.min(upper, vertex.activities[row]));
    boolean atLower = Vertex.nearerLower(activity, lower, upper);
    int position = Arrays.binarySearch(vertex.system.rows(), row);
    if (position < 0) {
      return lower == upper
          ? new Range(lower, upper)
          : new Range(atLower ? -INFINITY : activity, atLower ? activity : INFINITY);
    }
    double bound = atLower ? lower : upper;
    if (!vertex.system.isRegular()) {
      return new Range(bound, bound);
    }
    Steps steps = feasibleSteps(position);
    if (lower != upper) {
      // The moving bound must not pass the row's other one.
      steps.keep(bound, 1, atLower ? -INFINITY : lower, atLower ? upper : INFINITY);
    }
    return steps.from(bound);
  }

  private Steps feasibleSteps(int position) {
    int[] columns = vertex.system.columns();
    double[] rates = new double[columns.length];
    rates[position] = 1;
    vertex.system.solve(rates);
    Steps steps = new Steps();
    double[] rowRates = new double[program.rows()];
    double[] sizes = new double[program.rows()];
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      if (rates[k] != 0) {
        steps.keep(vertex.values[j], rates[k], program.lowerBound(j), program.upperBound(j));
        program.matrix().accumulate(j, rates[k], rowRates, sizes);
      }
    }
    for (int i : vertex.system.rows()) {
      rowRates[i] = 0;
    }
    for (int i = 0; i < rowRates.length; i++) {
      if (Math.abs(rowRates[i]) > Tolerance.RANGING_ZERO * sizes[i]) {
        steps.keep(
            vertex.activities[i], rowRates[i], program.rowLowerBound(i), program.rowUpperBound(i));
      }
    }
    return steps;
  }
}
