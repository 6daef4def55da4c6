package org.skeletonlp.model;

/** Where a variable, or a row's activity, stands in a basis. */
public enum BasisStatus {
  /** Nonbasic at its lower bound. Fixed variables and equations are given this status. */
  AT_LOWER,
  /** Nonbasic at its upper bound. */
  AT_UPPER,
  /** Nonbasic at zero, having no bounds, or only ones so large that they stand for infinity. */
  FREE,
  /** In the basis. */
  BASIC
}
