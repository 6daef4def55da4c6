package org.skeletonlp.problems.fitting;

import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * What one solve of a {@link Regression} attained.
 *
 * @param dual the solver's answer to the program
 * @param loss that of the coefficients on the caller's data; NaN if they break a constraint
 * @param errors the residuals of the true observations, and then padding
 * @param guide the duals from which a like solve may start
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Attained(
    ProgramData program,
    Solution dual,
    Status status,
    double loss,
    double penalty,
    double[] coefficients,
    double[] errors,
    double[] guide) {

  public double objective() {
    return loss + penalty;
  }
}
