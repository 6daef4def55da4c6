package org.skeletonlp.bench.workload;

import org.skeletonlp.model.LinearProgram;

/** A caller's arrays: {@code min c'x, Ax = b, lower <= x <= upper}. */
@SuppressWarnings("ArrayRecordComponent") // The arrays themselves are what solvers are timed on.
public record DenseLp(double[][] a, double[] b, double[] c, double lower, double upper) {
  public static DenseLp standardForm(double[][] a, double[] b, double[] c) {
    return new DenseLp(a, b, c, 0, Double.POSITIVE_INFINITY);
  }

  public boolean isStandardForm() {
    return lower == 0 && upper == Double.POSITIVE_INFINITY;
  }

  public LinearProgram toProgram() {
    return isStandardForm()
        ? LinearProgram.standardForm(a, b, c)
        : LinearProgram.builder(a).minimize(c).equalTo(b).bounds(lower, upper).build();
  }
}
