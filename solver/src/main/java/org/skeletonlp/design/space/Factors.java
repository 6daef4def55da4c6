package org.skeletonlp.design.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.search.Pieces;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.kernel.Tiles;

/**
 * Every combination of the values of some factors. The nodes are a lattice, then scattered points,
 * which tell apart the terms that a coarse lattice confounds. Peaks are climbed to from the best.
 */
public final class Factors implements Region {
  private static final int LATTICE_NODES = 20_000;
  private static final int MOST_STEPS = 64;
  private static final int LINE_STEPS = 16;
  private static final int SCATTERED = 1024;
  private static final int STARTS = 48;

  /** Each finer search has this many times the scattered points and the starts. */
  private static final int GROWTH = 3;

  private static final int MOST_EFFORT = GROWTH * GROWTH;

  private final List<Domain> domains;
  private final Function<double[], double[]> model;
  private final Samples[] axes;
  private final double[][] bends;
  private final double[][] levels;
  private final int latticeNodes;
  private final double[][] scattered;
  private final int effort;
  private final Samples nodes;

  /** The model gives valid blocks of one column. */
  public Factors(List<Domain> domains, Function<double[], double[]> model) {
    this(domains, model, 1);
  }

  private Factors(List<Domain> domains, Function<double[], double[]> model, int effort) {
    this.domains = domains;
    this.model = model;
    this.effort = effort;
    axes = new Samples[domains.size()];
    bends = new double[axes.length][];
    Grading grading = new Grading(domains, model);
    for (int k = 0; k < axes.length; k++) {
      Samples even = Samples.scan(1, domains.get(k).withResolution(LINE_STEPS), t -> new double[1]);
      bends[k] = grading.bends(k, even);
      axes[k] = even.with(bends[k]);
    }
    int steps = MOST_STEPS;
    while (steps > 2 && size(lattice(steps)) > LATTICE_NODES) {
      steps -= 2;
    }
    levels = lattice(steps);
    int height = model.apply(latticePlace(0)).length;
    if (size(levels) * height > Tiles.MAX_ENTRIES / 16.0) {
      throw new IllegalArgumentException(
          "the factors have %.0f combinations to scan, which is too many for %d terms"
              .formatted(size(levels), height));
    }
    latticeNodes = (int) size(levels);
    Random random = new Random(effort);
    scattered = new double[isContinuous() ? SCATTERED * effort : 0][];
    Arrays.setAll(scattered, k -> anywhere(random));
    nodes = Samples.list(height, latticeNodes + scattered.length, node -> model.apply(place(node)));
  }

  /** Even steps, and fewer than half as many values from where the model bends. */
  private double[][] lattice(int steps) {
    double[][] lattice = new double[axes.length][];
    for (int k = 0; k < lattice.length; k++) {
      double[] sharp = bends[k];
      lattice[k] =
          DoubleStream.concat(
                  Arrays.stream(((Pieces) domains.get(k)).even(steps)),
                  Arrays.stream(Leaders.spread(sharp.length, steps / 2 - 1))
                      .mapToDouble(i -> sharp[i]))
              .sorted()
              .distinct()
              .toArray();
    }
    return lattice;
  }

  private static double size(double[][] lattice) {
    return Arrays.stream(lattice).mapToDouble(values -> values.length).reduce(1, (a, b) -> a * b);
  }

  @Override
  public boolean isContinuous() {
    return Arrays.stream(axes).anyMatch(Samples::hasCells);
  }

  private double[] anywhere(Random random) {
    double[] place = new double[axes.length];
    for (int k = 0; k < place.length; k++) {
      int node = random.nextInt(axes[k].count());
      double from = axes[k].place(node);
      double to = axes[k].isLinked(node) ? axes[k].place(node + 1) : from;
      place[k] = Math.min(to, from + random.nextDouble() * (to - from));
    }
    return place;
  }

  private double[] latticePlace(int node) {
    double[] place = new double[levels.length];
    for (int k = place.length - 1, rest = node; k >= 0; rest /= levels[k--].length) {
      place[k] = levels[k][rest % levels[k].length];
    }
    return place;
  }

  @Override
  public Samples nodes() {
    return nodes;
  }

  @Override
  public double[] place(int node) {
    return node < latticeNodes ? latticePlace(node) : scattered[node - latticeNodes];
  }

  @Override
  public Point at(double[] place) {
    return new Point(place, model.apply(place));
  }

  @Override
  public int axes() {
    return axes.length;
  }

  @Override
  public Samples axis(int axis) {
    return axes[axis];
  }

  @Override
  public List<Point> peaks(Sensitivity sensitivity, double[] values, List<Point> support) {
    if (!isContinuous()) {
      return List.of();
    }
    List<Point> starts = new ArrayList<>(support);
    for (int node : Leaders.of(values, latticeNodes, STARTS * effort, -1)) {
      starts.add(node(node));
    }
    double[] between = Arrays.copyOfRange(values, latticeNodes, nodes.count());
    for (int k : Leaders.of(between, between.length, STARTS * effort / 3, -1)) {
      starts.add(node(latticeNodes + k));
    }
    TreeSet<Point> peaks = new TreeSet<>(Point.BY_PLACE);
    for (int k = 0; k < starts.size() && sensitivity.mayGoOn(); k++) {
      Climb climb = new Climb(this, sensitivity, starts.get(k));
      if (k < support.size()) {
        // Each point needs a better neighbour, but climbs that cross may all end on one peak.
        peaks.add(climb.nearestTop());
      }
      peaks.add(climb.top());
    }
    return List.copyOf(peaks);
  }

  @Override
  public Region finer(List<Point> support) {
    return isContinuous() && effort < MOST_EFFORT
        ? new Factors(domains, model, effort * GROWTH)
        : this;
  }
}
