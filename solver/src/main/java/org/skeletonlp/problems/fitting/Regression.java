package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.problems.host.Series;

/** Observations that are ready to be fitted under any loss and weights. Immutable. */
public final class Regression {

  final Observations observations;
  final Regressors regressors;
  private final double lasso;
  private final double[] penalties;
  private final DualProgram programs;

  /** Coefficients that the program only corrects, and the residuals that they leave. */
  private final double[] bulk;

  private final double[] rest;

  /** Once it may not go on, it takes the terms as they are, so it is then not worth keeping. */
  public Regression(Observations observations, BooleanSupplier mayGoOn) {
    this.observations = observations;
    lasso = observations.lasso;
    double[] explained = null;
    if (lasso > 0) {
      // The penalty is on the coefficients of the terms themselves, repeated or not.
      regressors = Regressors.asTheyAre(observations.terms);
    } else if (observations.terms instanceof DenseMatrix dense) {
      DenseTerms terms = new DenseTerms(dense.tiles(), mayGoOn);
      regressors = terms.regressors();
      explained = terms.bulkOf(observations.responses);
    } else {
      SparseTerms terms = new SparseTerms((SparseMatrix) observations.terms, mayGoOn);
      regressors = terms.regressors();
      explained = terms.bulkOf(observations.responses);
    }
    penalties = new double[regressors.basis.rows()];
    int intercept = lasso > 0 ? observations.intercept() : -1;
    Arrays.setAll(penalties, i -> i == intercept ? 0 : lasso);
    programs = new DualProgram(regressors.basis, observations, penalties);
    // Large responses hide small residuals from the solver. Fitting those alone brings them out.
    if (explained != null && sparesRedundantTerms(explained)) {
      bulk = explained;
      rest = errors(explained);
    } else {
      bulk = new double[regressors.terms()];
      rest = observations.responses;
    }
  }

  private boolean sparesRedundantTerms(double[] coefficients) {
    return Arrays.stream(redundantTerms()).allMatch(i -> coefficients[i] == 0);
  }

  public int[] redundantTerms() {
    return regressors.redundantTerms();
  }

  /** The number of observations that have a weight. */
  int sampleSize(double @Nullable [] weights) {
    return weights == null
        ? observations.count
        : (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
  }

  /** The observations that are left over once the coefficients are determined. */
  public int degreesOfFreedom(double @Nullable [] weights) {
    return sampleSize(weights) - regressors.basis.rows();
  }

  /** Fits, starting from the guide of a like fit if there is one. */
  public Attained solve(
      Series solver, Slopes slopes, double @Nullable [] weights, double @Nullable [] guide) {
    ProgramData program = programs.of(rest, slopes, weights);
    Solution dual = solver.solve(program, guide);
    Attained first = read(program, dual, bulk, slopes, weights);
    if (first.status() != Status.IMPRECISE || lasso > 0) {
      return first;
    }
    // A step of iterative refinement: the residuals are small, so their fit rounds less.
    ProgramData residual = programs.of(first.errors(), slopes, weights);
    Attained refined =
        read(residual, solver.solve(residual, null), first.coefficients(), slopes, weights);
    Arrays.setAll(refined.guide(), i -> refined.guide()[i] + first.guide()[i]);
    return refined.status() == Status.OPTIMAL || refined.loss() < first.loss() ? refined : first;
  }

  /** Adds the program's answer to the coefficients whose residuals it fitted. */
  private Attained read(
      ProgramData program,
      Solution dual,
      double[] earlier,
      Slopes slopes,
      double @Nullable [] weights) {
    double[] duals = dual.dual();
    Arrays.setAll(duals, i -> Double.isFinite(duals[i]) ? duals[i] : 0);
    double[] coefficients = regressors.coefficients(duals);
    Arrays.setAll(coefficients, i -> coefficients[i] + earlier[i]);
    boolean feasible = observations.settle(coefficients) && dual.status() != Status.UNBOUNDED;
    double[] errors = errors(coefficients);
    double loss = feasible ? slopes.loss(errors, observations.count, weights) : Double.NaN;
    double penalty = 0;
    for (int i = 0; lasso > 0 && i < coefficients.length; i++) {
      penalty += penalties[i] * Math.abs(coefficients[i]);
    }
    double optimum = dual.objective() / programs.shrinkage(slopes, weights);
    // The judge has proved the program's optimum. The coefficients as doubles must reach it too.
    Status status =
        switch (dual.status()) {
          case OPTIMAL ->
              agrees(loss + penalty, optimum, slopes, weights)
                      || (feasible && lasso == 0 && isExact(errors))
                  ? Status.OPTIMAL
                  : Status.IMPRECISE;
          case UNBOUNDED -> observations.limits.isEmpty() ? Status.IMPRECISE : Status.INFEASIBLE;
          case INFEASIBLE -> Status.IMPRECISE;
          default -> dual.status();
        };
    return new Attained(program, dual, status, loss, penalty, coefficients, errors, duals);
  }

  /**
   * Whether an optimal fit is one of many. Where the bulk explains every row, the program has
   * fitted nothing but rounding, and its other optima mean nothing.
   */
  public boolean hasOtherOptima(Attained fit, double @Nullable [] weights, Series solver) {
    boolean pinnedByEveryRow =
        rest != observations.responses
            && isExact(fit.errors())
            && sampleSize(weights) == observations.count;
    return !pinnedByEveryRow && Uniqueness.hasOthers(fit, solver);
  }

  private boolean agrees(
      double reached, double optimum, Slopes slopes, double @Nullable [] weights) {
    double excess = Math.abs(reached - optimum) - Tolerance.FIT_LOSS * reached;
    return excess <= 0
        || excess
            <= Tolerance.EXACT_FIT
                * slopes.loss(observations.responses, observations.count, weights);
  }

  /** Under an extreme quantile, rounding on the dear side outweighs the responses' own loss. */
  private boolean isExact(double[] errors) {
    return Slopes.largest(errors, observations.count, null)
        <= 10
            * Tolerance.EXACT_FIT
            * Slopes.largest(observations.responses, observations.count, null);
  }

  /** The residuals of all columns, padded. */
  private double[] errors(double[] coefficients) {
    double[] responses = observations.responses;
    double[] errors = new double[responses.length];
    if (regressors.isUnchanged()) {
      observations.terms.price(
          Kernels.forModels(), 0, errors.length, 1, responses, coefficients, errors);
      return errors;
    }
    double[] scratch = new double[coefficients.length];
    for (int j = 0; j < observations.terms.columns(); j++) {
      errors[j] = 0 - AccurateSum.dot(-responses[j], observations.terms, j, coefficients, scratch);
    }
    return errors;
  }
}
