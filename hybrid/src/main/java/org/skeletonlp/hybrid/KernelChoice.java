package org.skeletonlp.hybrid;

/** Which kernel a solver runs. On one machine, all give the same results. */
public enum KernelChoice {
  /** Plain Java at first, and SIMD once that is available, compiled and worth it. */
  AUTO,
  /** SIMD. Building the solver fails if Java was started without the vector module. */
  SIMD,
  /** Plain Java. */
  PLAIN
}
