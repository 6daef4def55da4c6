package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.Measurements;

/**
 * Minimax estimation of each coefficient, but the constant, of a polynomial in plain powers on [0,
 * 1]. The optima are the sizes of the coefficients of the shifted Chebyshev polynomial.
 */
public record PowerEstimation(int degree) {
  public static final String NAME = "estimation";
  public static final double ACCURACY = 1e-7;

  private static final int FINEST_GRID = 1 << 20;

  /** Instance k asks for the coefficient of {@code t^(k+1)}. */
  private double[] target(int instance) {
    double[] target = new double[degree + 1];
    target[instance + 1] = 1;
    return target;
  }

  public Estimation continuous(int instance) {
    return Estimation.of(Measurements.over(Domain.interval(0, 1), this::powers), target(instance));
  }

  private double[] powers(double t) {
    double[] powers = new double[degree + 1];
    powers[0] = 1;
    for (int i = 1; i <= degree; i++) {
      powers[i] = t * powers[i - 1];
    }
    return powers;
  }

  public List<Answer> answers() {
    Answer[] answers = new Answer[degree];
    double size = 1;
    for (int k = 0; k < degree; k++) {
      size *= 2.0 * (degree + k) * (degree - k) / ((2 * k + 1) * (k + 1));
      answers[k] = Answer.optimal(size);
    }
    return List.of(answers);
  }

  /** The instances on the coarsest even grid of 2^k steps that leaves all of them accurate. */
  public List<DenseLp> onCoarsestGrid() {
    List<Answer> exact = answers();
    for (int steps = 256; steps <= FINEST_GRID; steps *= 2) {
      List<DenseLp> grid = onGrid(steps);
      if (IntStream.range(0, degree).allMatch(k -> isAccurate(grid.get(k), exact.get(k)))) {
        return grid;
      }
    }
    throw new IllegalArgumentException("no grid is fine enough at degree " + degree);
  }

  private static boolean isAccurate(DenseLp lp, Answer exact) {
    return exact.errorOf(Answer.proven(lp.toProgram()).objective()) <= ACCURACY;
  }

  private List<DenseLp> onGrid(int steps) {
    double[][] a = new double[degree + 1][2 * (steps + 1)];
    Arrays.fill(a[0], 1);
    for (int i = 1; i <= degree; i++) {
      double[] lower = a[i - 1];
      Arrays.setAll(a[i], j -> lower[j] * (j >> 1) / steps);
    }
    double[] costs = Family.estimation(a, target(0)).c();
    return IntStream.range(0, degree)
        .mapToObj(k -> DenseLp.standardForm(a, target(k), costs))
        .toList();
  }
}
