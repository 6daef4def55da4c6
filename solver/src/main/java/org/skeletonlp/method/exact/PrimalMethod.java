package org.skeletonlp.method.exact;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.method.exact.PivotRule.Choice;
import org.skeletonlp.method.exact.RatioTest.Stop;
import org.skeletonlp.model.BasisStatus;

/** The primal simplex. While the vertex is infeasible, it lowers the sum of the infeasibilities. */
final class PrimalMethod {
  private final Vertex vertex;
  private final PivotRule rule;

  PrimalMethod(Vertex vertex, PivotRule rule) {
    this.vertex = vertex;
    this.rule = rule;
  }

  /** Goes on from the vertex's values and their faults, and from its prices. */
  ExactAnswer run(Values first, Weights firstFaults, Prices firstPrices) {
    Values point = first;
    Weights faults = firstFaults;
    Prices prices = faults.size() == 0 ? firstPrices : Prices.of(vertex, faults);
    while (true) {
      Choice entering = chooseEntering(prices);
      if (entering == null) {
        return faults.size() == 0
            ? Ending.optimal(point, prices)
            : Ending.infeasible(point, prices.vector);
      }
      Values direction = Values.along(vertex, Weights.of(entering.variable(), entering.way()));
      Stop stop = new RatioTest(point, direction, walls(faults)).run(rule);
      if (stop == null) {
        return Ending.unbounded(point, direction.vector);
      }
      rule.pivot(entering.variable(), stop.variable(), stop.wall(), stop.degenerate());
      point = Values.at(vertex);
      faults = faults.size() == 0 ? faults : point.faults();
      prices = Prices.of(vertex, faults.size() == 0 ? null : faults);
    }
  }

  private @Nullable Choice chooseEntering(Prices prices) {
    return rule.choose(
        new PivotRule.Candidates() {
          @Override
          public int way(int variable, boolean plainly) {
            return prices.descent(variable, plainly);
          }

          @Override
          public double promise(int variable, int way) {
            return prices.size(variable, BasisStatus.FREE) / vertex.norms.ofEntering(variable);
          }
        });
  }

  /** A feasible variable stops at the bound ahead, and another where it becomes feasible. */
  private RatioTest.Walls walls(Weights faults) {
    return (variable, way) -> {
      int fault = faults.get(variable);
      if (fault != 0) {
        return fault == way ? null : Vertex.side(fault);
      }
      return vertex.isBounded(variable, way) ? Vertex.side(way) : null;
    };
  }
}
