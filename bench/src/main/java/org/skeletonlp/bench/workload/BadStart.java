package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * Finds a feasible vertex far from the optimum: one that is best for unrelated costs, among a few
 * columns from the shortest leading part of the matrix that will do. On a curve those are times
 * that crowd together, as in the starts of the method's published examples.
 */
final class BadStart {
  /** About the ratio of the worst published start to its optimum. */
  private static final double COSTLIEST = 1e5;

  private static final double[] LEADING_PARTS = {
    0.004, 0.016, 0.06, 0.125, 0.25, 0.5, 0.75, 0.875, 0.94, 0.97, 0.99, 1
  };

  private BadStart() {}

  static double[] of(DenseLp lp, double optimum) {
    int allPairs = lp.c().length / 2;
    for (int pairs = 2 * lp.b().length; pairs / 2 < allPairs; pairs *= 2) {
      for (double part : LEADING_PARTS) {
        Optional<double[]> start =
            vertex(lp, spreadPairs(pairs, (int) (part * allPairs)))
                .filter(x -> cost(lp, x) <= COSTLIEST * Math.max(1, optimum));
        if (start.isPresent()) {
          return start.get();
        }
      }
    }
    throw new IllegalArgumentException("this instance has no feasible start: give it more columns");
  }

  static double cost(DenseLp lp, double[] x) {
    return IntStream.range(0, x.length).mapToDouble(j -> lp.c()[j] * x[j]).sum();
  }

  /** Neighbours stay together, since on a curve they are the two signs of one measurement. */
  private static int[] spreadPairs(int pairs, int among) {
    return IntStream.range(0, 2 * Math.min(pairs, among))
        .map(k -> 2 * (int) ((long) (k / 2) * among / Math.min(pairs, among)) + k % 2)
        .toArray();
  }

  private static Optional<double[]> vertex(DenseLp lp, int[] columns) {
    if (columns.length <= lp.b().length) {
      return Optional.empty();
    }
    double[][] a = new double[lp.b().length][];
    Arrays.setAll(a, i -> Arrays.stream(columns).mapToDouble(j -> lp.a()[i][j]).toArray());
    double[] costs = new SplittableRandom(1).doubles(columns.length, 1, 100).toArray();
    Solution solution = HybridSolver.create().solve(LinearProgram.standardForm(a, lp.b(), costs));
    if (solution.status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] weights = solution.primal();
    double[] x = new double[lp.c().length];
    for (int k = 0; k < columns.length; k++) {
      x[columns[k]] = Math.max(0, weights[k]);
    }
    return Optional.of(x);
  }
}
