package org.skeletonlp.driver;

import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Matrices;
import org.skeletonlp.data.ProgramData;

/** The form in which a program is solved, which follows from its shape. */
enum Route {
  /** Tiles, the kernel and a dense inverse. Only here can the skeleton run. */
  DENSE,
  /** Presolve, compressed columns and a sparse LU. */
  SPARSE,
  /** Through the dual, which is wide. */
  TALL;

  private static final int HANDFUL = 6;
  private static final int FEW_ROWS = 64;
  private static final int MAX_WIDE_ROWS = 200;
  private static final int MAX_DENSE_ROWS = 2000;

  /** Tiles of a sparse matrix stay below this many entries. */
  private static final long MAX_FILLED = 1 << 25;

  static Route of(ProgramData program) {
    if (isTall(program)) {
      return TALL;
    }
    return suitsTiles(program) ? DENSE : SPARSE;
  }

  private static boolean isTall(ProgramData program) {
    int columns = program.columns();
    int rows = program.rows();
    if (columns == 0 || rows <= columns) {
      return false;
    }
    if (columns <= FEW_ROWS && isDense(program)) {
      // Non-negative variables suit a full tableau as they stand, if the rows are few.
      return !program.bounds().isNonNegative() || rows > Math.max(2 * columns, HANDFUL);
    }
    return rows > FEW_ROWS
        && rows >= 3L * columns
        && columns <= (isDense(program) ? Matrices.MAX_TALL_COLUMNS : FEW_ROWS);
  }

  private static boolean suitsTiles(ProgramData program) {
    int rows = program.rows();
    if (isDense(program)) {
      return rows <= MAX_DENSE_ROWS;
    }
    boolean wide = rows <= MAX_WIDE_ROWS && program.columns() >= 100 * rows;
    // Sifting fills only a working set of non-negative columns, however many there are.
    return (rows <= FEW_ROWS || wide) && (program.bounds().isNonNegative() || fitsTiles(program));
  }

  private static boolean fitsTiles(ProgramData program) {
    return program.rows() <= MAX_DENSE_ROWS
        && (long) program.rows() * program.columns() <= MAX_FILLED;
  }

  static boolean isDense(ProgramData program) {
    return 5 * program.matrix().entries() >= (long) program.rows() * program.columns();
  }

  /** The rows that a program has in standard form, where each two-sided bound takes one. */
  static long standardRows(ProgramData program) {
    return program.rows()
        + boxed(program.rowBounds(), program.rows())
        + boxed(program.bounds(), program.columns());
  }

  private static long boxed(Bounds bounds, int count) {
    long boxed = 0;
    for (int k = 0; k < (bounds.isUniform() ? 1 : count); k++) {
      double range = bounds.upper(k) - bounds.lower(k);
      boxed += range > 0 && range < Double.POSITIVE_INFINITY ? 1 : 0;
    }
    return bounds.isUniform() ? boxed * count : boxed;
  }
}
