package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Fits again and again, with every observation's weight multiplied by an exponential variable. That
 * behaves as resampling the observations does, but never loses a rare level of a factor.
 */
public record Bootstrap(int draws, long seed) implements Inference {
  public Bootstrap {
    if (draws < 2) {
      throw new IllegalArgumentException("a bootstrap needs at least 2 draws, but has " + draws);
    }
  }

  @Override
  public Covariance estimate(QuantilePath path, Slopes slopes, Attained fit, Ledger ledger) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] given = path.weights;
    double[] weights = new double[path.regression.observations.count];
    double[][] deviations = new double[draws][];
    double[] mean = new double[fit.coefficients().length];
    for (int draw = 0; draw < draws; draw++) {
      for (int j = 0; j < weights.length; j++) {
        weights[j] = -StrictMath.log(1 - random.nextDouble()) * (given == null ? 1 : given[j]);
      }
      Attained drawn = path.regression.solve(ledger, slopes, weights, fit.guide());
      if (!ledger.accepts(drawn)) {
        return Covariance.UNKNOWN;
      }
      deviations[draw] = drawn.coefficients();
      for (int i = 0; i < mean.length; i++) {
        deviations[draw][i] -= fit.coefficients()[i];
        mean[i] += deviations[draw][i] / draws;
      }
    }
    for (double[] deviation : deviations) {
      Arrays.setAll(deviation, i -> deviation[i] - mean[i]);
    }
    return new Scatter(deviations);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Scatter(double[][] deviations) implements Covariance {
    @Override
    public double[] times(double[] terms) {
      double[] product = new double[terms.length];
      for (double[] deviation : deviations) {
        double share = Covariance.dot(deviation, terms) / (deviations.length - 1);
        Arrays.setAll(product, i -> product[i] + share * deviation[i]);
      }
      return product;
    }

    @Override
    public double variance(double[] terms) {
      return Arrays.stream(deviations).mapToDouble(d -> Math.pow(Covariance.dot(d, terms), 2)).sum()
          / (deviations.length - 1);
    }
  }
}
