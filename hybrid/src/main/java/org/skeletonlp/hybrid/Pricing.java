package org.skeletonlp.hybrid;

/** How the simplex chooses its pivots. */
public enum Pricing {
  /** The rule that is usually fastest for the problem's shape. */
  AUTO,
  /** The largest reduced cost, or in the dual simplex the largest violation. */
  DANTZIG,
  /** The steepest edge. On sparse problems the primal simplex approximates it by Devex weights. */
  STEEPEST_EDGE
}
