package org.skeletonlp.design;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.design.judge.DesignJudge;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Orthant;
import org.skeletonlp.numerics.DesignTolerance;
import org.skeletonlp.problems.host.Host;

/**
 * Gives a design as few points as it can: it drops traces of weight, merges points that are one
 * point found twice, and thins an optimum that is not unique. A change stands only if the judge
 * finds the loss within what is allowed.
 */
final class Tidying {
  /** Points in a row that may turn out to be needed, before the rest are taken to be. */
  private static final int PATIENCE = 4;

  private final Host host;
  private final Control control;
  private final DesignJudge judge;
  private final Region region;
  private final Frame basis;
  private final boolean interior;
  private final double allowed;
  private Mix best;

  Tidying(Host host, DesignJudge judge, Frame basis, Mix design, double allowedLoss) {
    this.host = host;
    this.judge = judge;
    this.basis = basis;
    control = host.control();
    region = judge.region();
    interior = Weighing.suiting(basis.criterion, basis.rank).isInterior();
    allowed = allowedLoss;
    best = design.support();
  }

  Mix tidy() {
    prune();
    if (interior && accept(independent())) {
      prune();
    }
    while (best.size() > basis.rank && thin()) {
      prune();
    }
    return best.shares();
  }

  /** Some light points may be needed, so the bar for a trace is lowered until a design stands. */
  private void prune() {
    double bar = interior ? DesignTolerance.INTERIOR_TRACE : DesignTolerance.TRACE;
    for (int size = 0; control.proceed(); bar /= 1000) {
      Mix heavy = best.heavierThan(bar);
      if (heavy.size() > size && (accept(Twins.merged(basis, region, heavy)) || accept(heavy))) {
        prune();
        return;
      }
      size = heavy.size();
      if (size == best.size()) {
        return;
      }
    }
  }

  /**
   * Carathéodory's theorem: some points whose information is independent give the same matrix. With
   * few targets, only the matrix times their estimates' directions need stay the same.
   */
  private Mix independent() {
    Frame frame = basis.of(best.points());
    double[][] white =
        Dense.solveTransposed(
            frame.factor(best.weights(), DesignTolerance.METRIC_RIDGE), frame.terms);
    double[][] seen = basis.criterion.targets().length < basis.rank ? estimates(frame) : white;
    double[][] gram = new double[best.size()][];
    Arrays.setAll(gram, i -> frame.curvature(i, white, seen));
    double[] gradient = Dense.times(-1, Dense.combine(best.weights(), gram));
    double[] weights =
        Orthant.minimise(new double[best.size()], gradient, i -> gram[i], DesignTolerance.MATCH);
    return new Mix(best.points(), weights).support();
  }

  /** Each response's part in each target's estimate, over its weight and the deviation. */
  private double[][] estimates(Frame frame) {
    double[][] factor = frame.factor(best.weights(), DesignTolerance.RANK_RIDGE);
    double[][] roots = Dense.transposed(Dense.solveTransposed(factor, frame.targets));
    Arrays.setAll(roots, k -> Dense.times(1 / Norm.EUCLIDEAN.of(roots[k]), roots[k]));
    return Dense.product(roots, Dense.solveTransposed(factor, frame.terms));
  }

  /** Leaves out a point, and moves the others until they make up for it. */
  private boolean thin() {
    if (!region.isContinuous()) {
      return false;
    }
    Matching matching = new Matching(region, new Metric(basis, best), best, control);
    int[] order = best.heaviestFirst();
    for (int k = order.length - 1; k >= Math.max(0, order.length - PATIENCE); k--) {
      double[] weights = best.weights().clone();
      weights[order[k]] = 0;
      Mix matched = matching.from(new Mix(best.points(), weights).support().shares());
      if (matched != null && accept(matched)) {
        return true;
      }
    }
    return false;
  }

  private boolean accept(Mix smaller) {
    if (smaller.size() == 0 || smaller.size() >= best.size() || !control.proceed()) {
      return false;
    }
    Mix aimed = Aiming.at(basis, region, smaller.shares());
    return stands(reweighed(aimed)) || stands(aimed);
  }

  private boolean stands(Mix design) {
    if (!(judge.loss(design) <= allowed)) {
      return false;
    }
    best = design.support();
    return true;
  }

  /** The best weights for these points, within the space that they span. */
  private Mix reweighed(Mix design) {
    List<Point> points = design.points();
    Samples own = Samples.list(region.nodes().height(), points.size(), i -> points.get(i).block());
    Whitening span = new Whitening(host.kernel(), own);
    if (span.rank() == 0) {
      return design;
    }
    Frame frame = new Frame(span, basis.criterion, points);
    Weighing weighing = Weighing.suiting(basis.criterion, span.rank());
    return new Mix(
        points, weighing.solve(frame, design.weights(), DesignTolerance.GAP, control).weights());
  }
}
