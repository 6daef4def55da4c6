package org.skeletonlp.pool;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.numerics.Sums;

/** The columns outside the working set. The skeleton and the simplex reach them through this. */
@FunctionalInterface
public interface Pool {
  /** For a working set that has every column. */
  Pool EMPTY = verdict -> false;

  /**
   * Tests a verdict on the working set against the other columns, by the tableau's duals or Farkas
   * vector, and brings in columns that refute it. The tableau's basic values must be up to date on
   * return.
   *
   * @return false if the verdict stands for the whole program
   */
  boolean refine(Verdict verdict);

  /** Adds to a point of the working set any other columns that are not at zero. */
  default void complete(Entries point) {}

  /** What those columns add to each row; null if there never are any. */
  default @Nullable Sums activities() {
    return null;
  }

  /** As {@link #refine}, for the verdict of a basis. The last pass may be left to the judge. */
  default boolean refineBasis(Verdict verdict) {
    return refine(verdict);
  }
}
