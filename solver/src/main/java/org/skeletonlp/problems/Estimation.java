package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.BallSource;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.data.Checks;
import org.skeletonlp.numerics.Tolerance;

/**
 * Minimax estimation: which measurements, with which weights, give the linear estimate of {@code
 * target'theta} with the least worst-case error? It is unbiased, unless constraints on the
 * parameters make a bias pay. Immutable.
 *
 * <p>The status is {@code INFEASIBLE} if no measurements determine the target, and no constraints
 * bound what they leave open.
 */
public final class Estimation implements Problem<Estimate> {

  private final Measurements measurements;
  private final double[] target;
  private final Prior prior;
  private final List<Use> start;

  /** A measurement in the start, with its weight. */
  private record Use(double place, double weight) {}

  private Estimation(Measurements measurements, double[] target, Prior prior, List<Use> start) {
    this.measurements = measurements;
    this.target = target;
    this.prior = prior;
    this.start = start;
  }

  /** Returns the problem of estimating {@code target'theta}. */
  public static Estimation of(Measurements measurements, double... target) {
    return new Estimation(
        measurements, measurements.checkedTarget("the target", target), Prior.NONE, List.of());
  }

  /**
   * Returns this problem with the knowledge that {@code factors'theta} lies between two limits,
   * which may be equal or infinite. If constraints contradict each other, the solve throws an
   * {@link IllegalArgumentException}.
   */
  public Estimation withConstraint(double[] factors, double lower, double upper) {
    Checks.finite("factors", Checks.length("the factors", factors, target.length));
    return new Estimation(measurements, target, prior.with(factors, lower, upper), start);
  }

  /** Returns this problem with a {@link #withConstraint constraint} on each parameter. */
  public Estimation withBounds(double[] lower, double[] upper) {
    Checks.length("the lower bounds", lower, target.length);
    Checks.length("the upper bounds", upper, target.length);
    Estimation bounded = this;
    for (int i = 0; i < target.length; i++) {
      double[] factors = new double[target.length];
      factors[i] = 1;
      bounded = bounded.withConstraint(factors, lower[i], upper[i]);
    }
    return bounded;
  }

  /**
   * Returns this problem, started from the unbiased estimate that uses these times.
   *
   * @throws IllegalArgumentException if there is no such estimate
   */
  public Estimation startingAt(double... times) {
    double[] places = Arrays.stream(times).map(measurements::place).toArray();
    double[] weights = unbiasedWeights(places);
    List<Use> uses = new ArrayList<>();
    for (int k = 0; k < places.length; k++) {
      uses.add(new Use(places[k], weights[k]));
    }
    return new Estimation(measurements, target, prior, List.copyOf(uses));
  }

  private double[] unbiasedWeights(double[] places) {
    if (places.length == 0) {
      throw new IllegalArgumentException("a start needs at least one time");
    }
    Samples samples = measurements.sites().samples();
    int rows = samples.height();
    DMatrixRMaj model = new DMatrixRMaj(rows, places.length);
    DMatrixRMaj target = new DMatrixRMaj(this.target);
    for (int k = 0; k < places.length; k++) {
      double[] column = samples.blockAt(places[k]);
      for (int i = 0; i < rows; i++) {
        model.set(i, k, column[i]);
      }
    }
    for (int i = 0; i < rows; i++) {
      double size = CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.extractRow(model, i, null));
      size = size > 0 ? size : 1;
      target.set(i, target.get(i) / size);
      for (int k = 0; k < places.length; k++) {
        model.set(i, k, model.get(i, k) / size);
      }
    }
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.leastSquaresQrPivot(true, false);
    DMatrixRMaj weights = new DMatrixRMaj(places.length, 1);
    if (solver.setA(model.copy())) {
      solver.solve(target.copy(), weights);
    }
    CommonOps_DDRM.multAdd(-1, model, weights, target);
    double bias = CommonOps_DDRM.elementMaxAbs(target);
    if (!(bias <= Tolerance.START_BIAS * CommonOps_DDRM.elementSumAbs(weights))) {
      throw new IllegalArgumentException(
          "no unbiased estimate of the target uses only the start times; give up to %d distinct ones"
              .formatted(rows));
    }
    return weights.data;
  }

  @Override
  public Estimate solveWith(Solver solver) {
    Samples plain = measurements.sites().samples();
    int rows = prior.isEmpty() ? target.length : 2 * target.length;
    Samples samples =
        prior.isEmpty() ? plain : plain.changed(rows, (place, block) -> Arrays.copyOf(block, rows));
    BallSource source = new BallSource(samples, Norm.ONE, 1);
    GeneralizedProgram program =
        prior.isEmpty()
            ? GeneralizedProgram.of(target, source)
            : GeneralizedProgram.of(Arrays.copyOf(target, rows), source, prior.columns(solver));
    List<WeightedColumn> columns = new ArrayList<>();
    for (Use use : start) {
      double sign = use.weight < 0 ? -1 : 1;
      double[] column = source.image(use.place, new double[] {sign});
      columns.add(new WeightedColumn(0, Math.abs(use.weight), 1, column, use.place, sign));
    }
    LeastNorm answer =
        new LeastNorm(measurements.sites(), source, solver.solve(program.startingFrom(columns)));
    return new Estimate(measurements, answer, prior.offset(answer.solution()));
  }
}
