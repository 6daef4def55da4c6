package org.skeletonlp.judge;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.TallMatrix;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Sums;

/**
 * The rows of a tall matrix at one point. The kernel settles with an error bound which of them keep
 * a bound with room to spare, and a row is summed in extended precision only when it is asked for.
 */
final class TallRows {
  private static final int CHUNK = 1024;
  private static final Tiles NONE = new Tiles(0, 0);

  private final Sums sums;
  private final double[] room = new double[CHUNK];
  private Tiles byRows = NONE;
  private double[] x = new double[0];
  private double[] signed = new double[0];
  private double[] limits = new double[0];
  private int summed;

  /** The sum of a row is written as the first of these. */
  TallRows(Sums sums) {
    this.sums = sums;
  }

  void begin(TallMatrix matrix, Entries vector) {
    byRows = matrix.byRows();
    if (x.length != matrix.columns()) {
      x = new double[matrix.columns()];
      signed = new double[x.length];
    }
    vector.expand(x);
    summed = -1;
  }

  boolean isInUse() {
    return byRows != NONE;
  }

  /** Lists the rows that may reach a bound on one side. For a ray, each bound is zero. */
  void listNear(Kernel kernel, Bounds bounds, boolean isUpper, boolean isRay, Entries into) {
    int rows = byRows.columns();
    limits = limits.length < Tiles.padded(rows) ? new double[Tiles.padded(rows)] : limits;
    if (isRay) {
      Arrays.fill(limits, 0, rows, 0);
    } else {
      bounds.copySide(isUpper, rows, limits);
    }
    double sign = isUpper ? 1 : -1;
    for (int j = 0; j < x.length; j++) {
      signed[j] = sign * x[j];
    }
    double share = ColumnCheck.certainShare(x.length);
    for (int from = 0; from < rows; from += CHUNK) {
      int size = Math.min(CHUNK, rows - from);
      kernel.screen(byRows, from, from + Tiles.padded(size), sign, limits, signed, share, room);
      for (int at = kernel.firstAtMost(room, 0, size, 0);
          at >= 0;
          at = kernel.firstAtMost(room, at + 1, size, 0)) {
        if (Double.isFinite(isUpper ? bounds.upper(from + at) : bounds.lower(from + at))) {
          into.add(from + at, 0);
        }
      }
    }
  }

  void sum(int row) {
    if (row != summed) {
      summed = row;
      sums.reset(1);
      for (int j = 0; j < x.length; j++) {
        if (x[j] != 0) {
          sums.add(0, byRows.get(j, row), x[j]);
        }
      }
    }
  }

  /** Lets go of the caller's matrix. */
  void release() {
    byRows = NONE;
  }

  boolean isLight() {
    return limits.length < 1 << 16;
  }
}
