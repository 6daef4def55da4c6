package org.skeletonlp.design.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.search.Dips;
import org.skeletonlp.columns.search.Samples;

/**
 * Climbs to a peak of the sensitivity. A sweep searches along each factor in turn, and then along
 * the way that it came, which follows a ridge that runs aslant the axes.
 */
final class Climb {
  private static final int MOST_SWEEPS = 40;

  private final Region region;
  private final Sensitivity sensitivity;
  private Point best;
  private double height;

  Climb(Region region, Sensitivity sensitivity, Point start) {
    this.region = region;
    this.sensitivity = sensitivity;
    best = start;
    height = sensitivity.at(start.block());
  }

  /** The top of the hill that it is on. */
  Point nearestTop() {
    return climb(false);
  }

  /** The top that it reaches by crossing to any higher hill in line with it. */
  Point top() {
    return climb(true);
  }

  private Point climb(boolean crossing) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double[] from = best.place();
      double before = height;
      for (int axis = 0; axis < from.length; axis++) {
        along(axis, crossing);
      }
      double[] to = best.place();
      for (double length = 0.5; sweep > 0 && visit(beyond(from, to, length)); ) {
        length *= 2;
      }
      // A peak far from 1 is only a column to offer or to forget, so it needs few digits.
      if (height - before <= 16 * sensitivity.noise() + Math.abs(height - 1) / 1000) {
        break;
      }
    }
    return best;
  }

  /** Refines the hill that it is on and, if it may cross, those as high. */
  private void along(int axis, boolean crossing) {
    Samples line = region.axis(axis);
    double[] origin = best.place();
    DoubleFunction<double[]> moved =
        t -> {
          double[] place = origin.clone();
          place[axis] = t;
          return place;
        };
    double base = height;
    double[] lacks = new double[line.count()];
    for (int node = 0; node < lacks.length; node++) {
      lacks[node] = base - value(moved.apply(line.place(node)));
    }
    double noise = sensitivity.noise() * Math.max(1, base);
    int below = line.nodeBelow(origin[axis]);
    if (line.isLinked(below) && Math.min(lacks[below], lacks[below + 1]) > noise) {
      // Its own hill may be too narrow for the nodes to show.
      line = line.with(origin[axis]);
      lacks = Arrays.copyOf(lacks, line.count());
      System.arraycopy(lacks, below + 1, lacks, below + 2, lacks.length - below - 2);
      lacks[below + 1] = 0;
    }
    Dips dips = new Dips(line, lacks);
    DoubleUnaryOperator lack = t -> base - value(moved.apply(t));
    for (Dips.Found dip :
        crossing
            ? dips.negative(lack, 0, noise, node -> noise)
            : List.of(dips.downhillFrom(below, lack, noise))) {
      visit(moved.apply(dip.place()));
    }
  }

  private double[] beyond(double[] from, double[] to, double length) {
    double[] place = to.clone();
    for (int axis = 0; axis < place.length; axis++) {
      double farther = to[axis] + length * (to[axis] - from[axis]);
      place[axis] = region.axis(axis).covers(farther) ? farther : to[axis];
    }
    return place;
  }

  private double value(double[] place) {
    return sensitivity.at(region.at(place).block());
  }

  private boolean visit(double[] place) {
    Point point = region.at(place);
    double value = sensitivity.at(point.block());
    if (!(value > height + 4 * sensitivity.noise() * Math.max(1, height))) {
      return false;
    }
    best = point;
    height = value;
    return true;
  }
}
