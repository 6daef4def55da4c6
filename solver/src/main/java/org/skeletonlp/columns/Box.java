package org.skeletonlp.columns;

import org.skeletonlp.data.Checks;

/**
 * The values that two or three parameters may take. Immutable.
 *
 * <p>A box is searched by a scan of an even lattice, followed by refinement of every promising
 * local optimum. A peak that is narrower than a cell can be missed.
 */
public final class Box {
  private static final int MOST_STEPS = 4096;

  private final double[] lower;
  private final double[] upper;
  private final int resolution;

  private Box(double[] lower, double[] upper, int resolution) {
    this.lower = lower;
    this.upper = upper;
    this.resolution = resolution;
  }

  /** Returns the points between two corners. */
  public static Box of(double[] lower, double[] upper) {
    if (lower.length < 2 || lower.length > 3) {
      throw new IllegalArgumentException("a box has 2 or 3 parameters, not " + lower.length);
    }
    Checks.finite("lower", lower);
    Checks.finite("upper", Checks.length("the upper corner", upper, lower.length));
    for (int axis = 0; axis < lower.length; axis++) {
      if (Checks.finite("the length of side " + axis, upper[axis] - lower[axis]) < 0) {
        throw new IllegalArgumentException(
            "side %d of the box starts at %s, which is after its end %s"
                .formatted(axis, lower[axis], upper[axis]));
      }
    }
    return new Box(lower.clone(), upper.clone(), lower.length == 2 ? 64 : 24);
  }

  /**
   * Returns this box scanned in this many steps along each side, from 2 to 4,096. The default is 64
   * for two parameters and 24 for three.
   */
  public Box withResolution(int steps) {
    if (steps < 2 || steps > MOST_STEPS) {
      throw new IllegalArgumentException(
          "the resolution must be from 2 to " + MOST_STEPS + " steps, but is " + steps);
    }
    return new Box(lower, upper, steps);
  }

  /** Returns the least value of each parameter. */
  public double[] lower() {
    return lower.clone();
  }

  /** Returns the greatest value of each parameter. */
  public double[] upper() {
    return upper.clone();
  }

  /** Returns the steps of the scan along each side. */
  public int resolution() {
    return resolution;
  }
}
