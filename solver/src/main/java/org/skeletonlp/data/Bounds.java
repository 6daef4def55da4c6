package org.skeletonlp.data;

import org.skeletonlp.model.BasisStatus;

/** Lower and upper bounds. Uniform ones take no memory, which matters with millions of columns. */
public final class Bounds {
  public static final Bounds NON_NEGATIVE = uniform(0, Double.POSITIVE_INFINITY);

  private final double[] lower;
  private final double[] upper;

  /** Zero if every index shares entry 0, or else all ones. */
  private final int mask;

  private Bounds(double[] lower, double[] upper, int mask) {
    this.lower = lower;
    this.upper = upper;
    this.mask = mask;
  }

  public static Bounds uniform(double lower, double upper) {
    check("variable", 0, lower, upper);
    return new Bounds(new double[] {lower}, new double[] {upper}, 0);
  }

  /** Takes over arrays that are known to be valid. */
  public static Bounds wrap(double[] lower, double[] upper) {
    return new Bounds(lower, upper, -1);
  }

  /** Validates and copies the caller's bounds; kind is "row" or "variable". */
  public static Bounds copyOf(String kind, double[] lower, double[] upper, int count) {
    Checks.length("the " + kind + " lower bounds", lower, count);
    Checks.length("the " + kind + " upper bounds", upper, count);
    boolean same = count > 0;
    for (int i = 0; i < count; i++) {
      check(kind, i, lower[i], upper[i]);
      same &= lower[i] == lower[0] && upper[i] == upper[0];
    }
    return same ? uniform(lower[0], upper[0]) : wrap(lower.clone(), upper.clone());
  }

  public double lower(int index) {
    return lower[index & mask];
  }

  public double upper(int index) {
    return upper[index & mask];
  }

  public boolean isBoxed(int index) {
    return upper(index) - lower(index) < Double.POSITIVE_INFINITY;
  }

  /** How many of the first count entries are not boxed. */
  public int countOpen(int count) {
    int open = 0;
    for (int i = 0; i < (mask == 0 ? 1 : count); i++) {
      open += isBoxed(i) ? 0 : 1;
    }
    return mask == 0 ? open * count : open;
  }

  /**
   * The bound that a reduced cost points at: the upper one if its sign is minus. Signs come in no
   * order, so this chooses by bits and not by a branch.
   */
  public double pointedAt(int index, double estimate) {
    long minus = Double.doubleToRawLongBits(estimate) >> 63;
    long least = Double.doubleToRawLongBits(lower(index));
    return Double.longBitsToDouble(
        least ^ (minus & (least ^ Double.doubleToRawLongBits(upper(index)))));
  }

  public boolean isUniform() {
    return mask == 0;
  }

  /** Whether every entry is known to lie in [0, infinity). */
  public boolean isNonNegative() {
    return mask == 0 && lower[0] == 0 && upper[0] == Double.POSITIVE_INFINITY;
  }

  /** Where something nonbasic with this value stands. Zero serves in place of a far bound. */
  public BasisStatus standing(int index, double value) {
    double least = lower(index);
    double most = upper(index);
    if (value == 0 && least < 0 && most > 0) {
      return BasisStatus.FREE;
    }
    if (least < most && most - value < value - least) {
      return BasisStatus.AT_UPPER;
    }
    return Double.isInfinite(least) ? BasisStatus.FREE : BasisStatus.AT_LOWER;
  }

  /** How many of the first count entries do not allow zero. */
  public int excludingZero(int count) {
    int excluding = 0;
    for (int i = 0; i < (mask == 0 ? 1 : count); i++) {
      excluding += lower[i] > 0 || upper[i] < 0 ? 1 : 0;
    }
    return mask == 0 ? excluding * count : excluding;
  }

  /** Whether some lower bound exceeds its upper bound. */
  public boolean anyCrossed() {
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]) {
        return true;
      }
    }
    return false;
  }

  private static void check(String kind, int index, double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "%s %d has the bounds [%s, %s]: each must be a number, or infinite on its own side"
              .formatted(kind, index, lower, upper));
    }
  }
}
