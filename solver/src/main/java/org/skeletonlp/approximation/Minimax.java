package org.skeletonlp.approximation;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.approximation.ErrorCurve.Point;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Reflections;
import org.skeletonlp.model.Stage;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.problems.host.Host;

/**
 * One solve of a best approximation. Least squares gives the start, whose error already alternates;
 * Remez's exchange levels it; and where alternation does not settle the optimum, an interior-point
 * method does. Every step fits the present error, so a large function cannot hide a small one.
 */
public final class Minimax {
  /** Rounds in a row that may fail to halve the gap. */
  private static final int PATIENCE = 16;

  /** A peak that is this near the top may be the next to bulge. */
  private static final double NEAR = 0.99;

  private static final int MOST_SCANS = 4;
  private static final int ROWS_AT_ONCE = 128;
  private static final double LEAST_SHARE = Tolerance.CLOSED_GAP / 10;

  private final Control control;
  private final Scales scales;
  private final ApproximationJudge judge;

  private Minimax(Host host, Samples samples) {
    control = host.control();
    scales = new Scales(samples);
    judge = new ApproximationJudge(host.kernel(), samples);
  }

  /** A sample holds the basis and then the function, each times the weight. */
  public static ApproximationJudge solve(Host host, Samples samples) {
    Minimax minimax = new Minimax(host, samples);
    ErrorCurve start = minimax.leastSquares();
    for (int scan = 0; scan < MOST_SCANS && host.control().proceed(); scan++) {
      host.run("Remez's exchange");
      Remez.improve(start, minimax.scales, minimax.judge, minimax.control);
      if (!minimax.judge.isOptimal() && host.control().proceed()) {
        host.run("an interior-point method");
        minimax.centre();
      }
      host.enter(Stage.VERIFY);
      if (!host.control().proceed() || minimax.judge.confirm()) {
        break;
      }
      start = minimax.judge.best();
    }
    return minimax.judge;
  }

  private ErrorCurve leastSquares() {
    int terms = scales.terms;
    List<Point> points = scales.coarse(judge.samples(), judge.best());
    double[][] triangle = new double[terms + 1][terms + 1];
    for (int from = 0; from < points.size(); from += ROWS_AT_ONCE) {
      if (!control.proceed()) {
        return judge.best();
      }
      double[][] rows =
          points.subList(from, Math.min(points.size(), from + ROWS_AT_ONCE)).stream()
              .map(point -> scales.row(point.sample(), terms + 1, 1))
              .toArray(double[][]::new);
      triangle = new Reflections(triangle, rows).triangle();
    }
    double error = triangle[terms][terms] / Math.sqrt(points.size());
    double[][] basis =
        Arrays.stream(triangle).map(row -> Arrays.copyOf(row, terms)).toArray(double[][]::new);
    Reflections.Fitted fit =
        scales.leastSquares(basis, points.size(), error).fit(Dense.column(triangle, terms));
    return judge.hear(scales.moved(new double[terms], 1, fit.solution()));
  }

  /** Solves on a coarse scan, adds the peaks of the error, and repeats. */
  private void centre() {
    ErrorCurve curve = judge.best();
    List<Point> points = scales.coarse(judge.samples(), curve);
    points.addAll(curve.extrema());
    double gap = judge.gap();
    for (int idle = 0; idle < PATIENCE && !judge.isSatisfied() && control.mayIterate(); idle++) {
      ErrorCurve start = judge.best();
      CentralFit fit = new CentralFit(points, start, scales);
      double share = idle > 0 ? LEAST_SHARE : Math.max(LEAST_SHARE, gap / start.largest() / 1000);
      fit.solve(share, control);
      ErrorCurve next = judge.hear(fit.coefficients(start));
      judge.hear(points, fit.multipliers());
      control.passed();
      double level =
          points.stream().mapToDouble(p -> Math.abs(next.error(p.sample()))).max().orElse(0);
      if (share == LEAST_SHARE && next.largest() - level < judge.gap() / 16) {
        return; // The points are enough, so it is rounding that keeps the gap open.
      }
      List<Point> peaks =
          next.extrema().stream().filter(p -> Math.abs(p.error()) > NEAR * level).toList();
      points.addAll(peaks);
      judge.follow(peaks);
      if (judge.gap() < gap / 2) {
        gap = judge.gap();
        idle = judge.isOptimal() ? PATIENCE - 2 : -1;
      }
    }
  }
}
