package org.skeletonlp.method.skeleton;

import java.util.Arrays;
import org.skeletonlp.kernel.Kernel;

/**
 * Measures a level's images as the top level would: by what is left of a column at right angles to
 * all earlier levels' a0. Dropping rows distorts lengths and angles a little at each level. With
 * many levels that misleads the choice of columns, and the first iteration then takes hundreds of
 * scans instead of one.
 */
final class Metric {
  /** The orthogonal projector, on the rows that are left. */
  private double[] projector = new double[0];

  private double[] image = new double[0];
  private int stride;

  void reset(int rows) {
    stride = (rows + 7) & -8;
    if (image.length < stride) {
      projector = new double[stride * stride];
      image = new double[stride];
    }
    Arrays.fill(projector, 0, stride * rows, 0);
    for (int i = 0; i < rows; i++) {
      projector[i + i * stride] = 1;
    }
  }

  /** Writes the shortest pi with {@code pi'a0 = 1}, and goes down a level. */
  void descend(Kernel kernel, Level level, double[] pi) {
    int rows = level.rows;
    kernel.multiply(projector, stride, rows, level.a0, image);
    double squaredLength = 0;
    for (int i = 0; i < rows; i++) {
      squaredLength += image[i] * level.a0[i];
    }
    for (int i = 0; i < rows; i++) {
      pi[i] = image[i] / squaredLength;
    }
    kernel.subtractOuter(projector, stride, rows, image, pi);
    int k = level.pivotRow;
    System.arraycopy(projector, (rows - 1) * stride, projector, k * stride, rows);
    for (int j = 0; j < rows - 1; j++) {
      projector[k + j * stride] = projector[rows - 1 + j * stride];
    }
  }
}
