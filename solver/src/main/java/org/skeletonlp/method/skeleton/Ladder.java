package org.skeletonlp.method.skeleton;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Tolerance;

/**
 * The skeleton's build. Each level projects the columns along one vector, which leaves the same
 * question one dimension lower. Levels are kept by depth, with the problem itself at depth 0. The
 * ladder ends early if every image vanishes, as happens with dependent rows.
 */
final class Ladder {

  /** With fewer rows, the paper's own lengths choose columns as well as true ones. */
  private static final int ORTHOGONAL_FROM_ROWS = 6;

  private static final double SHUNNED = 1e100;

  Level[] levels = new Level[0];

  /** The depth of the one-dimensional level. */
  int bottom;

  private final Metric metric = new Metric();
  private boolean orthogonal;
  private double[] pi = new double[0];
  private double[] estimate = new double[0];

  /**
   * Builds all levels, overwriting the form's columns.
   *
   * @param startCost the cost of the target, as a column of its own
   * @param shunned columns to choose only if there is no other
   * @return false if the solve was stopped
   */
  boolean build(Form form, double startCost, Entries shunned, Control control) {
    Kernel kernel = form.kernel();
    Tiles images = form.tiles();
    int padded = Tiles.padded(images.columns());
    reserve(images.rows(), padded);
    System.arraycopy(form.cost(), 0, estimate, 0, padded);
    for (int k = 0; k < shunned.count; k++) {
      estimate[shunned.index[k]] = SHUNNED;
    }
    orthogonal = images.rows() >= ORTHOGONAL_FROM_ROWS;
    if (orthogonal) {
      metric.reset(images.rows());
    }
    Level level = levels[0];
    level.reserve(images.rows(), padded);
    level.rows = images.rows();
    level.column = -1;
    System.arraycopy(form.target(), 0, level.a0, 0, level.rows);
    double c0 = startCost;
    for (bottom = 0; control.proceed(); bottom++) {
      double least = project(form, level, c0);
      int rows = level.pivotRow < 0 ? level.rows : level.rows - 1;
      int next = rows == 0 ? -1 : chooseColumn(kernel, images, rows, least);
      if (next < 0) {
        return true;
      }
      level = levels[bottom + 1];
      level.reserve(images.rows(), padded);
      level.rows = rows;
      level.column = next;
      level.strictBasis.clear();
      images.getColumn(next, level.a0);
      c0 = estimate[next] < SHUNNED / 2 ? estimate[next] : form.cost()[next];
    }
    return false;
  }

  private void reserve(int rows, int padded) {
    int known = levels.length;
    if (known <= rows) {
      levels = Arrays.copyOf(levels, rows + 1);
      for (int depth = known; depth <= rows; depth++) {
        levels[depth] = new Level();
      }
      pi = new double[rows];
    }
    estimate = estimate.length < padded ? new double[padded + padded / 2] : estimate;
  }

  /** Projects along the level's a0, and returns the least relative estimate. */
  private double project(Form form, Level level, double c0) {
    Kernel kernel = form.kernel();
    Tiles images = form.tiles();
    double largest = 0;
    double squaredNorm = 0;
    level.pivotRow = -1;
    for (int i = 0; i < level.rows; i++) {
      squaredNorm += level.a0[i] * level.a0[i];
      if (Math.abs(level.a0[i]) > largest) {
        largest = Math.abs(level.a0[i]);
        level.pivotRow = i;
      }
    }
    if (squaredNorm == 0) {
      level.pivotRow = -1;
      level.noise = 0;
      Arrays.fill(level.g, 0, Tiles.padded(images.columns()), 0);
      return Double.NaN;
    }
    level.noise = Tolerance.VANISHED_IMAGE / largest;
    for (int i = level.rows; i < images.rows(); i++) {
      pi[i] = 0;
    }
    if (level.rows == 1) {
      // Nothing is left to project on, so only g is wanted.
      pi[0] = -1 / level.a0[0];
      kernel.price(images, 0, Tiles.padded(images.columns()), 0, form.cost(), pi, level.g);
      return Double.NaN;
    }
    if (orthogonal) {
      metric.descend(kernel, level, pi);
    }
    for (int i = 0; i < level.rows; i++) {
      pi[i] = c0 * (orthogonal ? pi[i] : level.a0[i] / squaredNorm);
    }
    int rows = form.keepsRows() ? images.rows() : level.rows;
    double least =
        kernel.project(images, level.rows, rows, level.pivotRow, level.a0, pi, level.g, estimate);
    form.pivoted(level.column, level.a0, level.pivotRow, level.rows - 1);
    return least;
  }

  /** The column with the least estimate among those with a sound image, or -1 if all vanish. */
  private int chooseColumn(Kernel kernel, Tiles images, int rows, double least) {
    int best = kernel.firstAtMost(estimate, 0, images.columns(), least);
    if (best >= 0 && size(images, rows, best) > Tolerance.SOUND_IMAGE) {
      return best;
    }
    best = -1;
    int largestAt = -1;
    double largest = Tolerance.VANISHED_IMAGE;
    for (int j = 0; j < images.columns(); j++) {
      if (best < 0 || estimate[j] < estimate[best]) {
        double size = size(images, rows, j);
        if (size > Tolerance.SOUND_IMAGE) {
          best = j;
        } else if (size > largest) {
          largest = size;
          largestAt = j;
        }
      }
    }
    return best >= 0 ? best : largestAt;
  }

  private static double size(Tiles images, int rows, int column) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += Math.abs(images.get(i, column));
    }
    return sum;
  }

  /** The y for which {@code y'a} is the sum over the levels of {@code step * g}. */
  double[] duals() {
    double[] y = pi;
    Arrays.fill(y, 0);
    for (int depth = bottom; depth >= 0; depth--) {
      Level level = levels[depth];
      int k = level.pivotRow;
      if (k >= 0) {
        // The projection moved the last row into the place of the dropped one.
        y[level.rows - 1] = y[k];
        y[k] = 0;
        double rest = 0;
        for (int i = 0; i < level.rows; i++) {
          rest += y[i] * level.a0[i];
        }
        y[k] = (level.step - rest) / level.a0[k];
      }
    }
    return y;
  }
}
