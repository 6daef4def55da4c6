package org.skeletonlp.method.skeleton;

import org.skeletonlp.data.Entries;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;

/**
 * A working set as the skeleton needs it: equations, and columns in [0, infinity). A <i>mix</i>
 * lists such columns with their weights.
 */
public interface Form {
  Kernel kernel();

  /** Makes the columns, which an earlier build may have overwritten with their images. */
  void load();

  Tiles tiles();

  /** The padded costs. */
  double[] cost();

  double[] target();

  /** The largest gain that rounding could explain, where costs are typically of this size. */
  double costNoise(double typicalCost);

  /** Whether the build should eliminate in the rows that it has dropped, too. */
  default boolean keepsRows() {
    return false;
  }

  /**
   * Hears that the build has pivoted on one row, and then swapped that with another.
   *
   * @param column the pivot's column, or -1 for the target
   * @param entries that column before the pivot
   */
  default void pivoted(int column, double[] entries, int row, int swappedWith) {}

  /** Writes the present point, which is feasible, as a mix. */
  void readPoint(Entries mix);

  void writePoint(Entries mix);

  /** The caller's objective at the point just written, whose mix has this cost. */
  double objective(double mixCost);

  void writeRay(Entries mix);

  /** Takes duals or a Farkas vector, by row. */
  void writeDuals(double[] y);

  /** Marks columns for the first basis, and returns whether it could. */
  boolean offer(Entries columns);
}
