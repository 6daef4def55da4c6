package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.ColumnSources;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * Inequalities {@code G theta <= h} that the parameters are known to satisfy. Immutable.
 *
 * <p>They let an estimate leave a part r of the target unmeasured. If {@code r = G'p = -G'q} with p
 * and q not negative, then {@code r'theta} lies in {@code [-h'q, h'p]}. The estimate adds the
 * middle of that range, and its error grows by half the width. So p and q are columns of the
 * program, whose rows are {@code sum w H + G'p = target} and then {@code G'p + G'q = 0}.
 */
final class Prior {
  static final Prior NONE = new Prior(List.of());

  /** It is tight if it is one side of an equation. */
  @SuppressWarnings("ArrayRecordComponent") // Inequalities are never compared.
  private record Inequality(double[] factors, double limit, boolean tight) {}

  private final List<Inequality> inequalities;

  private Prior(List<Inequality> inequalities) {
    this.inequalities = inequalities;
  }

  Prior with(double[] factors, double lower, double upper) {
    if (!(lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException("no value lies between " + lower + " and " + upper);
    }
    if (Norm.MAX.of(factors) == 0) {
      throw new IllegalArgumentException("a constraint needs a factor that is not zero");
    }
    List<Inequality> more = new ArrayList<>(inequalities);
    if (Double.isFinite(upper)) {
      more.add(new Inequality(factors.clone(), upper, lower == upper));
    }
    if (Double.isFinite(lower)) {
      more.add(new Inequality(Dense.times(-1, factors), -lower, lower == upper));
    }
    return new Prior(List.copyOf(more));
  }

  boolean isEmpty() {
    return inequalities.isEmpty();
  }

  /**
   * The columns of p and q, in turn. Their costs are measured from a point inside, which changes no
   * total but makes them positive, as a proved lower bound needs.
   *
   * @throws IllegalArgumentException if no parameters satisfy the inequalities
   */
  ColumnSource columns(Solver solver) {
    int parameters = inequalities.get(0).factors.length;
    double[] inside = Values.append(Dense.times(-1, inside(solver, parameters)), 1);
    double[][] columns = new double[2 * inequalities.size()][2 * parameters];
    double[] costs = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      Inequality inequality = inequalities.get(j / 2);
      for (int row = j % 2 * parameters; row < 2 * parameters; row += parameters) {
        System.arraycopy(inequality.factors, 0, columns[j], row, parameters);
      }
      costs[j] = ExactSums.dot(Values.append(inequality.factors, inequality.limit), inside) / 2;
    }
    return ColumnSources.list(columns, costs);
  }

  /** The centre of a largest ball inside, or the origin if the solve is stopped first. */
  private double[] inside(Solver solver, int parameters) {
    double[][] rows = new double[inequalities.size()][];
    double[] limits = new double[rows.length];
    double reach = 0;
    for (int j = 0; j < rows.length; j++) {
      Inequality inequality = inequalities.get(j);
      double length = Norm.EUCLIDEAN.of(inequality.factors);
      rows[j] = Values.append(inequality.factors, inequality.tight ? 0 : length);
      limits[j] = inequality.limit;
      reach = Math.max(reach, Math.abs(inequality.limit) / length);
    }
    double[] lower = new double[parameters + 1];
    double[] upper = new double[parameters + 1];
    Arrays.fill(lower, 0, parameters, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, 0, parameters, Double.POSITIVE_INFINITY);
    upper[parameters] = reach > 0 ? reach : 1;
    Solution ball =
        solver.solve(
            LinearProgram.builder(rows)
                .maximize(Values.append(new double[parameters], 1))
                .atMost(limits)
                .bounds(lower, upper)
                .build());
    if (ball.status() == Status.INFEASIBLE) {
      throw new IllegalArgumentException(
          "the constraints contradict each other: no parameters satisfy them all");
    }
    return ball.status() == Status.OPTIMAL
        ? Arrays.copyOf(ball.primal(), parameters)
        : new double[parameters];
  }

  /** The middle of the unmeasured part's range, where these columns are the second source. */
  double offset(GeneralizedSolution solution) {
    double offset = 0;
    for (WeightedColumn column : solution.support()) {
      if (column.source() == 1) {
        int j = (int) column.parameter()[0];
        offset += (j % 2 == 0 ? 0.5 : -0.5) * column.weight() * inequalities.get(j / 2).limit;
      }
    }
    return offset;
  }
}
