package org.skeletonlp.problems;

/** The answer to a {@link Correction}. The objective is the total impulse. */
public final class Maneuver extends Answered {
  private final LeastNorm answer;

  Maneuver(LeastNorm answer) {
    super(answer.solution(), answer.solution().objective());
    this.answer = answer;
  }

  /** Returns the sum of the impulses' norms. */
  public double total() {
    return objective();
  }

  /** Returns a bound that no maneuver's total is below. */
  public double lowerBound() {
    return answer.lowerBound();
  }

  /** Returns when to fire: in rising order over a domain, or in a table's order. */
  public double[] times() {
    return answer.times();
  }

  /** Returns the impulse vector at each time. */
  public double[][] impulses() {
    return answer.vectors();
  }

  /** Returns the norm of each impulse. */
  public double[] sizes() {
    return answer.sizes();
  }

  /** Returns the rate at which the total changes with each entry of the target. */
  public double[] dual() {
    return answer.solution().dual();
  }

  /**
   * Returns the size, in the dual norm, of the primer vector {@code U(t)'dual}. At the optimum it
   * is at most 1, and touches 1 at the impulses.
   */
  public Graph primerCurve() {
    return answer.reach(1);
  }
}
