package org.skeletonlp.driver;

/** What a tableau holds. */
enum Holding {
  NOTHING,
  /** A basis that is no better than any other. */
  COLD_BASIS,
  BASIS,
  /** A feasible point, which need not be a vertex. */
  POINT,
  /** Columns that are marked to form the first basis. */
  MARKED_COLUMNS
}
