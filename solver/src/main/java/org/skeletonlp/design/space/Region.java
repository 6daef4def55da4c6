package org.skeletonlp.design.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.columns.search.Samples;

/** The experiments that a design may choose from: some nodes, and perhaps what is between them. */
public interface Region {
  Samples nodes();

  double[] place(int node);

  /** The experiment at any place of the region. */
  Point at(double[] place);

  default Point node(int node) {
    return new Point(place(node), nodes().block(node));
  }

  int axes();

  /** Whether there is anything between the nodes. */
  boolean isContinuous();

  /** The values that one coordinate may take, as the nodes and cells of a scan. */
  Samples axis(int axis);

  /**
   * The local maxima between the nodes that are near 1 or above it.
   *
   * @param values the sensitivity at each node
   * @param support where a design is, and so where maxima are likely
   */
  List<Point> peaks(Sensitivity sensitivity, double[] values, List<Point> support);

  /** The region with a fresh and finer search, or itself if its nodes are all there is. */
  Region finer(List<Point> support);

  /** The width of the scan's cell at a place along an axis, or 0 if it cannot move that way. */
  default double step(double[] place, int axis) {
    Samples line = axis(axis);
    int node = line.nodeBelow(place[axis]);
    node = line.isLinked(node) ? node : node - 1;
    return line.isLinked(node) ? line.place(node + 1) - line.place(node) : 0;
  }

  /** The axes along which a place may move both ways. */
  default int[] freeAxes(double[] place) {
    return IntStream.range(0, place.length)
        .filter(
            axis -> {
              double[] ends = axis(axis).intervalAt(place[axis]);
              return ends[0] < place[axis] && place[axis] < ends[1];
            })
        .toArray();
  }

  /** Whether the region holds all that is between two places. */
  default boolean connects(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(k -> Arrays.equals(axis(k).intervalAt(a[k]), axis(k).intervalAt(b[k])));
  }

  /** The experiment at a place plus a move, as far as the place's own intervals reach. */
  default Point moved(double[] place, double[] move) {
    double[] moved = place.clone();
    for (int axis = 0; axis < place.length; axis++) {
      if (Math.abs(move[axis]) > 0) {
        double[] ends = axis(axis).intervalAt(place[axis]);
        moved[axis] = Math.max(ends[0], Math.min(ends[1], place[axis] + move[axis]));
      }
    }
    return at(moved);
  }

  /** The experiments on both sides of a place along each axis, a share of its interval away. */
  default List<Point> beside(double[] place, double share) {
    List<Point> points = new ArrayList<>();
    for (int axis : freeAxes(place)) {
      double[] ends = axis(axis).intervalAt(place[axis]);
      for (int side = -1; side <= 1; side += 2) {
        double[] move = new double[place.length];
        move[axis] = side * share * (ends[1] - ends[0]);
        points.add(moved(place, move));
      }
    }
    return points;
  }

  default Point movedByCells(double[] place, double[] cells) {
    double[] move = new double[place.length];
    Arrays.setAll(move, axis -> cells[axis] * step(place, axis));
    return moved(place, move);
  }
}
