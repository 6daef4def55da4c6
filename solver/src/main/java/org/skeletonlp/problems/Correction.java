package org.skeletonlp.problems;

import java.util.List;
import java.util.function.DoubleFunction;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.search.BallSource;
import org.skeletonlp.data.Checks;

/**
 * Least-fuel impulsive correction: minimise {@code sum |u_i|} subject to {@code sum U(t_i) u_i =
 * target}. {@code U[i][k]} is the change of the final state's entry i for a unit impulse along axis
 * k. Immutable.
 *
 * <p>The status is {@code INFEASIBLE} if no impulses reach the target.
 */
public final class Correction implements Problem<Maneuver> {
  private final Sites sites;
  private final double[] target;
  private final Norm norm;

  private Correction(Sites sites, double[] target, Norm norm) {
    int rows = sites.samples().height();
    if (target.length != rows) {
      throw new IllegalArgumentException(
          "the target has " + target.length + " entries, but U has " + rows + " rows");
    }
    this.sites = sites;
    this.target = Checks.finite("the target", target).clone();
    this.norm = norm;
  }

  /** Returns the problem with an impulse possible at any t in a domain. */
  public static Correction over(
      Domain domain, DoubleFunction<double[][]> influence, double... target) {
    return new Correction(
        new Sites(BallSource.samplesOf(domain, influence), null), target, Norm.EUCLIDEAN);
  }

  /**
   * Returns the problem with a matrix U for each of these times, where {@code U[i][k]} is the
   * effect on component i of the target of a unit impulse along axis k. They may differ in width.
   */
  public static Correction table(double[] times, List<double[][]> influences, double... target) {
    Checks.finite("times", Checks.length("the times", times, influences.size()));
    return new Correction(
        new Sites(BallSource.samplesOf(influences), times.clone()), target, Norm.EUCLIDEAN);
  }

  /** Returns this problem with the norm that an impulse costs. The default is Euclidean. */
  public Correction withNorm(Norm cost) {
    return new Correction(sites, target, cost);
  }

  @Override
  public Maneuver solveWith(Solver solver) {
    BallSource source = new BallSource(sites.samples(), norm, 1);
    GeneralizedProgram program = GeneralizedProgram.of(target, source);
    return new Maneuver(new LeastNorm(sites, source, solver.solve(program)));
  }
}
