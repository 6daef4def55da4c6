package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.CurveSource;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;
import org.skeletonlp.method.dense.Dense;

/** Engines that each push one way only. Each is a source, with the columns {@code U(t) d}. */
final class Thrusters {
  private final double[][] directions;

  /** Checks the directions against U's axes, and scales them to length 1. */
  Thrusters(double[][] given, Sites sites) {
    if (given.length == 0) {
      throw new IllegalArgumentException("at least one thruster is needed");
    }
    directions = new double[given.length][];
    for (int k = 0; k < given.length; k++) {
      String name = "thruster " + (k + 1);
      requireAxes(name, given[k].length, sites);
      double length = Norm.EUCLIDEAN.of(Checks.finite(name, given[k]));
      if (length == 0) {
        throw new IllegalArgumentException(name + " has no direction: all its entries are zero");
      }
      directions[k] = Arrays.stream(given[k]).map(entry -> entry / length).toArray();
    }
  }

  private static void requireAxes(String name, int entries, Sites sites) {
    Samples samples = sites.samples();
    for (int node = 0; node < samples.count(); node++) {
      int axes = samples.firstColumn(node + 1) - samples.firstColumn(node);
      if (axes != entries) {
        throw new IllegalArgumentException(
            "%s needs an entry for each axis: it has %d, but U has %d at t = %s"
                .formatted(name, entries, axes, sites.time(samples.place(node))));
      }
    }
  }

  /** The sites hold U over the cost at each place. */
  Maneuver solve(Solver solver, Sites sites, DoubleUnaryOperator cost, double[] target) {
    Samples samples = sites.samples();
    ColumnSource[] sources = new ColumnSource[directions.length];
    Arrays.setAll(
        sources,
        k ->
            new CurveSource(
                samples.changed(target.length + 1, (t, block) -> Values.append(push(block, k), 1)),
                1));
    GeneralizedSolution solution = solver.solve(GeneralizedProgram.of(target, sources));
    Map<Double, double[]> burnsAt = new TreeMap<>();
    for (WeightedColumn column : solution.support()) {
      double place = column.parameter()[0] + 0.0;
      double[] burns = burnsAt.computeIfAbsent(place, unused -> new double[directions.length]);
      burns[column.source()] += column.weight() / cost.applyAsDouble(place);
    }
    double[] places = burnsAt.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    Maneuver.Firing[] firings = new Maneuver.Firing[places.length];
    int next = 0;
    for (double[] burns : burnsAt.values()) {
      double[] impulse = new double[directions[0].length];
      for (int k = 0; k < burns.length; k++) {
        Dense.add(impulse, burns[k], directions[k]);
      }
      double place = places[next];
      firings[next++] =
          new Maneuver.Firing(
              sites.time(place), impulse, Dense.sum(burns), cost.applyAsDouble(place), burns);
    }
    double[] dual = solution.dual();
    return new Maneuver(
        solution,
        firings,
        () -> Graph.of(samples, places, sites::time, at -> worth(samples.blockAt(at), dual)));
  }

  /** What a unit of fuel gains in the thruster that suits the dual best. */
  private double worth(double[] block, double[] dual) {
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < directions.length; k++) {
      best = Math.max(best, Dense.dot(push(block, k), dual));
    }
    return best;
  }

  private double[] push(double[] block, int thruster) {
    double[] direction = directions[thruster];
    double[] change = new double[block.length / direction.length];
    for (int at = 0; at < block.length; at++) {
      change[at % change.length] += block[at] * direction[at / change.length];
    }
    return change;
  }
}
