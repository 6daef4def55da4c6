package org.skeletonlp.model;

/** The direction of optimisation. */
public enum Sense {
  /** The least objective is best. */
  MINIMIZE,
  /** The greatest objective is best. */
  MAXIMIZE
}
