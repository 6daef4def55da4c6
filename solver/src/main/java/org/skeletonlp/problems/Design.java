package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;
import org.skeletonlp.design.DesignSolve;
import org.skeletonlp.design.space.Average;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;
import org.skeletonlp.problems.host.Hosted;

/**
 * Optimal design of an experiment: where to measure, and what share of the runs to spend there. M
 * is the information matrix {@code sum w_i H(t_i) H(t_i)' / error(t_i)^2}, which may be singular.
 * Immutable.
 *
 * <p>The status is {@code INFEASIBLE} if no design can estimate what the criterion asks for.
 */
public final class Design implements Problem<ExperimentPlan> {

  private final Experiments experiments;
  private final Criterion criterion;
  private final double efficiency;

  /** 0 for shares. */
  private final int runs;

  /** Whether the criterion is known to need every parameter. */
  private final boolean complete;

  private Design(
      Experiments experiments, Criterion criterion, boolean complete, double efficiency, int runs) {
    this.experiments = experiments;
    this.criterion = criterion;
    this.complete = complete;
    this.efficiency = efficiency;
    this.runs = runs;
  }

  private static Design ofAll(Experiments experiments, Criterion.Kind kind) {
    double[][] identity = Dense.identity(experiments.parameters());
    return new Design(experiments, new Criterion(kind, identity), true, 1, 0);
  }

  private static Design of(Experiments experiments, Criterion.Kind kind, double[][] targets) {
    double[][] kept = new double[targets.length][];
    Arrays.setAll(
        kept,
        k ->
            experiments.checkedTarget(kept.length == 1 ? "the target" : "target " + k, targets[k]));
    double[][] nonzero =
        Arrays.stream(kept)
            .filter(target -> Arrays.stream(target).anyMatch(entry -> entry != 0))
            .toArray(double[][]::new);
    if (nonzero.length == 0) {
      throw new IllegalArgumentException("the criterion is zero, so every design is optimal");
    }
    return new Design(experiments, new Criterion(kind, nonzero), false, 1, 0);
  }

  /** Returns the problem of the largest {@code det(M)^(1/p)}, for p parameters. */
  public static Design dOptimal(Experiments experiments) {
    return ofAll(experiments, Criterion.Kind.DETERMINANT);
  }

  /** Returns the problem of making the least eigenvalue of M largest. */
  public static Design eOptimal(Experiments experiments) {
    return ofAll(experiments, Criterion.Kind.EIGENVALUE);
  }

  /**
   * Returns the problem of making the largest variance least: among the estimates of {@code
   * targets[k]'theta}, or among those of the parameters if no target is given.
   */
  public static Design mvOptimal(Experiments experiments, double[]... targets) {
    return targets.length == 0
        ? ofAll(experiments, Criterion.Kind.LARGEST_VARIANCE)
        : of(experiments, Criterion.Kind.LARGEST_VARIANCE, targets);
  }

  /**
   * Returns the problem of the least mean variance of the prediction {@code H'theta} over all the
   * experiments. Intervals count by their length, and single values only if there is no interval.
   */
  public static Design iOptimal(Experiments experiments) {
    return forTargets(experiments, Average.targets(experiments.region, experiments.errors));
  }

  /** Returns the problem of the least variance {@code c' M^- c} of the estimate of c'theta. */
  public static Design cOptimal(Experiments experiments, double... c) {
    return forTargets(experiments, c);
  }

  /** The same for measurements. */
  public static Design cOptimal(Measurements measurements, double... c) {
    return cOptimal((Experiments) measurements, c);
  }

  /** Returns the problem of the least trace of the inverse of M: the parameters' total variance. */
  public static Design aOptimal(Experiments experiments) {
    return ofAll(experiments, Criterion.Kind.TOTAL_VARIANCE);
  }

  /** The same for measurements. */
  public static Design aOptimal(Measurements measurements) {
    return aOptimal((Experiments) measurements);
  }

  /**
   * Returns the problem of the least trace of {@code L M^-}, for a symmetric positive semidefinite
   * L.
   */
  public static Design lOptimal(Experiments experiments, double[][] l) {
    Checks.count("each column of L", l.length, experiments.parameters());
    Checks.count("each row of L", Values.table("L", l), experiments.parameters());
    return forTargets(experiments, factors(l).toArray(double[][]::new));
  }

  /** The same for measurements. */
  public static Design lOptimal(Measurements measurements, double[][] l) {
    return lOptimal((Experiments) measurements, l);
  }

  /**
   * Returns the problem of the least total variance of the estimates of {@code targets[k]'theta}:
   * the L-criterion, with L the sum of their outer products.
   */
  public static Design forTargets(Experiments experiments, double[]... targets) {
    return of(experiments, Criterion.Kind.TOTAL_VARIANCE, targets);
  }

  /** The same for measurements. */
  public static Design forTargets(Measurements measurements, double[]... targets) {
    return forTargets((Experiments) measurements, targets);
  }

  /**
   * Returns this problem with a solve that stops, as {@code OPTIMAL}, once the shares are proved to
   * have this efficiency. The default of 1 goes on as far as rounding allows.
   */
  public Design withEfficiency(double enough) {
    if (!(enough > 0 && enough <= 1)) {
      throw new IllegalArgumentException(
          "the efficiency must be above 0 and at most 1, such as 0.999, but is " + enough);
    }
    return new Design(experiments, criterion, complete, enough, runs);
  }

  /**
   * Returns this problem with a whole number of runs at each point, and this many in all. The solve
   * throws an {@link IllegalArgumentException} if it finds no such design for some targets.
   *
   * @throws IllegalArgumentException if the runs are too few to estimate all parameters
   */
  public Design withRuns(int total) {
    if (total < 1) {
      throw new IllegalArgumentException("there must be at least 1 run, not " + total);
    }
    Samples nodes = experiments.region.nodes();
    int responses = 1;
    for (int node = 0; node < nodes.count(); node++) {
      responses = Math.max(responses, nodes.firstColumn(node + 1) - nodes.firstColumn(node));
    }
    int least = (nodes.height() + responses - 1) / responses;
    if (complete && total < least) {
      throw new IllegalArgumentException(
          "%d run%s cannot estimate %d parameters; at least %d runs are needed"
              .formatted(total, total == 1 ? "" : "s", nodes.height(), least));
    }
    return new Design(experiments, criterion, complete, efficiency, total);
  }

  /** Cholesky's method with pivots, which EJML lacks: vectors whose outer products sum to L. */
  private static List<double[]> factors(double[][] l) {
    int size = l.length;
    double[][] rest = Arrays.stream(l).map(double[]::clone).toArray(double[][]::new);
    List<double[]> factors = new ArrayList<>();
    while (factors.size() < size) {
      int pivot = -1;
      double largest = DesignTolerance.MATRIX_RANK;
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
        if (!(Math.abs(rest[i][j])
            <= DesignTolerance.MATRIX_SHAPE * Math.sqrt(l[i][i]) * Math.sqrt(l[j][j]))) {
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
    Hosted<DesignSolve.Found> hosted =
        host -> DesignSolve.solve(host, experiments.region, criterion, efficiency, runs);
    return new ExperimentPlan(experiments, criterion, solver.solve(hosted), runs > 0);
  }
}
