package org.skeletonlp.hybrid;

/** Whether a solver proves its answers in rationals, and what it takes each double to mean. */
public enum Exactness {
  /** No proof is demanded, and solutions have none. */
  OFF,
  /**
   * A number is the decimal that its file gave, or else the shortest decimal that reads back as its
   * double. So 0.1 is 1/10.
   */
  DECIMAL,
  /** A number is the very value of its double. So 0.1 is 3602879701896397/36028797018963968. */
  BINARY
}
