package org.skeletonlp.method.simplex;

import org.skeletonlp.data.IndexedVector;

/** Chooses the primal simplex's entering variable, and carries the reduced costs over pivots. */
interface PrimalPricing {
  /** Gets ready for a run from the tableau's present basis. */
  void begin();

  /** Returns a variable whose move lowers the objective, or -1. */
  int choose();

  /**
   * Follows a pivot that is about to be made. The duals have already moved.
   *
   * @param column the entering column in terms of the basis
   * @param rho the leaving row of the inverse
   * @param needed false if the reduced costs will be computed afresh anyway
   */
  void update(int entering, int position, IndexedVector column, IndexedVector rho, boolean needed);
}
