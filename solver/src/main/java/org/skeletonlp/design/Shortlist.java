package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.design.space.Leaders;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;

/** Nodes that fit in the cache. They are priced in every round, and all nodes only now and then. */
final class Shortlist {
  private static final int BLOCKS = 2048;

  final Samples samples;
  private final Region region;

  /** Empty if all nodes are listed. */
  private final int[] nodes;

  private Shortlist(Region region, int[] nodes) {
    this.region = region;
    this.nodes = nodes;
    Samples all = region.nodes();
    samples =
        nodes.length == 0
            ? all
            : Samples.list(all.height(), nodes.length, k -> all.block(nodes[k]));
  }

  static Shortlist all(Region region) {
    return new Shortlist(region, new int[0]);
  }

  static Shortlist spread(Region region) {
    int count = region.nodes().count();
    return count <= 4 * BLOCKS
        ? all(region)
        : new Shortlist(region, Leaders.spread(count, 2 * BLOCKS));
  }

  /** The nodes where a sensitivity is high. */
  static Shortlist promising(Region region, double[] values) {
    int count = region.nodes().count();
    return count <= 4 * BLOCKS
        ? all(region)
        : new Shortlist(region, Leaders.withHighest(values, count, BLOCKS));
  }

  boolean isAll() {
    return nodes.length == 0;
  }

  Point point(int index) {
    return region.node(isAll() ? index : nodes[index]);
  }

  /** Up to some number of points with a value over the bar, the highest among them. */
  List<Point> over(double bar, double[] values, int most) {
    List<Point> points = new ArrayList<>();
    for (int index : Leaders.of(values, samples.count(), most, bar)) {
      points.add(point(index));
    }
    return points;
  }
}
