package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Status;

/** Models with known answers, and what the tests of generalized programs share. */
final class Models {
  static final HybridSolver SOLVER = HybridSolver.create();
  static final Domain UNIT = Domain.interval(0, 1);
  static final Domain SYMMETRIC = Domain.interval(-1, 1);

  private Models() {}

  static HybridSolver solver(String policy) {
    return HybridSolver.builder().policy(SwitchoverPolicy.parse(policy)).build();
  }

  static void assertOptimum(Outcome outcome, double expected, double relative) {
    assertThat(outcome.status())
        .as("status, with objective %s", outcome.objective())
        .isEqualTo(Status.OPTIMAL);
    assertThat(outcome.objective()).isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  static DoubleFunction<double[]> powers(int degree) {
    return t -> IntStream.rangeClosed(0, degree).mapToDouble(k -> Math.pow(t, k)).toArray();
  }

  static double[] harmonic(double t) {
    return new double[] {1, Math.sin(t), Math.cos(t)};
  }

  static double[] unit(int length, int index) {
    double[] unit = new double[length];
    unit[index] = 1;
    return unit;
  }

  /** Even times from one end to the other. */
  static double[] grid(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> from + (to - from) * k / steps)
        .toArray();
  }

  /** The size of the coefficient of t^k in the Chebyshev polynomial T_d(2t - 1). */
  static double chebyshev(int degree, int k) {
    double size = 1;
    for (int j = 0; j < k; j++) {
      size *= 2.0 * (degree + j) * (degree - j) / ((2 * j + 1) * (j + 1));
    }
    return size;
  }

  /**
   * Hill's equations with mean motion 1: the change after one orbit of the radial, along-track and
   * normal position and their rates, for a unit impulse at time t along each of those axes.
   */
  static double[][] hill(double t) {
    double left = 2 * Math.PI - t;
    double s = Math.sin(left);
    double c = Math.cos(left);
    return new double[][] {
      {s, 2 * (1 - c), 0},
      {-2 * (1 - c), 4 * s - 3 * left, 0},
      {0, 0, s},
      {c, 2 * s, 0},
      {-2 * s, 4 * c - 3, 0},
      {0, 0, c}
    };
  }

  static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
