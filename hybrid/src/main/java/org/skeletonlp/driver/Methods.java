package org.skeletonlp.driver;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.skeleton.Skeleton;
import org.skeletonlp.pool.Pool;

/** The three methods on one kind of tableau. */
interface Methods {
  Skeleton skeleton();

  /**
   * Makes a basis, and returns false if the solve was stopped first.
   *
   * @param fromPoint whether there is a feasible point, and not only columns that are marked
   */
  boolean crossover(boolean fromPoint);

  /** Pivots to a verdict on the working set. A cold basis is no better than any other. */
  Verdict simplex(boolean cold);

  /** At an optimum, drives out logicals that the caller would not know; says whether it did. */
  default boolean sweep() {
    return false;
  }

  /** The objective at a point that need not be a vertex. */
  double pointObjective();

  /** The objective at the basis, or NaN if that is not feasible. */
  double basisObjective();

  /** Writes the present claim about the loaded program. */
  void read(ProgramData program, Verdict verdict, Holding holding, Pool pool, Answer into);
}
