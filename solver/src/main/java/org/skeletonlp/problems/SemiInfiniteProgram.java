package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.skeletonlp.columns.Box;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.search.BoxSource;
import org.skeletonlp.columns.search.CurveSource;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;

/**
 * A semi-infinite linear program: minimise {@code c'x} over free x, subject to families of
 * constraints {@code a(t)'x >= f(t)} for all t. Immutable.
 *
 * <p>It is solved through its dual, in which each constraint is a column.
 */
public final class SemiInfiniteProgram implements Problem<SemiInfiniteSolution> {

  private final double[] costs;
  private final List<ColumnSource> families;

  private SemiInfiniteProgram(double[] costs, List<ColumnSource> families) {
    this.costs = costs;
    this.families = families;
  }

  /** Returns the program that minimises {@code c'x}, with no constraints yet. */
  public static SemiInfiniteProgram minimize(double... c) {
    if (c.length == 0) {
      throw new IllegalArgumentException("a program needs at least one variable");
    }
    return new SemiInfiniteProgram(Checks.finite("c", c).clone(), List.of());
  }

  /** Returns this program with {@code a(t)'x >= f(t)} for every t in a domain. */
  public SemiInfiniteProgram subjectTo(
      Domain domain, DoubleFunction<double[]> a, DoubleUnaryOperator f) {
    DoubleUnaryOperator bound = Values.numbers("f", f);
    CurveSource family =
        CurveSource.of(
            domain,
            Values.vectors("a", domain, a),
            t -> -bound.applyAsDouble(t),
            Double.NEGATIVE_INFINITY);
    return with(family, family.rows());
  }

  /** Returns this program with {@code a(p)'x >= f(p)} for every point p of a box. */
  public SemiInfiniteProgram subjectTo(
      Box box, Function<double[], double[]> a, ToDoubleFunction<double[]> f) {
    BoxSource family = new BoxSource(box, a, p -> -f.applyAsDouble(p));
    return with(family, family.rows());
  }

  /** Returns this program with the one constraint {@code a'x >= f}, whose parameter is 0. */
  public SemiInfiniteProgram subjectTo(double[] a, double f) {
    double[][] column = {Checks.finite("a", a)};
    return with(CurveSource.of(column, new double[] {-Checks.finite("f", f)}), a.length);
  }

  private SemiInfiniteProgram with(ColumnSource family, int variables) {
    Checks.count("a", variables, costs.length);
    List<ColumnSource> more = new ArrayList<>(families);
    more.add(family);
    return new SemiInfiniteProgram(costs, List.copyOf(more));
  }

  @Override
  public SemiInfiniteSolution solveWith(Solver solver) {
    if (families.isEmpty()) {
      throw new IllegalArgumentException("a semi-infinite program needs at least one constraint");
    }
    ColumnSource[] sources = families.toArray(new ColumnSource[0]);
    int variables = costs.length;
    GeneralizedSolution dual = solver.solve(GeneralizedProgram.of(costs, sources));
    if (dual.status() == Status.IMPRECISE) {
      dual = solveInside(solver, sources).orElse(dual);
    }
    double[] ray = null;
    if (dual.status() == Status.INFEASIBLE) {
      // There is a ray, so the program is unbounded if it has a point at all.
      ray = negated(dual.farkas(), variables);
      dual = solver.solve(GeneralizedProgram.of(new double[variables], sources));
    }
    double[] x = negated(dual.dual(), variables);
    if (dual.status() == Status.UNBOUNDED) {
      return new SemiInfiniteSolution(dual, Status.INFEASIBLE, Double.NaN, x, dual.ray(), null);
    }
    if (ray != null && dual.status() == Status.OPTIMAL) {
      return new SemiInfiniteSolution(
          dual, Status.UNBOUNDED, Double.NEGATIVE_INFINITY, x, List.of(), ray);
    }
    boolean feasible = dual.status() == Status.OPTIMAL || dual.residuals().dual() == 0;
    double objective = feasible ? ExactSums.dot(costs, x) : Double.NaN;
    return new SemiInfiniteSolution(dual, dual.status(), objective, x, dual.support(), null);
  }

  /**
   * Costs such as {@code a(t)} for one t lie on the edge of the constraints' cone, where the dual
   * has a single feasible point. A trace of many constraints moves them inside. That optimum counts
   * only if the move is lost in it, as it is not where no point attains the infimum.
   */
  private Optional<GeneralizedSolution> solveInside(Solver solver, ColumnSource[] sources) {
    DoubleAdder bounds = new DoubleAdder();
    double[] sum = new double[costs.length];
    double[] size = new double[costs.length];
    for (ColumnSource family : families) {
      family.seed(
          8 * costs.length,
          (cost, column, parameter) -> {
            bounds.add(Math.abs(cost));
            Arrays.setAll(sum, i -> sum[i] + column[i]);
            Arrays.setAll(size, i -> size[i] + Math.abs(column[i]));
          });
    }
    double weight =
        IntStream.range(0, costs.length)
            .mapToDouble(i -> size[i] > 0 ? Tolerance.COST_NUDGE * Math.abs(costs[i]) / size[i] : 0)
            .max()
            .orElse(0);
    double[] moved = new double[costs.length];
    Arrays.setAll(moved, i -> costs[i] + weight * sum[i]);
    GeneralizedSolution dual = solver.solve(GeneralizedProgram.of(moved, sources));
    double[] x = negated(dual.dual(), costs.length);
    double effect = weight * Math.abs(ExactSums.dot(sum, x));
    double scale =
        Math.max(Math.abs(ExactSums.dot(costs, x)), weight * bounds.sum() / Tolerance.COST_NUDGE);
    boolean counts = dual.status() == Status.OPTIMAL && effect <= Tolerance.OPTIMUM * scale;
    return counts ? Optional.of(dual) : Optional.empty();
  }

  /** Minus the first entries of a dual vector, with 0 where the solve got no value. */
  static double[] negated(double[] y, int count) {
    return Arrays.stream(y, 0, count).map(v -> Double.isFinite(v) ? 0 - v : 0).toArray();
  }
}
