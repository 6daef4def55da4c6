package org.skeletonlp.method.ranging;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Ranging.Range;
import org.skeletonlp.numerics.Tolerance;

/** How far a cost can move before a dual or a reduced cost takes the wrong sign. */
final class CostRanging {
  private final ProgramData program;
  private final Vertex vertex;
  private final double sign;
  private final double[] duals;

  /** Filled when the first basic variable is asked about. */
  private double[] reducedCosts = new double[0];

  CostRanging(ProgramData program, Vertex vertex, double[] duals) {
    this.program = program;
    this.vertex = vertex;
    this.duals = duals;
    sign = program.objective().sign();
  }

  Range of(int column) {
    Steps steps = new Steps();
    int position = Arrays.binarySearch(vertex.system.columns(), column);
    if (position < 0) {
      keepSign(steps, reducedCost(column), 1, program.bounds(), column, vertex.values[column]);
    } else if (!vertex.system.isRegular()) {
      return new Range(program.cost(column), program.cost(column));
    } else {
      double[] dualRates = dualRates(position);
      for (int i : vertex.system.rows()) {
        keepSign(steps, duals[i], dualRates[i], program.rowBounds(), i, vertex.activities[i]);
      }
      keepReducedCosts(steps, dualRates);
    }
    return steps.from(program.cost(column));
  }

  private double[] dualRates(int position) {
    int[] rows = vertex.system.rows();
    double[] active = new double[rows.length];
    active[position] = 1;
    vertex.system.solveTransposed(active);
    double[] rates = new double[program.rows()];
    for (int k = 0; k < rows.length; k++) {
      rates[rows[k]] = active[k];
    }
    return rates;
  }

  private void keepReducedCosts(Steps steps, double[] dualRates) {
    if (reducedCosts.length == 0) {
      reducedCosts = new double[program.columns()];
      Arrays.setAll(reducedCosts, this::reducedCost);
    }
    Matrix matrix = program.matrix();
    Bounds bounds = program.bounds();
    double[] rateSizes = Arrays.stream(dualRates).map(Math::abs).toArray();
    int[] basic = vertex.system.columns();
    for (int j = 0, nextBasic = 0; j < reducedCosts.length; j++) {
      if (nextBasic < basic.length && basic[nextBasic] == j) {
        nextBasic++;
        continue;
      }
      double rate = -matrix.dot(j, dualRates);
      double least = leastDual(bounds, j, vertex.values[j]);
      double greatest = greatestDual(bounds, j, vertex.values[j]);
      if (steps.wouldNarrow(sign * reducedCosts[j], sign * rate, least, greatest)
          && Math.abs(rate) > Tolerance.RANGING_ZERO * matrix.absoluteDot(j, rateSizes)) {
        keepSign(steps, reducedCosts[j], rate, bounds, j, vertex.values[j]);
      }
    }
  }

  private double reducedCost(int column) {
    return program.cost(column) - program.matrix().dot(column, duals);
  }

  private void keepSign(Steps steps, double dual, double rate, Bounds bounds, int k, double value) {
    steps.keep(
        sign * dual, sign * rate, leastDual(bounds, k, value), greatestDual(bounds, k, value));
  }

  /** When minimising, only what stands at an upper bound may have a negative dual. */
  private static double leastDual(Bounds bounds, int k, double value) {
    return standsAt(bounds, k, value, false) ? Double.NEGATIVE_INFINITY : 0;
  }

  private static double greatestDual(Bounds bounds, int k, double value) {
    return standsAt(bounds, k, value, true) ? Double.POSITIVE_INFINITY : 0;
  }

  private static boolean standsAt(Bounds bounds, int k, double value, boolean lower) {
    return bounds.lower(k) == bounds.upper(k)
        || (bounds.standing(k, value) != BasisStatus.FREE
            && lower == Vertex.nearerLower(value, bounds.lower(k), bounds.upper(k)));
  }
}
