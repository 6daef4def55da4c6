package org.skeletonlp.pool;

import java.util.Arrays;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.numerics.Tolerance;

/**
 * The cheapest feasible point that column generation has passed. Near the optimum the columns grow
 * so nearly parallel that the simplex may lose its footing, and this point is then the answer.
 */
final class Incumbent {

  /** With this much weight a point serves as a ray, and later ones are mostly rounding. */
  private static final double FAR = 1e13;

  private final Answer answer = new Answer();
  private final Entries first = new Entries();
  private boolean ranOff;
  private double objective = Double.POSITIVE_INFINITY;

  /** Takes the point of an optimal basis, if it is feasible and cheaper. */
  void consider(WorkingSet set) {
    Tableau t = set.tableau();
    double[] residual = Arrays.copyOf(t.rhs, t.rows);
    double violation = 0;
    double weight = 0;
    for (int p = 0; p < t.rows; p++) {
      violation += Math.abs(t.violation(p));
      weight += Math.abs(t.basicValue[p]);
      t.columns.addTo(t.basic[p], -t.basicValue[p], residual);
    }
    for (double miss : residual) {
      violation += Math.abs(miss);
    }
    if (violation <= Tolerance.INCUMBENT_MISS * weight && t.objective() < objective && !ranOff) {
      ranOff = weight > FAR;
      set.read(Verdict.OPTIMAL, false, answer);
      if (objective == Double.POSITIVE_INFINITY) {
        first.copyOf(answer.point);
      }
      objective = t.objective();
    }
  }

  /** Positive infinity while there is no point. */
  double objective() {
    return objective;
  }

  /**
   * Claims that the program is unbounded. Where a ray needs one exact point of a curve, the simplex
   * never finds it, but its points run off along it until they dwarf the right-hand side.
   */
  Answer asRay(Entries farPoint, int rows) {
    Answer into = new Answer();
    into.reset(rows);
    into.verdict = Verdict.UNBOUNDED;
    into.point.copyOf(first);
    into.ray.copyOf(farPoint);
    return into;
  }

  /** Not a copy. */
  Answer answer() {
    return answer;
  }
}
