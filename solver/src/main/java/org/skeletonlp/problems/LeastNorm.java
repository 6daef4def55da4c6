package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.model.Status;
import org.skeletonlp.search.BallSource;
import org.skeletonlp.search.Samples;

/**
 * A solution of {@code min sum |u_i|} subject to {@code sum U(t_i) u_i = b}, which estimation,
 * design and correction all are. It gathers the solver's columns into one vector u for each place.
 */
final class LeastNorm {
  /** Merging two places may change the sum by this share of a row's terms. */
  private static final double MERGE_ERROR = 1e-9;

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
    List<Action> columns = new ArrayList<>();
    for (WeightedColumn column : solution.support()) {
      double[] parameter = column.parameter();
      double[] vector = new double[parameter.length - 1];
      Arrays.setAll(vector, k -> column.weight() * parameter[k + 1] + 0.0);
      columns.add(new Action(parameter[0], vector));
    }
    columns.sort(Comparator.comparingDouble(action -> action.place));
    columns.forEach(this::add);
  }

  private void add(Action next) {
    Action last = actions.isEmpty() ? next : actions.get(actions.size() - 1);
    boolean samePlace = last.place == next.place;
    if (!actions.isEmpty()
        && (samePlace || sites.samples().areNeighbours(last.place, next.place))) {
      double share = size(next) / (size(last) + size(next));
      double[] sum = new double[next.vector.length];
      Arrays.setAll(sum, k -> last.vector[k] + next.vector[k]);
      double place = samePlace ? next.place : last.place + share * (next.place - last.place);
      Action merged = new Action(Math.min(place, next.place), sum);
      if (samePlace || hasSameEffect(merged, last, next)) {
        actions.set(actions.size() - 1, merged);
        return;
      }
    }
    actions.add(next);
  }

  private boolean hasSameEffect(Action merged, Action first, Action second) {
    Samples samples = sites.samples();
    double[] whole = source.image(merged.place, merged.vector);
    double[] one = source.image(first.place, first.vector);
    double[] other = source.image(second.place, second.vector);
    for (int i = 0; i < whole.length; i++) {
      double terms = size(merged) * samples.size(i % samples.height());
      if (Math.abs(whole[i] - one[i] - other[i]) > MERGE_ERROR * terms) {
        return false;
      }
    }
    return true;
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
  double lowerBound() {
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
