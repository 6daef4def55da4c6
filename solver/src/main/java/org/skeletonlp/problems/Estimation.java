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

/**
 * Minimax estimation: which measurements, with which weights, give the unbiased linear estimate of
 * {@code target'theta} with the least worst-case error? Immutable.
 *
 * <p>The status is {@code INFEASIBLE} if no measurements determine the target.
 */
public final class Estimation implements Problem<Estimate> {
  private static final double START_BIAS = 1e-11;

  private final Measurements measurements;
  private final BallSource source;
  private final GeneralizedProgram program;

  private Estimation(Measurements measurements, BallSource source, GeneralizedProgram program) {
    this.measurements = measurements;
    this.source = source;
    this.program = program;
  }

  /** Returns the problem of estimating {@code target'theta}. */
  public static Estimation of(Measurements measurements, double... target) {
    BallSource source = new BallSource(measurements.sites().samples(), Norm.ONE, 1);
    double[] b = measurements.checkedTarget("the target", target);
    return new Estimation(measurements, source, GeneralizedProgram.of(b, source));
  }

  /**
   * Returns this problem, started from the unbiased estimate that uses these times.
   *
   * @throws IllegalArgumentException if there is no such estimate
   */
  public Estimation startingAt(double... times) {
    double[] places = Arrays.stream(times).map(measurements::place).toArray();
    double[] weights = unbiasedWeights(places);
    List<WeightedColumn> start = new ArrayList<>();
    for (int k = 0; k < places.length; k++) {
      double sign = weights[k] < 0 ? -1 : 1;
      double[] column = source.image(places[k], new double[] {sign});
      start.add(new WeightedColumn(0, Math.abs(weights[k]), 1, column, places[k], sign));
    }
    return new Estimation(measurements, source, program.startingFrom(start));
  }

  private double[] unbiasedWeights(double[] places) {
    if (places.length == 0) {
      throw new IllegalArgumentException("a start needs at least one time");
    }
    Samples samples = source.samples();
    int rows = samples.height();
    DMatrixRMaj model = new DMatrixRMaj(rows, places.length);
    DMatrixRMaj target = new DMatrixRMaj(program.rightHandSide());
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
    if (!(bias <= START_BIAS * CommonOps_DDRM.elementSumAbs(weights))) {
      throw new IllegalArgumentException(
          "no unbiased estimate of the target uses only the start times; give up to %d distinct ones"
              .formatted(rows));
    }
    return weights.data;
  }

  @Override
  public Estimate solveWith(Solver solver) {
    return new Estimate(
        measurements, new LeastNorm(measurements.sites(), source, solver.solve(program)));
  }
}
