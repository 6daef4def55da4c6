package org.skeletonlp.columns;

/** A way to measure a vector, such as an impulse. */
public enum Norm {
  /** The length: one engine that can point anywhere. */
  EUCLIDEAN,
  /** The sum of the entries' sizes: a fixed engine along each axis. */
  ONE,
  /** The size of the largest entry. */
  MAX;

  /** Returns the norm of a vector. */
  public double of(double... vector) {
    double size = 0;
    for (double entry : vector) {
      size =
          switch (this) {
            case EUCLIDEAN -> Math.hypot(size, entry);
            case ONE -> size + Math.abs(entry);
            case MAX -> Math.max(size, Math.abs(entry));
          };
    }
    return size;
  }
}
