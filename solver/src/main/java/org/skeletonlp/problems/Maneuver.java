package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.function.Supplier;
import org.skeletonlp.columns.GeneralizedSolution;

/** The answer to a {@link Correction}. The objective is the total impulse, or its cost. */
public final class Maneuver extends Answered {
  /** What is done at one time. The rate is the cost of a unit of impulse then. */
  @SuppressWarnings("ArrayRecordComponent") // Firings are never compared.
  record Firing(double time, double[] impulse, double size, double rate, double[] burns) {}

  private final GeneralizedSolution solution;
  private final Firing[] firings;
  private final Supplier<Graph> primer;

  Maneuver(GeneralizedSolution solution, Firing[] firings, Supplier<Graph> primer) {
    super(solution, solution.objective());
    this.solution = solution;
    this.firings = firings;
    this.primer = primer;
  }

  /** Returns the sum of the impulses' {@link #costs}. */
  public double total() {
    return objective();
  }

  /** Returns a bound that no maneuver's total is below. */
  public double lowerBound() {
    return LeastNorm.lowerBound(solution);
  }

  /** Returns when to fire: in rising order over a domain, or in a table's order. */
  public double[] times() {
    return Arrays.stream(firings).mapToDouble(Firing::time).toArray();
  }

  /** Returns the impulse vector at each time. */
  public double[][] impulses() {
    return Arrays.stream(firings).map(firing -> firing.impulse.clone()).toArray(double[][]::new);
  }

  /** Returns the norm of each impulse, or with thrusters the sum of its {@link #burns}. */
  public double[] sizes() {
    return Arrays.stream(firings).mapToDouble(Firing::size).toArray();
  }

  /** Returns each impulse's size times the {@link Correction#withCost cost} at its time. */
  public double[] costs() {
    return Arrays.stream(firings).mapToDouble(firing -> firing.size * firing.rate).toArray();
  }

  /**
   * Returns, for each time, the impulse of each of the {@link Correction#withThrusters}, if any.
   */
  public double[][] burns() {
    return Arrays.stream(firings).map(firing -> firing.burns.clone()).toArray(double[][]::new);
  }

  /** Returns the rate at which the total changes with each entry of the target. */
  public double[] dual() {
    return solution.dual();
  }

  /**
   * Returns the size of the primer vector {@code U(t)'dual} over the cost: in the dual norm, or
   * along the best thruster. At the optimum it is at most 1, and touches 1 at the impulses.
   */
  public Graph primerCurve() {
    return primer.get();
  }
}
