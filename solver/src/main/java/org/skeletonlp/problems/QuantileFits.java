package org.skeletonlp.problems;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.fitting.SummedProfile;

/**
 * The answer to {@link Fitting#atQuantiles}. The objective is the sum of the fits' objectives, and
 * the status is {@code OPTIMAL} only if each of theirs is.
 */
public final class QuantileFits extends Answered {
  private final List<Fit> fits;

  QuantileFits(List<Fit> fits) {
    super(
        SummedProfile.of(fits.stream().map(Fit::profile).toList()),
        fits.stream()
            .map(Fit::status)
            .filter(status -> status != Status.OPTIMAL)
            .findFirst()
            .orElse(Status.OPTIMAL),
        fits.stream().mapToDouble(Fit::objective).sum(),
        new Residuals(
            largest(fits, Residuals::primal),
            largest(fits, Residuals::dual),
            largest(fits, Residuals::gap)));
    this.fits = fits;
  }

  private static double largest(List<Fit> fits, ToDoubleFunction<Residuals> residual) {
    return fits.stream().map(Fit::residuals).mapToDouble(residual).max().orElseThrow();
  }

  /** Returns a fit for each quantile, in the order in which they were given. */
  public List<Fit> fits() {
    return fits;
  }
}
