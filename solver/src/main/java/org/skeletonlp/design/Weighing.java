package org.skeletonlp.design;

import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.DesignTolerance;

/** The methods that find the best weights on a few points. */
enum Weighing {
  /** For a smooth criterion whose optimum is regular. It leaves most weights at zero. */
  NEWTON("Newton's method"),
  /** For a total variance whose optimum may be singular. */
  BARRIER("a barrier method"),
  /** For a criterion with corners. */
  CONIC("an interior-point method");

  final String method;

  Weighing(String method) {
    this.method = method;
  }

  static Weighing suiting(Criterion criterion, int rank) {
    return !criterion.isSmooth() ? CONIC : criterion.targets().length < rank ? BARRIER : NEWTON;
  }

  /** Whether every point keeps a trace of weight. */
  boolean isInterior() {
    return this != NEWTON;
  }

  /** Goes on until no point's sensitivity is above 1 by the tolerance. */
  Frame.Solved solve(Frame frame, double[] start, double tolerance, Control control) {
    double gap = Math.max(DesignTolerance.INTERIOR_GAP, tolerance / 100);
    return switch (this) {
      case NEWTON -> NewtonWeights.solve(frame, start, tolerance, control);
      case BARRIER -> BarrierWeights.solve(frame, gap, control);
      case CONIC -> ConicWeights.solve(frame, gap, control);
    };
  }
}
