package org.skeletonlp.pool;

import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Tiles;

/** A working set as sifting sees it, whichever simplex pivots there. */
public interface Shelf {
  /** Loads a column, and returns the one that had to make room for it, or -1. */
  int take(ProgramData program, int column);

  /** Gets ready for about this many new columns, after a verdict on the present ones. */
  void makeRoom(Verdict verdict, int wanted);

  /**
   * Writes the duals of the program's rows for its objective as a minimisation, or a Farkas vector.
   *
   * @param slack gets the sizes by which a column's entries must be weighed to give the least gain
   *     that the simplex would take
   */
  void question(double[] y, double[] slack);

  /** The program's column at a position of the basis, or a negative number. */
  int basicColumn(int position);

  /** Takes a tile's columns, before any others. */
  default void takeTile(ProgramData program, int from) {
    for (int j = from; j < from + Tiles.WIDTH; j++) {
      take(program, j);
    }
  }
}
