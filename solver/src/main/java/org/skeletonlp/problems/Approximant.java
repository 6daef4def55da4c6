package org.skeletonlp.problems;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.model.Status;

/** The answer to an {@link Approximation}. The objective is the largest error. */
public final class Approximant extends Answered {
  private final Formula formula;
  private final Samples samples;
  private final double[] extremalPoints;
  private final double lowerBound;

  /** A combination of the basis, beside the function that it approximates. */
  static final class Formula {
    private final DoubleUnaryOperator function;
    private final DoubleFunction<double[]> basis;
    private final double[] coefficients;

    Formula(DoubleUnaryOperator function, DoubleFunction<double[]> basis, double[] coefficients) {
      this.function = function;
      this.basis = basis;
      this.coefficients = coefficients;
    }

    double value(double t) {
      return ExactSums.dot(basis.apply(t), coefficients);
    }

    double error(double t) {
      return function.applyAsDouble(t) - value(t);
    }
  }

  Approximant(
      GeneralizedSolution dual, Status status, double error, Formula formula, Samples samples) {
    super(dual, status, error, swapped(dual.residuals()));
    this.formula = formula;
    this.samples = samples;
    extremalPoints =
        dual.support().stream().mapToDouble(c -> c.parameter()[0]).sorted().distinct().toArray();
    lowerBound = -dual.objective() > 0 ? Math.min(error, -dual.objective()) : 0;
  }

  /** Returns the largest distance between the function and this approximant. */
  public double error() {
    return objective();
  }

  /** Returns a bound that no approximant's error is below. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns the coefficient of each basis function. */
  public double[] coefficients() {
    return formula.coefficients.clone();
  }

  /** Returns the approximant's value at t. */
  public double valueAt(double t) {
    return formula.value(t);
  }

  /** Returns points, in rising order, where the error is largest and that prove it least. */
  public double[] extremalPoints() {
    return extremalPoints.clone();
  }

  /** Returns the function minus the approximant. */
  public Graph errorCurve() {
    return Graph.of(samples, extremalPoints, t -> t, formula::error);
  }
}
