package org.skeletonlp.problems;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.search.CurveSource;
import org.skeletonlp.search.Values;

/**
 * Best uniform approximation: the combination of basis functions whose largest distance from a
 * function over a domain is least. The basis need not be a Chebyshev system. Immutable.
 */
public final class Approximation implements Problem<Approximant> {
  private final DoubleUnaryOperator function;
  private final DoubleFunction<double[]> basis;
  private final CurveSource above;
  private final CurveSource below;

  private Approximation(
      DoubleUnaryOperator function, Domain domain, DoubleFunction<double[]> basis) {
    this.function = function;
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
    int terms = above.rows() - 1;
    double[] b = Values.append(new double[terms], 1);
    GeneralizedSolution solution =
        solver.solve(GeneralizedProgram.of(b, above, below).withTotalWeightBound(1));
    double[] coefficients = SemiInfiniteProgram.negated(solution.dual(), terms);
    Approximant.Formula formula = new Approximant.Formula(function, basis, coefficients);
    // Measures the error of these very coefficients, however the solve ended.
    double[] y = Values.append(SemiInfiniteProgram.negated(coefficients, terms), 0);
    double[] error = {0};
    for (CurveSource side : new CurveSource[] {above, below}) {
      side.price(
          1, y, (cost, column, t) -> error[0] = Math.max(error[0], Math.abs(formula.error(t[0]))));
    }
    return new Approximant(solution, error[0], formula, above.samples());
  }
}
