package org.skeletonlp.design;

import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * The basis in which a design's information matrix is the identity, for experiments with one
 * response. Distances in it mean the same whatever the units of the terms and the factors.
 */
final class Metric {
  private final Frame frame;
  private final double[][] factor;

  Metric(Frame basis, Mix design) {
    frame = basis.of(design.points());
    factor = frame.factor(design.weights(), DesignTolerance.METRIC_RIDGE);
  }

  double[] of(Point point) {
    double[] image = frame.termsOf(point);
    Dense.solveTransposed(factor, image, image.length);
    return image;
  }

  /** The change of a point's image over a cell along an axis. */
  double[] slope(Region region, Point point, int axis) {
    double[] slope = frame.slope(region, point, axis);
    Dense.solveTransposed(factor, slope, slope.length);
    return slope;
  }
}
