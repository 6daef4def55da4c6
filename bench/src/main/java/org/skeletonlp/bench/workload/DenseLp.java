package org.skeletonlp.bench.workload;

import org.skeletonlp.model.LinearProgram;

/**
 * A caller's arrays: {@code min c'x, lower <= x <= upper}, and {@code Ax = b} or {@code Ax <= b}.
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays themselves are what solvers are timed on.
public record DenseLp(
    double[][] a, double[] b, double[] c, double lower, double upper, boolean inequalities) {
  public DenseLp(double[][] a, double[] b, double[] c, double lower, double upper) {
    this(a, b, c, lower, upper, false);
  }

  public static DenseLp standardForm(double[][] a, double[] b, double[] c) {
    return new DenseLp(a, b, c, 0, Double.POSITIVE_INFINITY);
  }

  public boolean isStandardForm() {
    return !inequalities && lower == 0 && upper == Double.POSITIVE_INFINITY;
  }

  public boolean isFree() {
    return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
  }

  public LinearProgram toProgram() {
    if (isStandardForm()) {
      return LinearProgram.standardForm(a, b, c);
    }
    var builder = LinearProgram.builder(a).minimize(c).bounds(lower, upper);
    return (inequalities ? builder.atMost(b) : builder.equalTo(b)).build();
  }
}
