package org.skeletonlp.problems.fitting;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.host.Series;

/**
 * Fits one table at several quantiles, each from those before it. Where only the location and the
 * spread of the response vary, the coefficients of all quantiles lie on one line. So a fit starts
 * on the line through its two nearest, where the right share of the residuals is negative.
 */
public final class QuantilePath {
  /** From further away than this, a sample of the table is the better start. */
  private static final double NEAR = 0.11;

  private static final int SECANT_STEPS = 2;

  /** A fit's guide and residuals, and the quantile that it estimates. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Known(double tau, double[] guide, double[] errors) {}

  final Regression regression;
  final double @Nullable [] weights;
  private final Map<Double, Known> known = new TreeMap<>();

  public QuantilePath(Regression regression, double @Nullable [] weights) {
    this.regression = regression;
    this.weights = weights;
  }

  /** Fits under a loss, and remembers the fit for later ones. */
  public Attained solve(Series solver, Slopes slopes) {
    Attained fit = visit(solver, slopes);
    if (fit.status() == Status.OPTIMAL && !slopes.isMinimax()) {
      known.put(slopes.tau(), new Known(slopes.tau(), fit.guide(), fit.errors()));
    }
    return fit;
  }

  /** Fits under a loss, and keeps nothing. */
  Attained visit(Series solver, Slopes slopes) {
    return regression.solve(solver, slopes, weights, guide(slopes.tau()));
  }

  private double @Nullable [] guide(double tau) {
    List<Known> nearest =
        known.values().stream()
            .sorted(Comparator.comparingDouble(fit -> Math.abs(fit.tau - tau)))
            .limit(2)
            .toList();
    if (nearest.size() < 2 || Math.abs(nearest.get(0).tau - tau) > NEAR) {
      return null;
    }
    Known from = nearest.get(0);
    Known other = nearest.get(1);
    double score = Distributions.normalQuantile(from.tau);
    double step =
        (Distributions.normalQuantile(tau) - score)
            / (Distributions.normalQuantile(other.tau) - score);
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
