package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.search.CurveSource;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.model.Status;

/**
 * Best uniform approximation: the combination of basis functions whose largest distance from a
 * function over a domain is least. The basis need not be a Chebyshev system. Immutable.
 */
public final class Approximation implements Problem<Approximant> {
  /** Shares of the error, by which it may exceed its lower bound at first and in the end. */
  private static final double WORTH_REFINING = 1e-8;

  private static final double MAX_GAP = 1e-6;
  private static final double ROUNDING = 0x1p-49;
  private static final double MAX_CANCELLING = 32;
  private static final int REFINEMENTS = 2;

  private final Domain domain;
  private final DoubleUnaryOperator function;
  private final DoubleFunction<double[]> basis;
  private final CurveSource above;
  private final CurveSource below;

  private Approximation(
      DoubleUnaryOperator function, Domain domain, DoubleFunction<double[]> basis) {
    this.function = function;
    this.domain = domain;
    this.basis = basis;
    above = side(domain, 1);
    below = side(domain, -1);
  }

  /** Returns the problem of approximating a function by the entries of {@code basis(t)}. */
  public static Approximation of(
      DoubleUnaryOperator function, Domain domain, DoubleFunction<double[]> basis) {
    return new Approximation(
        Values.numbers("the function", function),
        domain,
        Values.vectors("the basis", domain, basis));
  }

  /** The dual's columns for the constraints {@code sign * (f - basis'x) <= error}. */
  private CurveSource side(Domain domain, double sign) {
    DoubleFunction<double[]> column =
        t -> {
          double[] entries = Values.append(basis.apply(t), sign);
          for (int i = 0; i < entries.length; i++) {
            entries[i] *= sign;
          }
          return entries;
        };
    return CurveSource.of(
        domain, column, t -> -sign * function.applyAsDouble(t), Double.NEGATIVE_INFINITY);
  }

  @Override
  public Approximant solveWith(Solver solver) {
    Approximant best = correct(solver, new double[above.rows() - 1], dual(), WORTH_REFINING);
    // A large function hides a small error from the solver. Fitting that alone brings it out.
    for (int k = 0; k < REFINEMENTS && best.status() == Status.IMPRECISE; k++) {
      Approximant refined = correct(solver, best.coefficients(), dualOfError(best), MAX_GAP);
      if (refined.status() == Status.IMPRECISE && !(refined.error() < best.error())) {
        break;
      }
      best = refined;
    }
    return best;
  }

  private GeneralizedProgram dual() {
    double[] b = Values.append(new double[above.rows() - 1], 1);
    return GeneralizedProgram.of(b, above, below).withTotalWeightBound(1);
  }

  /** An error curve is rough with rounding, which neither a finer scan nor a smaller gap mends. */
  private GeneralizedProgram dualOfError(Approximant earlier) {
    double[] coefficients = earlier.coefficients();
    Approximant.Formula formula = new Approximant.Formula(function, basis, coefficients);
    Domain scan = domain.withResolution(above.samples().steps());
    double noise = rounding(coefficients) / 4 + Double.MIN_NORMAL;
    return new Approximation(formula::error, scan, basis)
        .dual()
        .withGapTolerance(Math.min(0.9, WORTH_REFINING / 10 + noise / earlier.lowerBound()));
  }

  /** Approximates what some coefficients leave over, and adds the result to them. */
  private Approximant correct(
      Solver solver, double[] earlier, GeneralizedProgram rest, double share) {
    int terms = earlier.length;
    GeneralizedSolution solution = solver.solve(rest);
    double[] coefficients = SemiInfiniteProgram.negated(solution.dual(), terms);
    Arrays.setAll(coefficients, i -> coefficients[i] + earlier[i]);
    Approximant.Formula formula = new Approximant.Formula(function, basis, coefficients);
    double error = largestError(formula, coefficients);
    // There is always an optimum, and it is the coefficients as doubles that must reach it.
    boolean reached = error + solution.objective() <= share * error + rounding(coefficients);
    Status status =
        switch (solution.status()) {
          case LIMIT_REACHED, CANCELLED -> solution.status();
          default ->
              reached && Double.isFinite(solution.objective()) ? Status.OPTIMAL : Status.IMPRECISE;
        };
    return new Approximant(solution, status, error, formula, above.samples());
  }

  private double largestError(Approximant.Formula formula, double[] coefficients) {
    double[] y = Values.append(SemiInfiniteProgram.negated(coefficients, coefficients.length), 0);
    double[] error = {0};
    for (CurveSource side : new CurveSource[] {above, below}) {
      side.price(
          1, y, (cost, column, t) -> error[0] = Math.max(error[0], Math.abs(formula.error(t[0]))));
    }
    return error[0];
  }

  /** How far rounding may move an approximant's value, unless its terms cancel badly. */
  private double rounding(double[] coefficients) {
    double terms = 0;
    for (int i = 0; i < coefficients.length; i++) {
      terms += Math.abs(coefficients[i]) * above.samples().size(i);
    }
    return ROUNDING
        * Math.min(terms, MAX_CANCELLING * above.samples().size(coefficients.length + 1));
  }
}
