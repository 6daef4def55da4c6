package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.BallSource;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.problems.Solver;

/**
 * Elfving's theorem: the least total variance of the targets is a least sum of norms, squared. The
 * linear program for that does not mind a singular design, but has a row for each term and target.
 */
record Elfving(Region region, int targets, GeneralizedSolution solution) {
  /** With several targets the columns fill balls, and more rows than this hardly settle. */
  private static final int MOST_ROWS = 64;

  /** The program's columns come from a list, or from a search along one axis. */
  static boolean applies(Region region, Criterion criterion) {
    int targets = criterion.targets().length;
    return criterion.kind() == Criterion.Kind.TOTAL_VARIANCE
        && (region.axes() == 1 || !region.isContinuous())
        && (targets == 1 || targets * region.nodes().height() <= MOST_ROWS);
  }

  /** The gap is the share of the variance that may be lost, or 0 for as little as possible. */
  static Elfving solve(Solver solver, Region region, double[][] targets, double gap) {
    GeneralizedProgram program =
        GeneralizedProgram.of(
            Arrays.stream(targets).flatMapToDouble(Arrays::stream).toArray(),
            new BallSource(region.nodes(), Norm.EUCLIDEAN, targets.length));
    boolean early = gap / 2 > program.gapTolerance();
    return new Elfving(
        region, targets.length, solver.solve(early ? program.withGapTolerance(gap / 2) : program));
  }

  /** A place's weight is the length of the sum of its columns' vectors. */
  Mix design() {
    TreeMap<Double, double[]> sums = new TreeMap<>();
    for (WeightedColumn column : solution.support()) {
      double[] parameter = column.parameter();
      double[] vector = Arrays.copyOfRange(parameter, 1, parameter.length);
      Dense.add(
          sums.computeIfAbsent(parameter[0], place -> new double[vector.length]),
          column.weight(),
          vector);
    }
    List<Point> points = new ArrayList<>();
    sums.keySet()
        .forEach(
            place ->
                points.add(
                    region.axes() == 1
                        ? region.at(new double[] {place})
                        : region.node(place.intValue())));
    double[] weights = sums.values().stream().mapToDouble(Norm.EUCLIDEAN::of).toArray();
    return new Mix(points, weights).support().shares();
  }

  double[][] directions() {
    double[] dual = solution.dual();
    int terms = dual.length / targets;
    double[][] directions = new double[targets][];
    Arrays.setAll(directions, k -> Arrays.copyOfRange(dual, k * terms, (k + 1) * terms));
    return directions;
  }
}
