package org.skeletonlp.method.exact;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Effort;

/**
 * The simplex method in exact arithmetic, on a general program.
 *
 * <p>At each {@link Vertex} the active system is factored modulo a prime and solved by {@link
 * Lifting}. All other rows and columns are only estimated ({@link Estimates}), as long as a bound
 * on the error decides each sign and comparison.
 */
public final class ExactSimplex {
  /** With this many rows to a column, a primal path visits too many vertices. */
  private static final int TALL = 4;

  private ExactSimplex() {}

  /**
   * Solves a program, going on from the basis or else the point of a start, which may be bad.
   *
   * @param workLimit in the units of {@link Effort}; Long.MAX_VALUE is none
   * @return null only if the control stopped the work, or the limit was spent
   */
  public static @Nullable ExactAnswer solve(
      Kernel kernel, ExactProgram program, Answer start, Control control, long workLimit) {
    Effort effort = new Effort(control::proceed, workLimit);
    try {
      Vertex vertex = new Vertex(kernel, program, new Guess(program, start, effort), effort);
      return solve(vertex, new PivotRule(vertex, control));
    } catch (Effort.Spent stopped) {
      return null;
    }
  }

  private static ExactAnswer solve(Vertex vertex, PivotRule rule) {
    Values point = Values.at(vertex);
    for (int v = 0; v < vertex.program.variables(); v++) {
      if (vertex.program.room(v) < 0) {
        return Ending.infeasible(point, ExactVector.ZERO);
      }
    }
    Prices prices = Prices.of(vertex, null);
    Weights dualFaults = prices.faults();
    if (dualFaults.size() > 0 && vertex.program.program().rows() <= (long) TALL * vertex.columns) {
      Weights faults = point.faults();
      if (faults.size() <= dualFaults.size()) {
        return new PrimalMethod(vertex, rule).run(point, faults, prices);
      }
    }
    return new DualMethod(vertex, rule).run(prices, dualFaults, point);
  }
}
