package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.problems.host.Series;
import org.skeletonlp.transform.scaling.Sample;

/**
 * Fits one table at several quantiles, each from those before it. Where only the location and the
 * spread of the response vary, the coefficients of all quantiles lie on one line. So a fit starts
 * on the line through its nearest and another, where the right share of the residuals is negative.
 */
public final class QuantilePath {
  /** From further away than this, a sample of the table is the better start. */
  private static final double NEAR = 0.11;

  /** Over a longer range of quantiles, the coefficients may bend away from a line. */
  private static final double BASE = 0.21;

  private static final int DRAWN = 1024;
  private static final int SECANT_STEPS = 2;

  /** A fit's guide and residuals, and the quantile that it estimates with its normal score. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Known(double tau, double score, double[] guide, double[] errors, boolean tied) {
    Known(double tau, double[] guide, double[] errors, boolean tied) {
      this(tau, Distributions.normalQuantile(tau), guide, errors, tied);
    }
  }

  final Regression regression;
  final double @Nullable [] weights;
  private final int[] sample;
  private final Map<Double, Known> known = new TreeMap<>();

  public QuantilePath(Regression regression, double @Nullable [] weights) {
    this.regression = regression;
    this.weights = weights;
    int count = regression.observations.count;
    sample = new int[Math.min(DRAWN, count)];
    Arrays.setAll(sample, k -> Sample.spread(k, sample.length, count));
  }

  /** Fits under a loss, and remembers the fit for later ones. */
  public Attained solve(Series solver, Slopes slopes) {
    Attained fit = visit(solver, slopes);
    if (fit.status() == Status.OPTIMAL && !slopes.isMinimax()) {
      known.put(slopes.tau(), new Known(slopes.tau(), fit.guide(), fit.errors(), isTied(fit)));
    }
    return fit;
  }

  /** Fits under a loss, and keeps nothing. */
  Attained visit(Series solver, Slopes slopes) {
    return regression.solve(solver, slopes, weights, guide(slopes.tau()));
  }

  /** Whether a fit passes through more of the sample than its coefficients account for. */
  private boolean isTied(Attained fit) {
    double[] sizes = Arrays.stream(sample).mapToDouble(j -> Math.abs(fit.errors()[j])).toArray();
    double tiny = Tolerance.FIT_TIE * Arrays.stream(sizes).sum() / sizes.length;
    return Arrays.stream(sizes).filter(size -> size <= tiny).count() > fit.guide().length;
  }

  private double @Nullable [] guide(double tau) {
    List<Known> nearest =
        known.values().stream()
            .sorted(Comparator.comparingDouble(fit -> Math.abs(fit.tau - tau)))
            .toList();
    if (nearest.isEmpty() || Math.abs(nearest.get(0).tau - tau) > NEAR) {
      return null;
    }
    Known from = nearest.get(0);
    List<Known> around =
        nearest.stream().filter(fit -> Math.abs(fit.tau - from.tau) <= BASE).toList();
    // At a mass of ties the path stands still and then jumps, so only the closest fits tell of it.
    boolean smooth = around.stream().noneMatch(Known::tied);
    if (nearest.size() == 1) {
      return smooth ? shifted(from, tau) : null;
    }
    // Two close fits differ largely by chance, so a longer base gives a truer line.
    Known other =
        around.stream()
            .skip(1)
            .filter(fit -> smooth)
            .max(Comparator.comparingDouble(fit -> Math.abs(fit.tau - from.tau)))
            .orElse(nearest.get(1));
    double step = (Distributions.normalQuantile(tau) - from.score) / (other.score - from.score);
    return along(from, other, step, tau);
  }

  /** Moves a fit's intercept alone. A sample finds both it and the move, as this is but a guess. */
  private double @Nullable [] shifted(Known from, double tau) {
    Matrix basis = regression.regressors.basis;
    int count = regression.observations.count;
    int drawn = sample.length;
    double[] residuals = Arrays.stream(sample).mapToDouble(j -> from.errors[j]).sorted().toArray();
    double step = residuals[(int) (tau * (drawn - 1))] - residuals[(int) (from.tau * (drawn - 1))];
    for (int i = 0; i < basis.rows(); i++) {
      int row = i;
      double value = basis.entry(row, 0);
      if (value != 0 && Arrays.stream(sample).allMatch(j -> basis.entry(row, j) == value)) {
        double[] guide = from.guide.clone();
        guide[row] += step / value;
        double[] errors = new double[count];
        Arrays.setAll(errors, j -> from.errors[j] - step);
        return along(from, new Known(tau, guide, errors, false), 1, tau);
      }
    }
    return null;
  }

  /** The point on the line through two fits that has the quantile's share, near a first step. */
  private double[] along(Known from, Known other, double firstStep, double tau) {
    double step = firstStep;
    for (int k = 0; k < SECANT_STEPS; k++) {
      double correction = (tau - from.tau) / (shareBelow(from, other, step) - from.tau);
      // With ties the share jumps, and says little about the step.
      step *= correction > 0.25 && correction < 4 ? correction : 1;
    }
    double[] guide = from.guide.clone();
    for (int i = 0; i < guide.length; i++) {
      guide[i] += step * (other.guide[i] - from.guide[i]);
    }
    return guide;
  }

  /** The weighted share of negative residuals, this far from one fit towards another. */
  private double shareBelow(Known from, Known other, double step) {
    int count = regression.observations.count;
    long negative = 0;
    double below = 0;
    double total = 0;
    for (int j = 0; j < count; j++) {
      double residual = from.errors[j] + step * (other.errors[j] - from.errors[j]);
      long sign = Double.doubleToRawLongBits(residual) >>> 63;
      negative += sign;
      if (weights != null) {
        below += sign * weights[j];
        total += weights[j];
      }
    }
    return weights == null ? (double) negative / count : below / total;
  }
}
