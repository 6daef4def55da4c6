package org.skeletonlp.formats;

/** The text formats of a linear program. */
public enum ModelFormat {
  /** MPS, fixed or free. It is written in fixed columns wherever names and numbers fit them. */
  MPS,
  /** The CPLEX LP format. */
  LP
}
