package org.skeletonlp.transform.presolve;

import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Tiles;

/**
 * Costs such as 1e12, which people put on a variable to keep it at zero. If it is basic there, the
 * duals are as large, and their rounding swamps the other costs. Without such variables the duals
 * keep their natural size.
 */
public final class Penalties {
  /** A cost is a penalty only if it is this many times those that are paid. */
  public static final double RATIO = 1e4;

  /** A value below this share of the largest may be a zero that rounding spoilt. */
  private static final double UNUSED = 1e-11;

  private Penalties() {}

  /** The size from which costs are penalties that this point does not pay. */
  public static double firstLimit(ProgramData program, Entries point) {
    double largest = 0;
    for (int k = 0; k < point.count; k++) {
      largest = Math.max(largest, Math.abs(point.value[k]));
    }
    double paid = Double.POSITIVE_INFINITY;
    for (int j = 0; j < program.columns(); j++) {
      double size = Math.abs(program.cost(j));
      paid = size > 0 && size < paid ? size : paid;
    }
    for (int k = 0; k < point.count; k++) {
      if (Math.abs(point.value[k]) > UNUSED * largest) {
        paid = Math.max(paid, Math.abs(program.cost(point.index[k])));
      }
    }
    return RATIO * paid;
  }

  /** Whether some variable has a penalty of this size or more. */
  public static boolean any(ProgramData program, double limit) {
    for (int j = 0; j < program.columns(); j++) {
      if (isPenalised(program, j, limit)) {
        return true;
      }
    }
    return false;
  }

  /** The program with each penalised variable emptied and fixed at zero. */
  public static ProgramData without(ProgramData program, double limit) {
    int columns = program.columns();
    double[] costs = new double[Tiles.padded(columns)];
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    for (int j = 0; j < columns; j++) {
      if (!isPenalised(program, j, limit)) {
        costs[j] = program.cost(j);
        lower[j] = program.lowerBound(j);
        upper[j] = program.upperBound(j);
      }
    }
    return new ProgramData(
        program.matrix().sparse().filter((i, j, entry) -> !isPenalised(program, j, limit)),
        new Objective(program.sense(), costs, program.objectiveConstant()),
        program.rowBounds(),
        Bounds.wrap(lower, upper),
        program.names());
  }

  private static boolean isPenalised(ProgramData program, int j, double limit) {
    double cost = program.objective().sign() * program.cost(j);
    return Math.abs(cost) >= limit
        && (cost > 0 ? program.lowerBound(j) : program.upperBound(j)) == 0;
  }
}
