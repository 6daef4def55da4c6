package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

/**
 * A table for a median fit: an intercept, Gaussian predictors and heavy-tailed noise. Its shape is
 * that of the dual LP: coefficients by observations.
 *
 * @param terms the values of each term, the constant first
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays themselves are what solvers are timed on.
public record MedianFit(double[][] terms, double[] response) {
  public static final String NAME = "median-fit";

  public static MedianFit generate(Shape shape, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] terms = new double[shape.rows()][];
    Arrays.setAll(terms, i -> Family.gaussians(shape.columns(), random));
    Arrays.fill(terms[0], 1);
    double[] response = new double[shape.columns()];
    Arrays.setAll(response, j -> random.nextGaussian() * random.nextExponential());
    for (double[] term : terms) {
      double coefficient = random.nextGaussian();
      Arrays.setAll(response, j -> response[j] + coefficient * term[j]);
    }
    return new MedianFit(terms, response);
  }

  public Fitting fitting() {
    return Fitting.ofColumns(terms, response, Loss.L1);
  }

  /** The least sum of residuals, proven on the LP that the peers get. */
  public Answer answer() {
    return Answer.optimal(-Answer.proven(dual().toProgram()).objective());
  }

  /** {@code min y'd, X'd = 0, |d| <= 1}, whose optimum is minus the least sum of residuals. */
  DenseLp dual() {
    return new DenseLp(terms, new double[terms.length], response, -1, 1);
  }
}
