package org.skeletonlp.problems;

import org.skeletonlp.data.Checks;

/**
 * A stretch of frequencies, or of any t, on which one value is wanted.
 *
 * @param from its start
 * @param to its end
 * @param gain the wanted value
 * @param weight what an error here is multiplied by; ten times the weight gives a tenth of the
 *     ripple
 */
public record Band(double from, double to, double gain, double weight) {
  /** Checks that the numbers are finite, the ends in order and the weight positive. */
  public Band {
    Checks.finite("a band's gain", gain);
    if (Checks.finite("a band's start", from) > Checks.finite("a band's end", to)) {
      throw new IllegalArgumentException(
          "a band starts at " + from + ", which is after its end " + to);
    }
    if (Checks.finite("a band's weight", weight) <= 0) {
      throw new IllegalArgumentException("a band's weight must be positive, but is " + weight);
    }
  }

  /** A band of weight 1. */
  public Band(double from, double to, double gain) {
    this(from, to, gain, 1);
  }
}
