package org.skeletonlp.model;

import java.util.List;

/**
 * An answer in rationals, whose certificate was checked with no tolerance. Signs are those of a
 * {@link Solution}. Immutable, as its lists are. Only the library implements this.
 *
 * <p>A part that the status does not have throws {@link IllegalStateException}.
 */
public interface ExactSolution {
  /** Returns {@link Status#OPTIMAL}, {@link Status#INFEASIBLE} or {@link Status#UNBOUNDED}. */
  Status status();

  /** Returns the optimum, with the objective's constant. */
  Rational objective();

  /** Returns the variables: the optimum, or a feasible point if unbounded. */
  List<Rational> primal();

  /** Returns the entry of {@link #primal()} for the variable with this name. */
  Rational value(String variable);

  /** Returns the duals of the rows at the optimum. */
  List<Rational> dual();

  /** Returns the proof of infeasibility, as {@link Solution#farkas()} describes it. */
  List<Rational> farkas();

  /** Returns the proof of unboundedness, as {@link Solution#ray()} describes it. */
  List<Rational> ray();
}
