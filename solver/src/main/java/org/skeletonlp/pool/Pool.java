package org.skeletonlp.pool;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Pass;
import org.skeletonlp.method.Verdict;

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

  /** The pool's last pass over the program's own columns, if it keeps one. */
  default @Nullable Pass lastPass() {
    return null;
  }

  /** Adds to a point of the working set any other columns that are not at zero. */
  default void complete(Entries point) {}
}
