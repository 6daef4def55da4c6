package org.skeletonlp.method.exact;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Terminating;
import org.skeletonlp.numerics.Tolerance;

/**
 * The ratio test of both methods: which variable first meets a wall, as all move from their
 * positions at their rates. Only those that doubles cannot rule out are compared exactly.
 */
final class RatioTest {
  /** Covers the rounding of a bound on a step. */
  private static final double SPARE = 1 + 16 * Tolerance.EPSILON;

  /** Tells where a variable must stop. It has not passed that place yet. */
  interface Walls {
    /** The bound that stops a move up, for 1, or down, for -1. FREE is zero, and null is none. */
    @Nullable BasisStatus ahead(int variable, int way);
  }

  /** The variable that stops the step, and where. A degenerate step has no length. */
  record Stop(int variable, BasisStatus wall, boolean degenerate) {}

  private final Estimates position;
  private final Estimates rate;
  private final Walls walls;

  /** No less than the step's length, in the units of the estimates. */
  private double longest = Double.POSITIVE_INFINITY;

  private @Nullable Stop best;
  private Terminating bestGap = Terminating.ZERO;
  private Terminating bestRate = Terminating.ZERO;

  RatioTest(Estimates position, Estimates rate, Walls walls) {
    this.position = position;
    this.rate = rate;
    this.walls = walls;
  }

  /** Returns null if nothing stops the step. */
  @Nullable Stop run(PivotRule rule) {
    for (int v = 0; v < rate.estimate.length; v++) {
      rate.effort.spend(6);
      if (Math.abs(rate.estimate[v]) > rate.error[v]) {
        BasisStatus wall = walls.ahead(v, rate.estimate[v] > 0 ? 1 : -1);
        if (wall != null) {
          shorten(v, wall);
        }
      }
    }
    for (int v = 0; v < rate.estimate.length; v++) {
      rate.effort.spend(6);
      if (!rate.isKnownZero(v) && mayStop(v)) {
        rate.sharpen(v);
        position.sharpen(v);
        if (mayStop(v)) {
          examine(v, rule);
        }
      }
    }
    return best;
  }

  private void shorten(int v, BasisStatus wall) {
    double slowest = Math.abs(rate.estimate[v]) - rate.error[v];
    double farthest = Math.abs(position.gap(v, wall)) + position.gapError(v, wall);
    double step = farthest / slowest * SPARE + Tolerance.UNDERFLOW_LOSS;
    longest = slowest > 0 && step < longest ? step : longest;
  }

  private boolean mayStop(int v) {
    return !(earliest(v, 1) > longest && earliest(v, -1) > longest)
        && (isHeading(v, 1) || isHeading(v, -1));
  }

  private boolean isHeading(int v, int way) {
    return way * rate.estimate[v] + rate.error[v] > 0 && walls.ahead(v, way) != null;
  }

  /** No more than the step at which a variable meets its wall, if it moves this way. */
  double earliest(int v, int way) {
    double fastest = way * rate.estimate[v] + rate.error[v];
    BasisStatus wall = fastest > 0 ? walls.ahead(v, way) : null;
    if (wall == null) {
      return Double.POSITIVE_INFINITY;
    }
    double nearest = Math.abs(position.gap(v, wall)) - position.gapError(v, wall);
    return nearest > 0 && Double.isFinite(nearest)
        ? Math.min(nearest / fastest, Double.MAX_VALUE) / SPARE
        : 0;
  }

  private void examine(int v, PivotRule rule) {
    int way = rate.sign(v, BasisStatus.FREE);
    BasisStatus wall = way == 0 ? null : walls.ahead(v, way);
    if (wall == null || earliest(v, way) > longest) {
      return;
    }
    Terminating gap = absolute(position.exactGap(v, wall));
    shorten(v, wall);
    boolean degenerate = gap.signum() == 0;
    if (earliest(v, way) > longest || (best != null && best.degenerate && !degenerate)) {
      return;
    }
    Terminating speed = degenerate ? gap : absolute(rate.exactGap(v, BasisStatus.FREE));
    int order = best == null ? -1 : degenerate ? -bestGap.signum() : compare(gap, speed);
    if (best == null || order < 0 || (order == 0 && rule.prefers(v, best.variable, rate))) {
      best = new Stop(v, wall, degenerate);
      bestGap = gap;
      bestRate = speed;
      shorten(v, wall);
    }
  }

  private int compare(Terminating gap, Terminating speed) {
    rate.effort.spendOnProduct(gap.digits(), bestRate.digits());
    rate.effort.spendOnProduct(bestGap.digits(), speed.digits());
    return gap.times(bestRate).minus(bestGap.times(speed)).signum();
  }

  private static Terminating absolute(Terminating value) {
    return value.signum() < 0 ? value.negate() : value;
  }
}
