package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.skeletonlp.design.judge.DesignJudge;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.design.space.Sensitivity;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.DesignTolerance;
import org.skeletonlp.problems.host.Host;

/**
 * Finds the best weights on a few points, adds the points whose sensitivity is above 1, and
 * repeats. New points come from the shortlist while it has any; only then is the judge asked to
 * search the whole region, and its search renews the shortlist.
 */
final class Optimiser {
  /** Rounds in a row that may fail to narrow the gap by a tenth. */
  private static final int PATIENCE = 10;

  /** The same once the gap is small enough. */
  private static final int PATIENCE_WHEN_DONE = 2;

  private static final int MOST_ROUNDS_ON_A_SHORTLIST = 60;

  /** Each level is solved until its gap is this share of the next level's. */
  private static final double AHEAD = 0.01;

  /** With a lower sensitivity, a point has no part in the dual solution. */
  private static final double IDLE = 0.8;

  private static final int CROWD = 96;

  private final Host host;
  private final Control control;
  private final DesignJudge judge;
  private final Weighing weighing;
  private final List<Point> start;
  private final TreeSet<Point> dropped = new TreeSet<>(Point.BY_PLACE);
  private Shortlist shortlist;
  private Frame frame;
  private Frame.Solved solved;

  /** Whether rounding kept the last weights from their tolerance. */
  private boolean stalled;

  private Mix best = Mix.NONE;
  private double bestLoss = Double.POSITIVE_INFINITY;

  Optimiser(Host host, DesignJudge judge, Weighing weighing, Shortlist shortlist, Frame first) {
    this.host = host;
    this.judge = judge;
    this.weighing = weighing;
    this.shortlist = shortlist;
    control = host.control();
    frame = first;
    start = first.points;
    solved = weighing.solve(first, first.evenWeights(), AHEAD, control);
  }

  /** Returns the best design, once the gap is closed or will close no further. */
  Mix solve(double wanted) {
    double aim = Math.max(wanted, weighing.isInterior() ? 10 * DesignTolerance.INTERIOR_GAP : 0);
    double gap = 1;
    for (int idle = 0; idle < PATIENCE; idle++) {
      double tolerance = gap < 1 ? AHEAD * gap * gap : 10 * AHEAD;
      // If the nodes hold the optimum, finding it first keeps round places round.
      exhaustShortlist(Math.max(aim / 4, shortlist.isAll() && gap == 1 ? 0 : tolerance));
      List<Point> support = offerDesigns();
      control.standsAt(
          Double.isFinite(bestLoss) ? frame.criterion.objective(bestLoss) : Double.NaN);
      if (!control.hasTime()) {
        break;
      }
      DesignJudge.Survey survey = judge.hear(solved.directions(), support);
      double enough = aim + 4 * sensitivity().noise();
      if ((gap() <= enough || idle == PATIENCE - 1) && control.proceed()) {
        double before = gap();
        DesignJudge.Survey finer = judge.confirm(support);
        if (finer == null || gap() <= Math.max(enough, 2 * before)) {
          break;
        }
        survey = finer;
        gap = Double.POSITIVE_INFINITY;
      }
      if (!control.mayIterate()) {
        break;
      }
      if (gap() < 0.9 * gap) {
        idle = gap() < DesignTolerance.OPTIMUM / 10 ? PATIENCE - PATIENCE_WHEN_DONE - 1 : -1;
        gap = gap();
      }
      shortlist = Shortlist.promising(judge.region(), survey.values());
      add(
          newPoints(survey, support),
          Math.max(aim / 16, AHEAD * Math.min(gap(), survey.highest() - 1)));
    }
    return best;
  }

  private double gap() {
    return 1 - judge.efficiency(bestLoss);
  }

  /** Shows the judge the present weights, and returns where the optimum seems to be. */
  private List<Point> offerDesigns() {
    Mix design = new Mix(frame.points, solved.weights());
    offer(design);
    if (!weighing.isInterior()) {
      return design.support().points();
    }
    Mix heavy = design.heavierThan(DesignTolerance.INTERIOR_TRACE);
    return Aiming.at(frame, judge.region(), Twins.merged(frame, judge.region(), heavy)).points();
  }

  private void offer(Mix design) {
    double loss = judge.loss(design);
    if (loss <= bestLoss) {
      best = design;
      bestLoss = loss;
    }
  }

  /**
   * The peaks, and the support. If that may be singular it has no say in the sensitivity's slope,
   * which close neighbours then hold at zero.
   */
  private List<Point> newPoints(DesignJudge.Survey survey, List<Point> support) {
    Sensitivity sensitivity = sensitivity();
    Region region = judge.region();
    List<Point> points = new ArrayList<>(support);
    survey.peaks().stream().filter(peak -> sensitivity.at(peak.block()) > 1).forEach(points::add);
    if (weighing.isInterior() && support.size() < frame.rank) {
      support.forEach(at -> points.addAll(region.beside(at.place(), DesignTolerance.NEIGHBOUR)));
    }
    return points;
  }

  private void exhaustShortlist(double tolerance) {
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0, idle = 0; round < MOST_ROUNDS_ON_A_SHORTLIST && idle < PATIENCE; round++) {
      Sensitivity sensitivity = sensitivity();
      double[] values = sensitivity.atNodes(shortlist.samples);
      double excess = Arrays.stream(values).max().orElseThrow() - 1;
      double floor = 4 * sensitivity.noise() + (stalled ? 2 * solved.excess() : 0);
      if (!(excess > tolerance + floor) || !control.mayIterate()) {
        return;
      }
      idle = excess < 0.9 * least ? 0 : idle + 1;
      least = Math.min(least, excess);
      int most = Math.max(16, (weighing.isInterior() ? 2 : 4) * frame.rank);
      add(shortlist.over(1 + tolerance / 2, values, most), Math.max(tolerance / 4, excess / 10));
    }
  }

  private Sensitivity sensitivity() {
    return new Sensitivity(host.kernel(), control, solved.directions(), judge.region().nodes());
  }

  /** Solves again on the points that still matter and some more. */
  private void add(List<Point> offered, double tolerance) {
    Mix kept =
        weighing.isInterior() ? keptInside() : new Mix(frame.points, solved.weights()).support();
    TreeSet<Point> known = new TreeSet<>(Point.BY_PLACE);
    known.addAll(kept.points());
    List<Point> points = new ArrayList<>(kept.points());
    // An interior method needs a regular matrix, so the start stays.
    start.stream().filter(point -> weighing.isInterior() && known.add(point)).forEach(points::add);
    offered.stream().filter(known::add).forEach(points::add);
    frame = frame.of(points);
    solved =
        weighing.solve(frame, Arrays.copyOf(kept.weights(), points.size()), tolerance, control);
    stalled = solved.excess() > tolerance;
  }

  /**
   * The heaviest points, up to somewhat more than an optimum can need. Where the dual solution is
   * not unique, idle points hold it in place, so each is dropped only once, and only from a crowd.
   */
  private Mix keptInside() {
    Sensitivity sensitivity = sensitivity();
    Mix design = new Mix(frame.points, solved.weights());
    int needed = frame.rank * Math.min(frame.criterion.targets().length, (frame.rank + 2) / 2);
    int room = needed + 4 * frame.rank + CROWD;
    double[] weights = new double[design.size()];
    int kept = 0;
    for (int i : design.heaviestFirst()) {
      Point point = frame.points.get(i);
      if (kept < CROWD
          || (kept < room && (sensitivity.at(point.block()) > IDLE || !dropped.add(point)))) {
        weights[i] = design.weights()[i];
        kept++;
      }
    }
    return new Mix(frame.points, weights).support();
  }
}
