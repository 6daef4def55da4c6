package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.numerics.Tolerance;

/**
 * Hendricks and Koenker's sandwich, {@code tau (1 - tau) H^-1 J H^-1}. J sums the observations'
 * outer products, and H weights them by the response's density. That is estimated from the distance
 * between the fits at two quantiles beside tau, which Hall and Sheather's bandwidth sets apart.
 */
public final class Sandwich implements Inference {
  /** The bandwidth is the best for this confidence, and by custom serves for every other. */
  private static final double CONFIDENCE = 0.95;

  static double bandwidth(double tau, int count) {
    double score = Distributions.normalQuantile(tau);
    double height = Distributions.normalDensity(score);
    double z = Distributions.normalQuantile((1 + CONFIDENCE) / 2);
    double h = Math.cbrt(z * z * 1.5 * height * height / (2 * score * score + 1) / count);
    while (tau - h <= 0 || tau + h >= 1) {
      h = h > 0 && tau + h / 2 > tau ? h / 2 : 0;
    }
    return h;
  }

  @Override
  public Covariance estimate(QuantilePath path, Slopes slopes, Attained fit, Ledger ledger) {
    double tau = slopes.tau();
    double h = bandwidth(tau, path.regression.sampleSize(path.weights));
    Attained low = path.visit(ledger, Slopes.quantile(tau - h));
    Attained high = path.visit(ledger, Slopes.quantile(tau + h));
    if (!ledger.accepts(low) || !ledger.accepts(high)) {
      return Covariance.UNKNOWN;
    }
    double[] density = densities(path, low, high, h);
    double[] weights = path.weights;
    Regressors regressors = path.regression.regressors;
    // A weight multiplies its observation's terms, and divides the density.
    Gram bread = new Gram(regressors.basis, j -> density[j] * weight(weights, j), ledger::mayGoOn);
    Gram filling =
        new Gram(regressors.basis, j -> Math.pow(weight(weights, j), 2), ledger::mayGoOn);
    boolean regular = bread.factor(ledger::mayGoOn).isEmpty() && ledger.isOnTime();
    int without = 0;
    for (int j = 0; j < density.length; j++) {
      without += density[j] == 0 && weight(weights, j) > 0 ? 1 : 0;
    }
    double factor = regular ? tau * (1 - tau) : Double.NaN;
    return new Product(regressors, bread, filling, factor, without);
  }

  private static double weight(double @Nullable [] weights, int j) {
    return weights == null ? 1 : weights[j];
  }

  /** Zero where the two fits meet or cross. */
  private static double[] densities(QuantilePath path, Attained low, Attained high, double h) {
    Matrix basis = path.regression.regressors.basis;
    double[] step = new double[basis.rows()];
    double[] largest = Gram.largestOfRows(basis);
    double terms = 0;
    for (int i = 0; i < step.length; i++) {
      step[i] = high.guide()[i] - low.guide()[i];
      terms += largest[i] * (Math.abs(high.guide()[i]) + Math.abs(low.guide()[i]));
    }
    double[] density = new double[basis.columns()];
    double usual = 0;
    double fitted = 0;
    for (int j = 0; j < density.length; j++) {
      density[j] = basis.dot(j, step);
      usual += Math.abs(density[j]) * weight(path.weights, j) / density.length;
      fitted += Math.abs(path.regression.observations.responses[j] - low.errors()[j]);
    }
    // The guides leave out the bulk of the fit, but its rounding is in the responses all the same.
    double rounding = Tolerance.FITS_MEET * terms + Tolerance.EXACT_FIT * fitted / density.length;
    double allowance =
        Tolerance.SANDWICH_ALLOWANCE < Tolerance.SANDWICH_TRIFLE * usual
            ? Tolerance.SANDWICH_ALLOWANCE
            : 0;
    for (int j = 0; j < density.length; j++) {
      double distance = density[j] - allowance / weight(path.weights, j);
      density[j] = distance > rounding ? 2 * h / distance : 0;
    }
    return density;
  }

  private record Product(
      Regressors regressors, Gram bread, Gram filling, double factor, int withoutDensity)
      implements Covariance {
    @Override
    public double[] times(double[] terms) {
      double[] product = bread.solve(filling.multiply(bread.solve(regressors.onBasis(terms))));
      return Arrays.stream(regressors.coefficients(product)).map(v -> factor * v).toArray();
    }

    /** On the basis, where nothing cancels. */
    @Override
    public double variance(double[] terms) {
      double[] half = bread.solve(regressors.onBasis(terms));
      return factor * Covariance.dot(half, filling.multiply(half));
    }
  }
}
