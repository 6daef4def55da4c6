package org.skeletonlp.design.space;

import java.util.List;
import org.skeletonlp.columns.search.Dips;
import org.skeletonlp.columns.search.Samples;

/** A region with one coordinate: a domain of t, or the indices of a table. */
public record Line(Samples nodes) implements Region {
  /** A design's own points are at 1, give or take what is left of its gap. */
  private static final double NEAR_ONE = 0.999;

  @Override
  public double[] place(int node) {
    return new double[] {nodes.place(node)};
  }

  @Override
  public Point at(double[] place) {
    return new Point(place, nodes.blockAt(place[0]).clone());
  }

  @Override
  public int axes() {
    return 1;
  }

  @Override
  public boolean isContinuous() {
    return nodes.hasCells();
  }

  @Override
  public Samples axis(int axis) {
    return nodes;
  }

  @Override
  public List<Point> peaks(Sensitivity sensitivity, double[] values, List<Point> support) {
    if (!nodes.hasCells()) {
      return List.of();
    }
    double[] lacks = new double[nodes.count()];
    for (int node = 0; node < lacks.length; node++) {
      lacks[node] = NEAR_ONE - values[node];
    }
    double noise = sensitivity.noise();
    int enough = 2 * Math.max(nodes.height(), support.size()) + 16;
    return new Dips(nodes, lacks)
            .negative(
                t -> NEAR_ONE - sensitivity.at(nodes.blockAt(t)), enough, noise, node -> noise)
            .stream()
            .map(dip -> new Point(new double[] {dip.place()}, nodes.blockAt(dip).clone()))
            .toList();
  }

  @Override
  public Region finer(List<Point> support) {
    Samples finer =
        nodes.finer(support.stream().mapToDouble(point -> point.place()[0]).sorted().toArray());
    return finer == nodes ? this : new Line(finer);
  }
}
