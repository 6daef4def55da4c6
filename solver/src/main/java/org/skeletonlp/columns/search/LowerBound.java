package org.skeletonlp.columns.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.numerics.Sum;

/**
 * The best lower bound that pricing has shown, with the multipliers that show it. If no cost is
 * below {@code L > 0} and no estimate is below {@code -v}, then {@code y / (1 + v / L)} is dual
 * feasible. If the weights of an optimum sum to at most W, it costs at least {@code y'b - v W}.
 */
public final class LowerBound {
  private final Oracles oracles;
  private final double[] target;
  private final double totalWeight;
  private final double forgiven;
  private final Sum sum = new Sum();
  private final boolean positiveCosts;
  private double value = Double.NEGATIVE_INFINITY;
  private double @Nullable [] dual;

  /** A violation up to the forgiven share of its column's terms is put down to rounding. */
  public LowerBound(GeneralizedProgram program, Oracles oracles, double forgiven) {
    this.forgiven = forgiven;
    this.oracles = oracles;
    target = program.rightHandSide();
    totalWeight = program.totalWeightBound();
    positiveCosts = oracles.haveOnlyPositiveCosts();
  }

  /** Learns from the answer of all sources to y, with the costs at full weight. */
  public void learn(double[] y, List<WeightedColumn> offers) {
    double violation = 0;
    double excess = 0;
    for (WeightedColumn offer : offers) {
      sum.clear().addProducts(y, offer.column()).add(offer.cost(), -1);
      double gain = sum.value() - forgiven * sum.size();
      violation = Math.max(violation, gain);
      excess = Math.max(excess, gain / oracles.leastCost(offer.source()));
    }
    double reached = sum.clear().addProducts(y, target).value();
    if (positiveCosts) {
      raise(reached / (1 + excess), y, 1 / (1 + excess));
    }
    if (Double.isFinite(totalWeight)) {
      raise(reached - violation * totalWeight, y, 1);
    }
  }

  private void raise(double bound, double[] y, double factor) {
    if (bound > value) {
      value = bound;
      dual = new double[y.length];
      for (int i = 0; i < y.length; i++) {
        dual[i] = factor * y[i];
      }
    }
  }

  /** Drops the bound, as a finer search may refute it. */
  public void forget() {
    value = Double.NEGATIVE_INFINITY;
    dual = null;
  }

  /** Negative infinity while none is known. */
  public double value() {
    return value;
  }

  /** Null while no bound is known. Not a copy. */
  public double @Nullable [] dual() {
    return dual;
  }
}
