package org.skeletonlp.problems;

import java.util.Arrays;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * Fits a linear model to a table under the L1, a quantile or the minimax loss. No intercept is
 * added: give a term of ones for it. Immutable.
 *
 * <p>It is solved as the dual program, which has a row for each coefficient and a column for each
 * observation, so memory is linear in the data.
 */
public final class Fitting implements Problem<Fit> {
  /** The coefficients' own loss may exceed the program's optimum by this share of it. */
  private static final double LOSS_TOLERANCE = 1e-6;

  /** An exact fit's loss is rounding error, of at most this share of the responses' own loss. */
  private static final double EXACT_FIT = 1e-14;

  private final Tiles data;
  private final Regressors regressors;

  /** Padded to whole tiles. */
  private final double[] responses;

  private final Loss loss;

  private Fitting(Tiles data, Regressors regressors, double[] responses, Loss loss) {
    this.data = data;
    this.regressors = regressors;
    this.responses = responses;
    this.loss = loss;
  }

  /** Returns the problem where {@code rows[k]} holds the terms of observation k. */
  public static Fitting of(double[][] rows, double[] responses, Loss loss) {
    Tiles data = new Tiles(Values.table("rows", rows), rows.length);
    for (int k = 0; k < rows.length; k++) {
      data.setColumn(k, rows[k]);
    }
    return of(data, responses, loss);
  }

  /** Returns the problem where {@code columns[i]} holds term i of every observation. */
  public static Fitting ofColumns(double[][] columns, double[] responses, Loss loss) {
    Tiles data = new Tiles(columns.length, Values.table("columns", columns));
    Kernels.forModels().pack(columns, data);
    return of(data, responses, loss);
  }

  private static Fitting of(Tiles data, double[] responses, Loss loss) {
    Checks.finite("responses", Checks.length("the responses", responses, data.columns()));
    double[] padded = Arrays.copyOf(responses, Tiles.padded(responses.length));
    return new Fitting(data, new Regressors(data), padded, loss);
  }

  /** Returns this problem under another loss. The data is shared, not copied. */
  public Fitting withLoss(Loss other) {
    return new Fitting(data, regressors, responses, other);
  }

  @Override
  public Fit solveWith(Solver solver) {
    // Large responses hide small residuals from the solver. Fitting those alone brings them out.
    double[] bulk = regressors.bulkOf(responses);
    Fit fit =
        bulk == null
            ? correct(solver, new double[data.rows()], responses)
            : correct(solver, bulk, Arrays.copyOf(errors(bulk), responses.length));
    if (fit.status() != Status.IMPRECISE) {
      return fit;
    }
    Fit refined =
        correct(solver, fit.coefficients(), Arrays.copyOf(fit.errors(), responses.length));
    return refined.status() == Status.OPTIMAL || refined.loss() < fit.loss() ? refined : fit;
  }

  /** Fits what some coefficients leave unexplained, and adds the result to them. */
  private Fit correct(Solver solver, double[] earlier, double[] rest) {
    Solution dual = solver.solve(loss.isMinimax() ? minimaxDual(rest) : quantileDual(rest));
    double[] onBasis = Arrays.stream(dual.dual()).map(v -> Double.isFinite(v) ? v : 0).toArray();
    double[] coefficients = regressors.coefficients(onBasis);
    Arrays.setAll(coefficients, i -> coefficients[i] + earlier[i]);
    double[] errors = errors(coefficients);
    double reached = loss.of(errors);
    // A fit always has an optimum, and it is the coefficients as doubles that must reach it.
    Status status =
        switch (dual.status()) {
          case OPTIMAL ->
              agrees(reached, dual.objective()) || isExact(errors)
                  ? Status.OPTIMAL
                  : Status.IMPRECISE;
          case INFEASIBLE, UNBOUNDED -> Status.IMPRECISE;
          default -> dual.status();
        };
    return new Fit(dual, status, reached, coefficients, errors, regressors.redundantTerms());
  }

  private boolean agrees(double reached, double optimum) {
    double excess = Math.abs(reached - optimum) - LOSS_TOLERANCE * reached;
    return excess <= 0 || excess <= EXACT_FIT * loss.of(responses);
  }

  /** Under an extreme quantile, rounding on the dear side outweighs the responses' own loss. */
  private boolean isExact(double[] errors) {
    return Loss.MINIMAX.of(errors) <= 10 * EXACT_FIT * Loss.MINIMAX.of(responses);
  }

  /** Maximise {@code y'd} subject to {@code X'd = 0}, with d between the loss's slopes. */
  private ProgramData quantileDual(double[] y) {
    Tiles basis = regressors.basis();
    return maximise(
        basis, y, new double[basis.rows()], Bounds.uniform(-loss.below(), loss.above()));
  }

  /**
   * Maximise {@code y'd} subject to {@code X'd = 0} and {@code |d|_1 = 1}, with d split by sign.
   */
  private ProgramData minimaxDual(double[] y) {
    Tiles basis = regressors.basis();
    int rank = basis.rows();
    Tiles signed = new Tiles(rank + 1, Math.multiplyExact(2, basis.columns()));
    double[] costs = new double[Tiles.padded(signed.columns())];
    for (int j = 0; j < signed.columns(); j++) {
      double sign = j % 2 == 0 ? 1 : -1;
      for (int i = 0; i < rank; i++) {
        signed.set(i, j, sign * basis.get(i, j / 2));
      }
      signed.set(rank, j, 1);
      costs[j] = sign * y[j / 2];
    }
    return maximise(signed, costs, Values.append(new double[rank], 1), Bounds.NON_NEGATIVE);
  }

  private static ProgramData maximise(Tiles matrix, double[] costs, double[] b, Bounds bounds) {
    return new ProgramData(
        new DenseMatrix(matrix),
        new Objective(Sense.MAXIMIZE, costs, 0),
        Bounds.wrap(b, b),
        bounds,
        Names.NONE);
  }

  private double[] errors(double[] coefficients) {
    if (regressors.isUnchanged()) {
      double[] padded = new double[responses.length];
      Kernels.forModels().price(data, 0, padded.length, 1, responses, coefficients, padded);
      return Arrays.copyOf(padded, data.columns());
    }
    double[] errors = new double[data.columns()];
    double[] weights = Values.append(coefficients, -1);
    double[] observation = new double[weights.length];
    for (int k = 0; k < errors.length; k++) {
      data.getColumn(k, observation);
      observation[coefficients.length] = responses[k];
      errors[k] = 0 - ExactSums.dot(observation, weights);
    }
    return errors;
  }
}
