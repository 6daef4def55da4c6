package org.skeletonlp.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.BasisStatus;

/** Lower and upper bounds. Uniform ones take no memory, which matters with millions of columns. */
public final class Bounds {
  public static final Bounds NON_NEGATIVE = uniform(0, Double.POSITIVE_INFINITY);

  private static final double[] NO_LOWER = {Double.NEGATIVE_INFINITY};
  private static final double[] NO_UPPER = {Double.POSITIVE_INFINITY};

  private final double[] lower;
  private final double[] upper;

  /** Zero if every index shares entry 0 of that side, or else all ones. */
  private final int lowerMask;

  private final int upperMask;

  private Bounds(double[] lower, int lowerMask, double[] upper, int upperMask) {
    this.lower = lower;
    this.lowerMask = lowerMask;
    this.upper = upper;
    this.upperMask = upperMask;
  }

  public static Bounds uniform(double lower, double upper) {
    check("variable", 0, lower, upper);
    return new Bounds(new double[] {lower}, 0, new double[] {upper}, 0);
  }

  /** Takes over arrays that are known to be valid. */
  public static Bounds wrap(double[] lower, double[] upper) {
    return new Bounds(lower, -1, upper, -1);
  }

  /** Validates the bounds of rows and takes them over. A side that is null is infinite. */
  public static Bounds ofRows(double @Nullable [] lower, double @Nullable [] upper, int count) {
    Bounds bounds =
        new Bounds(
            lower == null ? NO_LOWER : lower,
            lower == null ? 0 : -1,
            upper == null ? NO_UPPER : upper,
            upper == null ? 0 : -1);
    bounds.check("row", count);
    return bounds;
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
    return lower[index & lowerMask];
  }

  public double upper(int index) {
    return upper[index & upperMask];
  }

  /** Whether some entry may have a finite bound on the upper side, or else on the lower one. */
  public boolean hasSide(boolean isUpper) {
    return isUpper
        ? upperMask != 0 || Double.isFinite(upper[0])
        : lowerMask != 0 || Double.isFinite(lower[0]);
  }

  /** Writes the first count bounds of one side. */
  public void copySide(boolean isUpper, int count, double[] into) {
    double[] side = isUpper ? upper : lower;
    if ((isUpper ? upperMask : lowerMask) == 0) {
      Arrays.fill(into, 0, count, side[0]);
    } else {
      System.arraycopy(side, 0, into, 0, count);
    }
  }

  /** Whether some finite bound among the first count has at least this size. */
  public boolean reaches(double size, int count) {
    return reaches(lower, lowerMask == 0 ? 1 : count, size)
        || reaches(upper, upperMask == 0 ? 1 : count, size);
  }

  private static boolean reaches(double[] side, int count, double size) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(side[i]) >= size && Double.isFinite(side[i])) {
        return true;
      }
    }
    return false;
  }

  public boolean isBoxed(int index) {
    return upper(index) - lower(index) < Double.POSITIVE_INFINITY;
  }

  /** How many of the first count entries are not boxed. */
  public int countOpen(int count) {
    int open = 0;
    for (int i = 0; i < (isUniform() ? 1 : count); i++) {
      open += isBoxed(i) ? 0 : 1;
    }
    return isUniform() ? open * count : open;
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
    return (lowerMask | upperMask) == 0;
  }

  /** Whether every entry is known to lie in [0, infinity). */
  public boolean isNonNegative() {
    return isUniform() && lower[0] == 0 && upper[0] == Double.POSITIVE_INFINITY;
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
    for (int i = 0; i < (isUniform() ? 1 : count); i++) {
      excluding += lower(i) > 0 || upper(i) < 0 ? 1 : 0;
    }
    return isUniform() ? excluding * count : excluding;
  }

  /** Whether some lower bound exceeds its upper bound. */
  public boolean anyCrossed() {
    int count = hasSide(false) && hasSide(true) ? Math.max(lower.length, upper.length) : 0;
    for (int i = 0; i < count; i++) {
      if (lower(i) > upper(i)) {
        return true;
      }
    }
    return false;
  }

  /** Throws unless the first count entries are valid; kind is "row" or "variable". */
  void check(String kind, int count) {
    for (int i = 0; i < count; i++) {
      check(kind, i, lower(i), upper(i));
    }
  }

  private static void check(String kind, int index, double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "%s %d has the bounds [%s, %s]: each must be a number, or infinite on its own side"
              .formatted(kind, index, lower, upper));
    }
  }
}
