package org.skeletonlp.method.exact;

import java.util.BitSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.exact.PivotRule.Choice;
import org.skeletonlp.method.exact.RatioTest.Stop;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Rounding;
import org.skeletonlp.numerics.Terminating;
import org.skeletonlp.numerics.Tolerance;

/**
 * The dual simplex with long steps. While the vertex is dual infeasible, it lowers the sum of those
 * infeasibilities: it moves the variables at fault by one, and mends the direction into a ray.
 */
final class DualMethod {
  private static final Weights NO_FAULTS = new Weights();

  private final Vertex vertex;
  private final PivotRule rule;

  DualMethod(Vertex vertex, PivotRule rule) {
    this.vertex = vertex;
    this.rule = rule;
  }

  /** Goes on from the vertex's prices and their faults, and from its values. */
  ExactAnswer run(Prices first, Weights firstFaults, Values firstPoint) {
    Prices prices = first;
    Values point = firstPoint;
    for (Weights faults = firstFaults; faults.size() > 0; faults = prices.faults()) {
      Values direction = Values.along(vertex, faults);
      Choice leaving = chooseLeaving(direction);
      if (leaving == null) {
        return seekFeasible(direction.vector);
      }
      Prices rate = Prices.of(vertex, Weights.of(leaving.variable(), leaving.way()));
      Stop stop = new RatioTest(prices, rate, walls(faults, vertex::isBoxed)).run(rule);
      pivot(leaving, Objects.requireNonNull(stop, "a fault must move towards zero"));
      prices = Prices.of(vertex, null);
      point = null;
    }
    return optimise(null, prices, point);
  }

  /** With a ray in hand, any feasible point will do. Made-up costs give the search a direction. */
  private ExactAnswer seekFeasible(ExactVector ray) {
    Weights costs = new Weights();
    SplittableRandom random = new SplittableRandom(1);
    for (int v = 0; v < vertex.program.variables(); v++) {
      vertex.effort.spend(10);
      BasisStatus status = vertex.status(v);
      int sign = status == BasisStatus.AT_LOWER ? 1 : status == BasisStatus.AT_UPPER ? -1 : 0;
      costs.add(v, sign * random.nextInt(1 << 10, 1 << 11));
    }
    ExactAnswer found = optimise(costs, Prices.of(vertex, costs), null);
    return found.verdict() == Verdict.INFEASIBLE ? found : Ending.unbounded(Values.at(vertex), ray);
  }

  /** Goes on from prices that have no faults, and from the vertex's values if they are known. */
  private ExactAnswer optimise(@Nullable Weights costs, Prices first, @Nullable Values known) {
    Prices prices = first;
    BitSet passed = new BitSet();
    passed.set(0, vertex.program.variables());
    Values point = flip(passed, prices) || known == null ? Values.at(vertex) : known;
    for (Choice leaving = chooseLeaving(point); leaving != null; leaving = chooseLeaving(point)) {
      Prices rate = Prices.of(vertex, Weights.of(leaving.variable(), leaving.way()));
      passed.clear();
      RatioTest test = new RatioTest(prices, rate, walls(NO_FAULTS, passed::get));
      if (!rule.isBland()) {
        pass(test, rate, slope(point, leaving, rate), passed);
      }
      Stop stop = test.run(rule);
      if (stop == null) {
        return Ending.infeasible(point, rate.vector);
      }
      pivot(leaving, stop);
      prices = Prices.of(vertex, costs);
      flip(passed, prices);
      point = Values.at(vertex);
    }
    return Ending.optimal(point, prices);
  }

  private @Nullable Choice chooseLeaving(Values values) {
    return rule.choose(
        new PivotRule.Candidates() {
          @Override
          public int way(int variable, boolean plainly) {
            return values.fault(variable, plainly);
          }

          @Override
          public double promise(int variable, int way) {
            return values.size(variable, values.limit(way)) / vertex.norms.ofLeaving(variable);
          }
        });
  }

  /** A reduced cost stops at zero, where it would come to be at fault or would cease to be. */
  private RatioTest.Walls walls(Weights faults, IntPredicate exempt) {
    return (variable, way) -> {
      int fault = faults.get(variable);
      boolean stops =
          fault != 0
              ? fault == way
              : vertex.status(variable) != Vertex.side(-way)
                  && vertex.program.room(variable) > 0
                  && !exempt.test(variable);
      return stops ? BasisStatus.FREE : null;
    };
  }

  /** A little less than the leaving variable's infeasibility, in the units of the rates. */
  private static double slope(Values point, Choice leaving, Prices rate) {
    Terminating gap = rate.scaled(point.exactGap(leaving.variable(), Vertex.side(leaving.way())));
    double slope =
        Rounding.roughQuotient(
            gap.numerator().abs(),
            gap.denominator().multiply(point.vector.denominator),
            rate.shift);
    return Math.min(slope, Double.MAX_VALUE) * (1 - Estimates.roundoff(rate.estimate.length));
  }

  /**
   * Marks boxed variables that the step may pass, nearest first. Even if all of them flip, the
   * leaving variable stays infeasible, so the dual objective rises all along the step.
   */
  private void pass(RatioTest test, Prices rate, double slope, BitSet passed) {
    PriorityQueue<Long> nearest = new PriorityQueue<>();
    for (int v = 0; v < rate.estimate.length; v++) {
      vertex.effort.spend(3);
      if (!rate.isKnownZero(v) && vertex.isBoxed(v)) {
        vertex.effort.spend(40);
        double step = Math.min(test.earliest(v, 1), test.earliest(v, -1));
        if (step < Double.POSITIVE_INFINITY) {
          nearest.add((Double.doubleToLongBits(step) & -(1L << 31)) | v);
        }
      }
    }
    for (double used = 0; !nearest.isEmpty(); ) {
      vertex.effort.spend(300);
      int v = (int) (nearest.remove() & Integer.MAX_VALUE);
      rate.sharpen(v);
      double lower = vertex.program.lower(v);
      double upper = vertex.program.upper(v);
      double width = upper - lower + Estimates.roundoff(0) * (Math.abs(upper) + Math.abs(lower));
      used += (Math.abs(rate.estimate[v]) + rate.error[v]) * (width + Tolerance.UNDERFLOW_LOSS);
      used += Tolerance.UNDERFLOW_LOSS;
      if (!(used < slope)) {
        return;
      }
      passed.set(v);
    }
  }

  /** Moves variables to the bounds that their reduced costs ask for, and tells if any moved. */
  private boolean flip(BitSet variables, Prices prices) {
    boolean moved = false;
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      vertex.effort.spend(6);
      int way = prices.descent(v, false);
      if (way != 0) {
        vertex.move(v, Vertex.side(way));
        moved = true;
      }
    }
    return moved;
  }

  private void pivot(Choice leaving, Stop stop) {
    rule.pivot(stop.variable(), leaving.variable(), Vertex.side(leaving.way()), stop.degenerate());
  }
}
