package org.skeletonlp.method.ranging;

import org.skeletonlp.model.Ranging.Range;

/** The steps that keep some quantities within their bounds. Zero is always one of them. */
final class Steps {
  private double down = Double.NEGATIVE_INFINITY;
  private double up = Double.POSITIVE_INFINITY;

  /** Whether {@link #keep} would rule out more steps. */
  boolean wouldNarrow(double value, double rate, double lower, double upper) {
    return rate != 0
        && (reach(value, rate, lower, upper) < up || -reach(value, -rate, lower, upper) > down);
  }

  /** Requires {@code lower <= value + step * rate <= upper}. */
  void keep(double value, double rate, double lower, double upper) {
    if (rate != 0) {
      up = Math.min(up, reach(value, rate, lower, upper));
      down = Math.max(down, -reach(value, -rate, lower, upper));
    }
  }

  Range from(double origin) {
    return new Range(origin + down, origin + up);
  }

  private static double reach(double value, double rate, double lower, double upper) {
    return Math.max(0, ((rate > 0 ? upper : lower) - value) / rate);
  }
}
