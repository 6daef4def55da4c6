package org.skeletonlp.problems.fitting;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.problems.host.Series;

/**
 * The part of a fit that every loss and all weights share. It is prepared once, when first solved.
 */
public final class Statement {
  private final Matrix table;
  private final double[] responses;
  private final List<Constraint> constraints;
  private final double lasso;
  private volatile @Nullable Regression prepared;

  /** The table has one observation in each column, and the responses are padded. */
  public Statement(Matrix table, double[] responses) {
    this(table, responses, List.of(), 0);
  }

  private Statement(Matrix table, double[] responses, List<Constraint> constraints, double lasso) {
    this.table = table;
    this.responses = responses;
    this.constraints = constraints;
    this.lasso = lasso;
  }

  public Statement withLasso(double lambda) {
    return new Statement(table, responses, constraints, lambda);
  }

  public Statement with(List<Constraint> added) {
    Stream<Constraint> limiting =
        added.stream()
            .filter(each -> Double.isFinite(each.lower()) || Double.isFinite(each.upper()));
    return new Statement(
        table, responses, Stream.concat(constraints.stream(), limiting).toList(), lasso);
  }

  public int terms() {
    return table.rows();
  }

  public int observations() {
    return table.columns();
  }

  public boolean isRestricted() {
    return lasso > 0 || !constraints.isEmpty();
  }

  public Regression prepare(Series solver) {
    Regression regression = prepared;
    if (regression == null) {
      Observations observations = new Observations(table, responses, constraints, lasso);
      regression = new Regression(observations, solver::mayGoOn);
      prepared = solver.mayGoOn() ? regression : null;
    }
    return regression;
  }
}
