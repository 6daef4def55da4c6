package org.skeletonlp.model;

import java.util.Locale;

/** The stages of a solve, in the order in which data flows through them. */
public enum Stage {
  /** Scales and reformulates the problem, and picks the first working set. */
  PREPARE,
  /** The skeleton algorithm. */
  SKELETON,
  /** Turns a feasible point into a basis that is no worse. */
  CROSSOVER,
  /** The simplex method, with its sifting passes. */
  SIMPLEX,
  /** Checks the certificate against the caller's data. */
  VERIFY;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the name in lower case, as the command line prints it. */
  public String label() {
    return label;
  }
}
