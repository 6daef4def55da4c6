package org.skeletonlp.transform;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;

/**
 * Bounds such as 1e9 or 1e30, which people write for infinity. Where the optimum is not unique, a
 * vertex on one of them is optimal too, but rounding there would swamp the rest of the answer. So a
 * program is first solved without them, and they come back only if that answer oversteps one.
 * Reusable.
 */
public final class FarBounds implements Transform {
  /** From here on, rounding beside a bound spoils the eighth digit of a number near one. */
  private static final double NEAREST = 1e7;

  /** A bound is far only if it is this many times some other bound. */
  private static final double RATIO = 1e4;

  private final Near rows = new Near();
  private final Near variables = new Near();
  private ProgramData program = ProgramData.EMPTY;
  private double limit;
  private ProgramData inner = ProgramData.EMPTY;
  private double[] activities = new double[0];
  private double[] terms = new double[0];

  /** Drops the bounds that keep a value within this distance of zero, or more. */
  public FarBounds of(ProgramData outer, double distance) {
    program = outer;
    limit = distance;
    Bounds nearRows = rows.of(outer.rowBounds(), outer.rows(), limit);
    Bounds nearVariables = variables.of(outer.bounds(), outer.columns(), limit);
    if (inner.matrix() != outer.matrix()
        || inner.objective() != outer.objective()
        || inner.names() != outer.names()
        || inner.rowBounds() != nearRows
        || inner.bounds() != nearVariables) {
      inner =
          new ProgramData(
              outer.matrix(), outer.objective(), nearRows, nearVariables, outer.names());
    }
    return this;
  }

  /** Lets go of the caller's program. */
  public void release() {
    program = inner = ProgramData.EMPTY;
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return (long) rows.lower.length + variables.lower.length + activities.length < 1 << 16;
  }

  @Override
  public ProgramData inner() {
    return inner;
  }

  /** A proof without some bounds holds with them, if its point keeps to them. A ray may not. */
  @Override
  public void undo(Answer ofInner, Answer into) {
    into.copyOf(ofInner, program.rows());
    boolean blocked = into.verdict == Verdict.UNBOUNDED || !allow(into);
    if (blocked && into.verdict != Verdict.INFEASIBLE) {
      into.verdict = Verdict.UNDECIDED;
      into.exact = null;
    }
    for (int k = 0; k < into.point.count; k++) {
      int j = into.point.index[k];
      into.point.value[k] =
          Math.max(program.lowerBound(j), Math.min(program.upperBound(j), into.point.value[k]));
    }
  }

  /** The size from which this program's bounds are far, or infinity if none is. */
  public static double firstLimit(ProgramData program) {
    if (!program.rowBounds().reaches(NEAREST, program.rows())
        && !program.bounds().reaches(NEAREST, program.columns())) {
      return Double.POSITIVE_INFINITY;
    }
    double least =
        Math.min(
            leastNear(program.rowBounds(), program.rows()),
            leastNear(program.bounds(), program.columns()));
    return leastBeyond(
        program, Double.isFinite(least) ? Math.max(NEAREST, RATIO * least) : NEAREST);
  }

  /** The limit to try when this one dropped too much, or infinity. */
  public static double nextLimit(ProgramData program, double limit) {
    return leastBeyond(program, limit * Math.max(RATIO, Math.sqrt(limit)));
  }

  /** Storage for the bounds that are left, of the rows or of the variables. */
  private static final class Near {
    private double[] lower = new double[0];
    private double[] upper = new double[0];
    private Bounds listed = Bounds.wrap(lower, upper);
    private Bounds uniform = Bounds.NON_NEGATIVE;

    Bounds of(Bounds bounds, int count, double limit) {
      int stored = stored(bounds, count);
      if (lower.length < stored) {
        lower = new double[stored];
        upper = new double[stored];
        listed = Bounds.wrap(lower, upper);
      }
      for (int k = 0; k < stored; k++) {
        lower[k] = isFar(bounds, k, false, limit) ? Double.NEGATIVE_INFINITY : bounds.lower(k);
        upper[k] = isFar(bounds, k, true, limit) ? Double.POSITIVE_INFINITY : bounds.upper(k);
      }
      if (!bounds.isUniform()) {
        return listed;
      }
      if (uniform.lower(0) != lower[0] || uniform.upper(0) != upper[0]) {
        uniform = Bounds.uniform(lower[0], upper[0]);
      }
      return uniform;
    }
  }

  private boolean allow(Answer answer) {
    boolean allowed = true;
    for (int k = 0; k < answer.point.count; k++) {
      allowed &= allow(program.bounds(), answer.point.index[k], limit, answer.point.value[k]);
    }
    if (activities.length < program.rows()) {
      activities = new double[program.rows()];
      terms = new double[program.rows()];
    }
    answer.activities(program, activities, terms);
    for (int i = 0; i < program.rows(); i++) {
      allowed &= allow(program.rowBounds(), i, limit, activities[i]);
    }
    return allowed;
  }

  private static boolean allow(Bounds bounds, int k, double limit, double value) {
    return value < bounds.lower(k)
        ? !isFar(bounds, k, false, limit)
        : value <= bounds.upper(k) || !isFar(bounds, k, true, limit);
  }

  /** A bound that is close to its partner, as in an equation, is meant as it stands. */
  private static boolean isFar(Bounds bounds, int k, boolean upper, double limit) {
    double size = upper ? bounds.upper(k) : -bounds.lower(k);
    return size >= limit && bounds.upper(k) - bounds.lower(k) >= size / 2;
  }

  private static double leastBeyond(ProgramData program, double limit) {
    return Math.min(
        leastBeyond(program.rowBounds(), program.rows(), limit),
        leastBeyond(program.bounds(), program.columns(), limit));
  }

  private static double leastBeyond(Bounds bounds, int count, double limit) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0, end = stored(bounds, count); k < end; k++) {
      if (bounds.upper(k) < least && isFar(bounds, k, true, limit)) {
        least = bounds.upper(k);
      }
      if (-bounds.lower(k) < least && isFar(bounds, k, false, limit)) {
        least = -bounds.lower(k);
      }
    }
    return least;
  }

  private static double leastNear(Bounds bounds, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < stored(bounds, count); k++) {
      if (bounds.lower(k) != 0 && !isFar(bounds, k, false, NEAREST)) {
        least = Math.min(least, Math.abs(bounds.lower(k)));
      }
      if (bounds.upper(k) != 0 && !isFar(bounds, k, true, NEAREST)) {
        least = Math.min(least, Math.abs(bounds.upper(k)));
      }
    }
    return least;
  }

  private static int stored(Bounds bounds, int count) {
    return bounds.isUniform() ? 1 : count;
  }
}
