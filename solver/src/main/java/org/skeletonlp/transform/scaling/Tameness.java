package org.skeletonlp.transform.scaling;

import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Tiles;

/**
 * A glance at a few columns, to spare a small solve the cost of scaling data that needs none. If
 * the glance misleads, the check of the answer fails and the solve is repeated with scaling.
 */
final class Tameness {
  private static final int COLUMNS = 8;
  private static final double SMALL = 0x1p-5;
  private static final double LARGE = 0x1p8;

  /** One number among many may be small by chance. */
  private static final double SMALL_ALONE = 0x1p-16;

  private static final double PARALLEL = 0.99;

  private Tameness() {}

  static boolean isTame(ProgramData program) {
    if (!(program.matrix() instanceof DenseMatrix dense)
        || program.columns() < Tiles.WIDTH
        || program.rows() == 0
        || !program.bounds().isUniform()) {
      return false;
    }
    double costs = 0;
    for (int j = 0; j < COLUMNS; j++) {
      costs += Math.abs(program.objective().costs()[j]);
    }
    return isModerate(costs)
        && hasModerateBounds(program)
        && hasModerateEntries(dense.tiles())
        && !lastRowsAreParallel(dense.tiles());
  }

  private static boolean hasModerateBounds(ProgramData program) {
    boolean moderate = isModerateBound(program.bounds().lower(0));
    moderate &= isModerateBound(program.bounds().upper(0));
    for (int i = 0; i < program.rows(); i++) {
      moderate &= isModerateBound(program.rowBounds().lower(i));
      moderate &= isModerateBound(program.rowBounds().upper(i));
    }
    return moderate;
  }

  private static boolean hasModerateEntries(Tiles tiles) {
    double[] data = tiles.data();
    boolean moderate = true;
    for (int i = 0; i < tiles.rows(); i++) {
      double sum = 0;
      for (int j = 0; j < COLUMNS; j++) {
        sum += Math.abs(data[i * Tiles.WIDTH + j]);
      }
      moderate &= isModerate(sum);
    }
    for (int j = 0; j < COLUMNS; j++) {
      double sum = 0;
      for (int i = 0; i < tiles.rows(); i++) {
        sum += Math.abs(data[i * Tiles.WIDTH + j]);
      }
      moderate &= sum > SMALL_ALONE;
    }
    return moderate;
  }

  /** In a basis of powers and the like, the last two functions are the most alike. */
  private static boolean lastRowsAreParallel(Tiles tiles) {
    int last = tiles.rows() - 1;
    double both = 0;
    double one = 0;
    double other = 0;
    for (int j = 0; last > 0 && j < COLUMNS; j++) {
      double a = tiles.get(last, j);
      double b = tiles.get(last - 1, j);
      both += a * b;
      one += a * a;
      other += b * b;
    }
    return both * both > PARALLEL * PARALLEL * one * other;
  }

  private static boolean isModerate(double size) {
    return size > SMALL && size < LARGE;
  }

  private static boolean isModerateBound(double bound) {
    double size = Math.abs(bound);
    return size == 0 || size == Double.POSITIVE_INFINITY || (size > SMALL_ALONE && size < LARGE);
  }
}
