package org.skeletonlp.design;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Halt;
import org.skeletonlp.design.judge.DesignJudge;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.DesignTolerance;
import org.skeletonlp.problems.host.Host;

/** One solve of a design: find a basis, find the best shares, tidy them, and make whole runs. */
public final class DesignSolve {
  /**
   * What was found, with the judge's figures.
   *
   * @param design its weights are runs if those were asked for, and shares if not
   * @param sharesLoss the loss of the best shares, which the status is about
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Found(
      Status status,
      Mix design,
      double loss,
      double sharesLoss,
      DesignJudge judge,
      int[] redundantTerms,
      Profile profile) {}

  private final Host host;
  private final Criterion criterion;
  private final DesignJudge judge;

  /** The share of the loss that the caller will give up, or 0. */
  private final double slack;

  private final Whitening whitening;
  private final List<Point> start;
  private Mix best = Mix.NONE;
  private double loss = Double.POSITIVE_INFINITY;

  /** The linear program, while no other method has run. */
  private @Nullable Elfving program;

  private DesignSolve(Host host, Region region, Criterion criterion, double efficiency) {
    this.host = host;
    this.criterion = criterion;
    slack = 1 - efficiency;
    judge = new DesignJudge(host.kernel(), host.control(), region, criterion, efficiency);
    Shortlist sample = Shortlist.spread(region);
    Whitening onSample = new Whitening(host.kernel(), sample.samples);
    // A term may matter at only a few nodes, which a sample misses.
    Shortlist nodes = onSample.repeats.isEmpty() || sample.isAll() ? sample : Shortlist.all(region);
    whitening = nodes == sample ? onSample : new Whitening(host.kernel(), nodes.samples);
    start = whitening.start.stream().map(nodes::point).toList();
  }

  /** An efficiency of 1 asks for all that rounding allows, and 0 runs ask for shares. */
  public static Found solve(
      Host host, Region region, Criterion criterion, double efficiency, int runs) {
    return new DesignSolve(host, region, criterion, efficiency).solve(runs);
  }

  private Found solve(int runs) {
    if (Arrays.stream(criterion.targets()).anyMatch(whitening::hides)) {
      return found(DesignJudge.INESTIMABLE, best, loss);
    }
    Frame basis = new Frame(whitening, criterion, start);
    findShares(basis);
    if (Double.isFinite(loss)) {
      host.enter(Stage.VERIFY);
      Mix tidy = new Tidying(host, judge, basis, best, allowedLoss()).tidy();
      loss = tidy.size() < best.size() ? judge.loss(tidy) : loss;
      best = tidy;
    }
    if (runs == 0 || !Double.isFinite(loss)) {
      return found(judge.status(loss, halt()), best, loss);
    }
    program = null;
    host.run("an exchange of runs");
    Mix whole = WholeRuns.search(judge, basis, best, runs, host.control());
    double wholeLoss = judge.loss(whole);
    if (!Double.isFinite(wholeLoss) && halt() == null) {
      host.end(Double.NaN);
      throw new IllegalArgumentException(
          "no design of %d run%s was found that estimates all that is asked; %d runs are enough"
              .formatted(runs, runs == 1 ? "" : "s", Math.min(best.size(), basis.rank)));
    }
    return found(judge.status(loss, halt()), whole, wholeLoss);
  }

  /** The method that suits the criterion, and then those for an optimum that proved singular. */
  private void findShares(Frame basis) {
    boolean linear = Elfving.applies(judge.region(), criterion);
    boolean single = criterion.targets().length == 1;
    Weighing suited = Weighing.suiting(criterion, basis.rank);
    if (linear && single) {
      solveProgram(basis);
    }
    optimise(suited, basis);
    if (suited == Weighing.NEWTON && criterion.kind() == Criterion.Kind.TOTAL_VARIANCE) {
      optimise(Weighing.BARRIER, basis);
    }
    if (linear && !single && isOpen()) {
      solveProgram(basis);
    }
  }

  private boolean isOpen() {
    return !judge.accepts(loss) && host.control().proceed() && halt() == null;
  }

  private void optimise(Weighing weighing, Frame basis) {
    if (isOpen()) {
      Region region = judge.region();
      boolean box = region.axes() > 1 && region.isContinuous();
      double aim = Math.max(slack / 2, box ? DesignTolerance.BOX_GAP : DesignTolerance.GAP);
      program = null;
      host.run(weighing.method);
      offer(new Optimiser(host, judge, weighing, Shortlist.spread(region), basis).solve(aim));
    }
  }

  private void solveProgram(Frame basis) {
    Elfving solved = Elfving.solve(host.solver(), judge.region(), criterion.targets(), slack / 2);
    program = solved;
    Mix design = solved.design();
    if (design.size() > 0) {
      offer(design);
      if (!Double.isFinite(loss)) {
        offer(Aiming.at(basis, judge.region(), design));
      }
      judge.hear(solved.directions(), design.points());
      judge.confirm(design.points());
    }
  }

  private void offer(Mix design) {
    double offered = judge.loss(design);
    if (offered < loss) {
      best = design.support();
      loss = offered;
    }
  }

  /** A tidy design may lose a few times the gap, but not the efficiency that was reached for. */
  private double allowedLoss() {
    double gap = 1 - judge.efficiency(loss);
    double share =
        Math.max(DesignTolerance.TIDYING, Math.min(4 * gap, DesignTolerance.OPTIMUM / 4));
    double allowed = loss * (1 + Math.max(share, Math.min(gap, slack) / 4));
    double asked = judge.bound() / (1 - slack);
    return Math.min(
        allowed, loss <= asked ? asked : judge.accepts(loss) ? judge.mostLoss() : allowed);
  }

  private @Nullable Halt halt() {
    Halt own = host.control().halt();
    boolean limited = program != null && program.solution().status() == Status.LIMIT_REACHED;
    return own == null && limited ? Halt.LIMIT : own;
  }

  private Found found(Status status, Mix design, double designLoss) {
    boolean usable = Double.isFinite(designLoss);
    Profile own = host.end(usable ? criterion.objective(designLoss) : Double.NaN);
    return new Found(
        status,
        usable ? design : Mix.NONE,
        usable ? designLoss : Double.NaN,
        usable ? loss : Double.NaN,
        judge,
        whitening.repeats.stream().mapToInt(Whitening.Repeat::term).toArray(),
        program == null ? own : program.solution().profile());
  }
}
