package org.skeletonlp.approximation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.approximation.ErrorCurve.Point;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Reflections;

/**
 * Remez's exchange: levels the error on one more alternating extremum than there are terms, and
 * repeats. It is the dual simplex with the whole basis exchanged at once. It ends in a few steps on
 * a Chebyshev system, and gives up on other bases.
 */
final class Remez {
  /** Steps in a row that may fail to raise the bound or to narrow the gap by a tenth. */
  private static final int PATIENCE = 4;

  private static final int MOST_STEPS = 64;

  /** The ridge leaves a little of the basis in a projection, and each repeat takes most of that. */
  private static final int PROJECTIONS = 3;

  private Remez() {}

  static void improve(ErrorCurve start, Scales scales, ApproximationJudge judge, Control control) {
    ErrorCurve curve = start;
    double gap = judge.gap();
    for (int step = 0, idle = 0;
        step < MOST_STEPS && idle < PATIENCE && !judge.isSatisfied() && control.mayIterate();
        step++, idle++) {
      double bound = judge.lowerBound();
      List<Point> reference = alternating(curve.extrema(), scales.terms + 1);
      if (reference.size() <= scales.terms) {
        return;
      }
      judge.follow(reference);
      curve = level(curve, reference, scales, judge);
      control.pivoted(true, judge.best().largest());
      control.passed();
      // Only the bound gains at every step: the error bulges while an extremum changes its band.
      if (judge.gap() < 0.9 * gap || judge.hasRisenFrom(bound)) {
        gap = judge.gap();
        idle = judge.isOptimal() ? PATIENCE - 2 : -1;
      }
    }
  }

  private static ErrorCurve level(
      ErrorCurve curve, List<Point> reference, Scales scales, ApproximationJudge judge) {
    int count = reference.size();
    double[][] rows = new double[count][];
    double[] errors = new double[count];
    double[] signs = new double[count];
    Arrays.setAll(rows, i -> scales.row(reference.get(i).sample(), scales.terms, 1));
    Arrays.setAll(errors, i -> scales.error(reference.get(i).error()));
    Arrays.setAll(signs, i -> Math.signum(errors[i]));
    Reflections basis = scales.leastSquares(rows, 1, scales.error(judge.best().largest()));
    double[] multipliers = signs;
    for (int k = 0; k < PROJECTIONS; k++) {
      multipliers = basis.fit(multipliers).rest();
    }
    Dense.add(errors, -Dense.dot(multipliers, errors) / Dense.dot(multipliers, signs), signs);
    ErrorCurve next =
        judge.hear(scales.moved(curve.coefficients(), 1, basis.fit(errors).solution()));
    judge.hear(reference, multipliers);
    return next;
  }

  /** The largest extrema whose signs alternate, up to a number of them. */
  private static List<Point> alternating(List<Point> extrema, int wanted) {
    List<Point> kept = new ArrayList<>();
    for (Point point : extrema) {
      int last = kept.size() - 1;
      if (last < 0 || kept.get(last).error() > 0 != point.error() > 0) {
        kept.add(point);
      } else if (Math.abs(point.error()) > size(kept, last)) {
        kept.set(last, point);
      }
    }
    while (kept.size() > wanted) {
      int last = kept.size() - 1;
      int least = size(kept, 0) < size(kept, last) ? 0 : last;
      for (int k = 1; k < last && kept.size() > wanted + 1; k++) {
        least = size(kept, k) < size(kept, least) ? k : least;
      }
      kept.remove(least);
      if (least > 0 && least < last) {
        kept.remove(size(kept, least - 1) < size(kept, least) ? least - 1 : least);
      }
    }
    return kept;
  }

  private static double size(List<Point> points, int index) {
    return Math.abs(points.get(index).error());
  }
}
