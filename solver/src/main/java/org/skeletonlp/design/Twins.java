package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.dense.Dense;

/**
 * Merges points that are one point, found several times. Their weighted mean is far nearer to its
 * true place than any of them.
 */
final class Twins {
  /** Points are twins if the square of their distance is below this share of their own. */
  private static final double CLOSE = 0.02;

  private Twins() {}

  static Mix merged(Frame basis, Region region, Mix design) {
    if (!region.isContinuous() || design.size() < 2) {
      return design;
    }
    Metric metric = new Metric(basis, design);
    List<Point> points = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    double[] weights = new double[design.size()];
    for (int i : design.heaviestFirst()) {
      Point point = design.points().get(i);
      double[] image = metric.of(point);
      double weight = design.weights()[i];
      int twin = 0;
      for (; twin < points.size(); twin++) {
        Point other = points.get(twin);
        if (areClose(image, images.get(twin))
            && region.connects(point.place(), other.place())
            && areClose(image, metric.of(between(region, other, point, 0.5)))) {
          points.set(twin, between(region, other, point, weight / (weight + weights[twin])));
          break;
        }
      }
      if (twin == points.size()) {
        points.add(point);
        images.add(image);
      }
      weights[twin] += weight;
    }
    return new Mix(points, Arrays.copyOf(weights, points.size())).support();
  }

  private static boolean areClose(double[] a, double[] b) {
    return Dense.dot(a, a) - 2 * Dense.dot(a, b) + Dense.dot(b, b) <= CLOSE * Dense.dot(b, b);
  }

  private static Point between(Region region, Point from, Point to, double share) {
    double[] way = to.place().clone();
    Dense.add(way, -1, from.place());
    return region.moved(from.place(), Dense.times(share, way));
  }
}
