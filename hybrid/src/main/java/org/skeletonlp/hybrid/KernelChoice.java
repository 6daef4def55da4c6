package org.skeletonlp.hybrid;

/** Which kernel a solver runs. On one machine, all give the same results. */
public enum KernelChoice {
  /** SIMD where it is available and fast, and otherwise plain Java. */
  AUTO,
  /** SIMD. Building the solver fails if Java was started without the vector module. */
  SIMD,
  /** Plain Java. */
  PLAIN
}
