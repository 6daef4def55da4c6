package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.BallSource;
import org.skeletonlp.model.Status;

/**
 * A solution of {@code min sum |u_i|} subject to {@code sum U(t_i) u_i = b}, which estimation,
 * design and correction all are. It gathers the first source's columns into one vector u for each
 * place.
 */
final class LeastNorm {
  private final Sites sites;
  private final BallSource source;
  private final GeneralizedSolution solution;
  private final List<Action> actions = new ArrayList<>();

  /** The vector u at a place. */
  private static final class Action {
    final double place;
    final double[] vector;

    Action(double place, double[] vector) {
      this.place = place;
      this.vector = vector;
    }
  }

  LeastNorm(Sites sites, BallSource source, GeneralizedSolution solution) {
    this.sites = sites;
    this.source = source;
    this.solution = solution;
    for (WeightedColumn column : solution.support()) {
      if (column.source() > 0) {
        break;
      }
      double[] parameter = column.parameter();
      if (actions.isEmpty() || actions.get(actions.size() - 1).place != parameter[0]) {
        actions.add(new Action(parameter[0], new double[parameter.length - 1]));
      }
      double[] vector = actions.get(actions.size() - 1).vector;
      Arrays.setAll(vector, k -> vector[k] + column.weight() * parameter[k + 1]);
    }
  }

  private double size(Action action) {
    return source.norm().of(action.vector);
  }

  GeneralizedSolution solution() {
    return solution;
  }

  double[] places() {
    return actions.stream().mapToDouble(action -> action.place).toArray();
  }

  double[] times() {
    return actions.stream().mapToDouble(action -> sites.time(action.place)).toArray();
  }

  int[] indices() {
    return actions.stream().mapToInt(action -> sites.index(action.place)).toArray();
  }

  double[][] vectors() {
    return actions.stream().map(action -> action.vector.clone()).toArray(double[][]::new);
  }

  double[] sizes() {
    return actions.stream().mapToDouble(this::size).toArray();
  }

  /** No sum of norms is negative, whatever else is known. */
  static double lowerBound(GeneralizedSolution solution) {
    return solution.status() == Status.INFEASIBLE ? Double.NaN : Math.max(0, solution.lowerBound());
  }

  /** The dual norm of {@code U(t)'y}, raised to a power. */
  Graph reach(int power) {
    double[] y = solution.dual();
    return graph(place -> Math.pow(source.reach(place, y), power));
  }

  /** {@code U(t)'y} where U has one column. */
  Graph projection() {
    double[] y = solution.dual();
    return graph(place -> source.projection(place, y)[0]);
  }

  private Graph graph(DoubleUnaryOperator function) {
    return Graph.of(sites.samples(), places(), sites::time, function);
  }
}
