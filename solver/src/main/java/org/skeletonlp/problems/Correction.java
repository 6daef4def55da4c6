package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.search.BallSource;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.columns.search.Values;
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
  private final @Nullable Domain domain;
  private final double[] target;
  private final Norm norm;
  private final @Nullable Thrusters thrusters;

  /** The cost of a unit of impulse at each of the sites' places, or null if it is 1. */
  private final @Nullable DoubleUnaryOperator cost;

  private Correction(Sites sites, @Nullable Domain domain, double[] target) {
    int rows = sites.samples().height();
    if (target.length != rows) {
      throw new IllegalArgumentException(
          "the target has " + target.length + " entries, but U has " + rows + " rows");
    }
    this.sites = sites;
    this.target = Checks.finite("the target", target).clone();
    this.domain = domain;
    norm = Norm.EUCLIDEAN;
    thrusters = null;
    cost = null;
  }

  private Correction(
      Correction other,
      Norm norm,
      @Nullable Thrusters thrusters,
      @Nullable DoubleUnaryOperator cost) {
    sites = other.sites;
    domain = other.domain;
    target = other.target;
    this.norm = norm;
    this.thrusters = thrusters;
    this.cost = cost;
  }

  /** Returns the problem with an impulse possible at any t in a domain. */
  public static Correction over(
      Domain domain, DoubleFunction<double[][]> influence, double... target) {
    return new Correction(new Sites(BallSource.samplesOf(domain, influence), null), domain, target);
  }

  /**
   * Returns the problem with a matrix U for each of these times, where {@code U[i][k]} is the
   * effect on component i of the target of a unit impulse along axis k. They may differ in width.
   */
  public static Correction table(double[] times, List<double[][]> influences, double... target) {
    Checks.finite("times", Checks.length("the times", times, influences.size()));
    return new Correction(new Sites(BallSource.samplesOf(influences), times.clone()), null, target);
  }

  /**
   * Returns this problem with the norm that an impulse costs, in place of any thrusters. The
   * default is Euclidean.
   */
  public Correction withNorm(Norm size) {
    return new Correction(this, size, null, cost);
  }

  /**
   * Returns this problem with engines that each push along one direction only, in place of a norm.
   * A direction has an entry for each axis of U, and its length does not matter. An impulse's size
   * is the sum of what the engines give.
   */
  public Correction withThrusters(double[]... directions) {
    return new Correction(this, norm, new Thrusters(directions, sites), cost);
  }

  /** Returns this problem with each impulse's size multiplied by a positive cost at its time. */
  public Correction withCost(DoubleUnaryOperator atTime) {
    DoubleUnaryOperator positive =
        place -> {
          double t = sites.time(place);
          double rate = atTime.applyAsDouble(t);
          if (!(rate > 0 && Double.isFinite(rate))) {
            throw Values.fault("the cost must be positive and finite, but is " + rate, t);
          }
          return rate;
        };
    return new Correction(this, norm, thrusters, positive);
  }

  @Override
  public Maneuver solveWith(Solver solver) {
    Sites priced = cost == null ? sites : dividedBy(cost);
    DoubleUnaryOperator rates = cost == null ? place -> 1 : cost;
    if (thrusters != null) {
      return thrusters.solve(solver, priced, rates, target);
    }
    BallSource source = new BallSource(priced.samples(), norm, 1);
    LeastNorm answer =
        new LeastNorm(priced, source, solver.solve(GeneralizedProgram.of(target, source)));
    double[] places = answer.places();
    double[][] vectors = answer.vectors();
    Maneuver.Firing[] firings = new Maneuver.Firing[places.length];
    for (int k = 0; k < places.length; k++) {
      double rate = rates.applyAsDouble(places[k]);
      double[] impulse = Arrays.stream(vectors[k]).map(entry -> entry / rate).toArray();
      firings[k] =
          new Maneuver.Firing(
              sites.time(places[k]), impulse, norm.of(impulse), rate, new double[0]);
    }
    return new Maneuver(answer.solution(), firings, () -> answer.reach(1));
  }

  /** What a unit of cost buys. A domain is scanned anew, as the cost may vary faster than U. */
  private Sites dividedBy(DoubleUnaryOperator rates) {
    Samples plain = sites.samples();
    Samples.Change divided =
        (place, block) -> {
          double rate = rates.applyAsDouble(place);
          double[] quotient = new double[block.length];
          Arrays.setAll(quotient, i -> block[i] / rate);
          if (Double.isInfinite(Norm.MAX.of(quotient))) {
            throw Values.fault("U over the cost overflows", sites.time(place));
          }
          return quotient;
        };
    return sites.with(
        domain == null
            ? plain.changed(plain.height(), divided)
            : Samples.scan(plain.height(), domain, t -> divided.of(t, plain.blockAt(t))));
  }
}
