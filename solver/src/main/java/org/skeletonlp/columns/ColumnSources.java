package org.skeletonlp.columns;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.skeletonlp.columns.search.BallSource;
import org.skeletonlp.columns.search.BoxSource;
import org.skeletonlp.columns.search.CurveSource;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;

/**
 * The built-in column sources. Each copies its arrays and scans its functions when it is made, and
 * calls the functions again to refine. It is thread-safe if they are.
 */
public final class ColumnSources {
  private ColumnSources() {}

  /** Returns a finite list, where {@code columns[j]} is column j. The parameter is j. */
  public static ColumnSource list(double[][] columns, double[] costs) {
    if (columns.length == 0) {
      throw new IllegalArgumentException("a list needs at least one column");
    }
    Checks.finite("costs", Checks.length("the costs", costs, columns.length));
    Values.table("columns", columns);
    return CurveSource.of(columns, costs);
  }

  /** Returns a column and its cost for each t in a domain. The parameter is t. */
  public static ColumnSource curve(
      Domain domain, DoubleFunction<double[]> column, DoubleUnaryOperator cost) {
    return CurveSource.of(
        domain,
        Values.vectors("the column", domain, column),
        Values.numbers("the cost", cost),
        Double.NEGATIVE_INFINITY);
  }

  /** Returns a curve whose columns have one cost. A positive cost gives the solver a gap. */
  public static ColumnSource curve(Domain domain, DoubleFunction<double[]> column, double cost) {
    Checks.finite("the cost", cost);
    return CurveSource.of(domain, Values.vectors("the column", domain, column), t -> cost, cost);
  }

  /** Returns a column and its cost for each point of a box. The parameter is the point. */
  public static ColumnSource box(
      Box box, Function<double[], double[]> column, ToDoubleFunction<double[]> cost) {
    return new BoxSource(box, column, cost);
  }

  /**
   * Returns the columns {@code U g} of cost 1, for each matrix U and each g of norm 1. {@code
   * U[i][k]} is row i of column k, and the matrices may differ in width. The parameter is the
   * matrix's index, followed by g.
   */
  public static ColumnSource ball(Norm norm, List<double[][]> matrices) {
    return new BallSource(BallSource.samplesOf(matrices), norm, 1);
  }

  /**
   * Returns the columns {@code U(t) g} of cost 1, for each t in a domain and each g of norm 1. The
   * parameter is t, followed by g.
   */
  public static ColumnSource ball(Norm norm, Domain domain, DoubleFunction<double[][]> matrix) {
    return new BallSource(BallSource.samplesOf(domain, matrix), norm, 1);
  }
}
