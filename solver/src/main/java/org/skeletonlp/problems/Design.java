package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.search.BallSource;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;

/**
 * Optimal design of an experiment: where to measure, and what share of the runs to spend there. M
 * is the information matrix {@code sum w_i H(t_i) H(t_i)' / error(t_i)^2}, which may be singular.
 * Immutable.
 *
 * <p>The status is {@code INFEASIBLE} if no design can estimate what the criterion asks for.
 */
public final class Design implements Problem<ExperimentPlan> {
  /** What is left of a diagonal entry of L, as a share of it, counts as zero below this. */
  private static final double RANK_TOLERANCE = 1e-13;

  private final Sites sites;
  private final BallSource source;
  private final GeneralizedProgram program;

  /**
   * Elfving's theorem: the least total variance of the targets is a least sum of norms, squared.
   */
  private Design(Measurements measurements, List<double[]> targets) {
    double[] stacked = targets.stream().flatMapToDouble(Arrays::stream).toArray();
    if (Arrays.stream(stacked).allMatch(entry -> entry == 0)) {
      throw new IllegalArgumentException("the criterion is zero, so every design is optimal");
    }
    sites = measurements.sites();
    source = new BallSource(sites.samples(), Norm.EUCLIDEAN, targets.size());
    program = GeneralizedProgram.of(stacked, source);
  }

  /** Returns the problem of the least variance {@code c' M^- c} of the estimate of c'theta. */
  public static Design cOptimal(Measurements measurements, double... c) {
    return new Design(measurements, List.of(measurements.checkedTarget("the target", c)));
  }

  /** Returns the problem of the least trace of the inverse of M: the parameters' total variance. */
  public static Design aOptimal(Measurements measurements) {
    double[][] identity = new double[measurements.parameters()][measurements.parameters()];
    for (int i = 0; i < identity.length; i++) {
      identity[i][i] = 1;
    }
    return new Design(measurements, List.of(identity));
  }

  /**
   * Returns the problem of the least trace of {@code L M^-}, for a symmetric positive semidefinite
   * L.
   */
  public static Design lOptimal(Measurements measurements, double[][] l) {
    Checks.count("each column of L", l.length, measurements.parameters());
    Checks.count("each row of L", Values.table("L", l), measurements.parameters());
    return new Design(measurements, factors(l));
  }

  /**
   * Returns the problem of the least total variance of the estimates of {@code targets[k]'theta}:
   * the L-criterion, with L the sum of their outer products.
   */
  public static Design forTargets(Measurements measurements, double[]... targets) {
    List<double[]> checked = new ArrayList<>();
    for (double[] target : targets) {
      checked.add(measurements.checkedTarget("target " + checked.size(), target));
    }
    return new Design(measurements, checked);
  }

  /** Cholesky's method with pivots, which EJML lacks: vectors whose outer products sum to L. */
  private static List<double[]> factors(double[][] l) {
    int size = l.length;
    double[][] rest = Arrays.stream(l).map(double[]::clone).toArray(double[][]::new);
    List<double[]> factors = new ArrayList<>();
    while (factors.size() < size) {
      int pivot = -1;
      double largest = RANK_TOLERANCE;
      for (int i = 0; i < size; i++) {
        if (l[i][i] > 0 && rest[i][i] / l[i][i] > largest) {
          largest = rest[i][i] / l[i][i];
          pivot = i;
        }
      }
      if (pivot < 0) {
        break;
      }
      double root = Math.sqrt(rest[pivot][pivot]);
      double[] factor = Arrays.stream(rest[pivot]).map(entry -> entry / root).toArray();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          rest[i][j] -= factor[i] * factor[j];
        }
      }
      factors.add(factor);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (!(Math.abs(rest[i][j]) <= 1e-9 * Math.sqrt(l[i][i]) * Math.sqrt(l[j][j]))) {
          throw new IllegalArgumentException(
              "L must be symmetric and positive semidefinite, which fails at L[%d][%d]"
                  .formatted(i, j));
        }
      }
    }
    return factors;
  }

  @Override
  public ExperimentPlan solveWith(Solver solver) {
    return new ExperimentPlan(new LeastNorm(sites, source, solver.solve(program)));
  }
}
