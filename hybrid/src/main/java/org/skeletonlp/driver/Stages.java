package org.skeletonlp.driver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.judge.Verifier;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.Verdict;
import org.skeletonlp.method.simplex.LogicalSweep;
import org.skeletonlp.method.simplex.Simplex;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.method.skeleton.Skeleton;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.model.Status;
import org.skeletonlp.observe.Recorder;
import org.skeletonlp.pool.Pool;
import org.skeletonlp.pool.Start;
import org.skeletonlp.pool.WorkingSet;
import org.skeletonlp.transform.scaling.Scaling;

/**
 * The hybrid driver: skeleton, crossover and simplex on a loaded working set, with a pool for the
 * other columns. Every kind of program goes through here.
 */
final class Stages {
  private static final Settings IDLE =
      Settings.of(SwitchoverPolicy.defaultPolicy(), Kernels.plain());

  /** After this many rounds that bring columns but no pivot, the pool offers only noise. */
  private static final int MAX_IDLE_ROUNDS = 4;

  /** How far, in scaled units, a caller's start may be from feasible. */
  private static final double START_TOLERANCE = 1e-9;

  /** Below these, a dependent row may really be an independent one that rounding hid. */
  private static final double CLEAR_RANK = 1e-10;

  private static final double CLEAR_RANK_FOR_INFEASIBLE = 1e-5;

  final Control control = new Control();
  final Recorder recorder = new Recorder(control);
  final Switchover switchover = new Switchover(recorder);
  final WorkingSet set = new WorkingSet();
  Settings settings = IDLE;

  private final Tableau t = set.tableau();
  private final Skeleton skeleton = new Skeleton(t, control);
  private final Crossover crossover = new Crossover(t, control);
  private final Simplex simplex = new Simplex(t, control);
  private final LogicalSweep sweep = new LogicalSweep(t, control);
  private Pool pool = Pool.EMPTY;
  private Verdict verdict = Verdict.UNDECIDED;

  /** Whether the tableau holds a feasible point that need not be a vertex. */
  private boolean atPoint;

  /** Whether it holds columns to start from instead. */
  private boolean crashing;

  private boolean cold;

  /** The support of the skeleton's point, where that spares the crossover a search. */
  private @Nullable Entries support;

  /** Starts a solve, in the prepare stage. */
  void begin(Settings settings) {
    this.settings = settings;
    Control.Observer observer = settings.listener() == null ? null : recorder;
    control.begin(settings.timeLimitNanos(), settings.iterationLimit(), observer);
    recorder.begin(settings.kernel().name(), settings.timing(), settings.listener());
  }

  /** Ends a solve, and lets go of the caller's objects. */
  void end() {
    recorder.end();
    switchover.release();
    settings = IDLE;
    pool = Pool.EMPTY;
  }

  /** Takes a working set that was just loaded, with the start's columns among the rest. */
  void start(Start start, Pool pool) {
    this.pool = pool;
    verdict = Verdict.UNDECIDED;
    crashing = false;
    support = null;
    set.apply(start);
    atPoint = start.point() != null && isNearlyFeasible();
    if (start.point() != null && !atPoint) {
      for (int j = t.first; j < t.count; j++) {
        t.restNear(j, 0);
      }
      t.computePrimal();
    }
    cold = !atPoint && start.basis() == null;
    recorder.reached(atPoint ? t.objective() : cold ? Double.NaN : t.feasibleObjective());
  }

  private boolean isNearlyFeasible() {
    double size = 0;
    for (int j = t.first; j < t.count; j++) {
      size += Math.abs(t.x[j]);
    }
    for (int p = 0; p < t.rows; p++) {
      if (!(Math.abs(t.violation(p)) <= START_TOLERANCE * (1 + 1e-4 * size))) {
        return false;
      }
    }
    return true;
  }

  /** Runs all three, or the skeleton alone if the policy lets it reach a verdict. */
  void run() {
    skeleton();
    if (verdict == Verdict.UNDECIDED || switchover.isAdvisory()) {
      crossover();
      simplex();
    } else {
      recorder.note(Stage.CROSSOVER, "the skeleton finished the solve");
      recorder.note(Stage.SIMPLEX, "the skeleton finished the solve");
    }
  }

  void skeleton() {
    if (switchover.reason() == null) {
      recorder.enter(Stage.SKELETON);
      switchover.begin(atPoint ? t.objective() : Double.NaN);
      do {
        verdict = skeleton.run(atPoint, switchover);
        atPoint |= skeleton.hasPoint();
      } while (verdict != Verdict.UNDECIDED && pool.refine(verdict));
      cold &= !atPoint;
      support = skeleton.support();
      crashing = !atPoint && verdict == Verdict.UNDECIDED && skeleton.offerColumns();
      if (Double.isNaN(switchover.objective())) {
        recorder.reached(atPoint ? t.objective() : Double.NaN);
      }
      switchover.skip(ending());
    }
    if (recorder.profile().switchReason().isEmpty()) {
      recorder.switched(Objects.requireNonNull(switchover.reason()));
    }
  }

  private String ending() {
    return switch (verdict) {
      case OPTIMAL -> "the skeleton proved its point optimal";
      case INFEASIBLE -> "the skeleton proved that no point is feasible";
      case UNBOUNDED -> "the skeleton found a ray";
      case UNDECIDED ->
          control.halt() == null ? "rounding errors stopped the skeleton" : "the solve was stopped";
    };
  }

  void crossover() {
    if (atPoint && control.proceed()) {
      recorder.enter(Stage.CROSSOVER);
      recorder.note(Stage.CROSSOVER, "");
      atPoint = !crossover.run(support);
      support = null;
      recorder.reached(atPoint ? t.objective() : t.feasibleObjective());
    } else if (crashing) {
      recorder.enter(Stage.CROSSOVER);
      recorder.note(
          Stage.CROSSOVER, "no point to start from, so the skeleton's columns are the basis");
      crashing = false;
      atPoint = !crossover.crash();
    } else if (recorder.profile().stage(Stage.CROSSOVER).skipped()) {
      recorder.note(Stage.CROSSOVER, atPoint ? "the solve was stopped" : "no point to start from");
    }
  }

  void simplex() {
    simplex(false);
  }

  /**
   * Goes on from the last verdict, whose certificate fell short.
   *
   * @param slight whether it was too slight to prove, instead of too inexact
   */
  void polish(boolean slight) {
    if (!hasBasis() || recorder.profile().stage(Stage.SIMPLEX).skipped()) {
      crossover();
      simplex(false);
      return;
    }
    if (slight) {
      t.tolerances.loosen();
    } else {
      t.tolerances.tighten();
    }
    t.renew();
    simplex(true);
  }

  /** Makes an optimal basis of mixed rows one that holds for the caller's rows too. */
  void sweepLogicals() {
    boolean hasRun = !recorder.profile().stage(Stage.SIMPLEX).skipped();
    if (verdict == Verdict.OPTIMAL && hasRun && sweep.run()) {
      t.computePrimal();
      simplex();
    }
  }

  private void simplex(boolean polishing) {
    verdict = Verdict.UNDECIDED;
    if (!control.proceed()) {
      return;
    }
    recorder.enter(Stage.SIMPLEX);
    recorder.note(Stage.SIMPLEX, "");
    StageProfile stage = recorder.profile().stage(Stage.SIMPLEX);
    Simplex.Rule rule =
        switch (settings.pricing()) {
          case AUTO -> Simplex.Rule.AUTO;
          case DANTZIG -> Simplex.Rule.DANTZIG;
          case STEEPEST_EDGE -> Simplex.Rule.STEEPEST_EDGE;
        };
    int idleRounds = 0;
    do {
      long before = stage.iterations();
      verdict = control.proceed() ? simplex.solve(rule, cold, polishing) : Verdict.UNDECIDED;
      cold = false;
      idleRounds = stage.iterations() == before ? idleRounds + 1 : 0;
    } while (verdict != Verdict.UNDECIDED && idleRounds <= MAX_IDLE_ROUNDS && pool.refine(verdict));
    recorder.reached(t.feasibleObjective());
  }

  Verdict verdict() {
    return verdict;
  }

  /** The verify stage: reads the present answer, and checks it against a program. */
  void verify(Verifier verifier, ProgramData program, Checked into) {
    recorder.enter(Stage.VERIFY);
    Scaling scaling = set.scaling();
    set.read(verdict, hasBasis(), into.answer);
    pool.complete(into.answer.point);
    into.answer.hasBasis &= !recorder.profile().stage(Stage.SIMPLEX).skipped();
    verifier.offer(pool.lastPass());
    verifier.check(
        settings.kernel(),
        program,
        into.answer,
        scaling.rowUnits(),
        scaling.objectiveUnit(),
        into.findings);
    verifier.offer(null);
    control.passed();
  }

  /** Whether rounding may have hidden a row that would overturn this answer. */
  boolean mayHideRow(Checked result) {
    boolean infeasible = result.answer.status == Status.INFEASIBLE;
    return set.scaling().rankClarity() < (infeasible ? CLEAR_RANK_FOR_INFEASIBLE : CLEAR_RANK);
  }

  /** The status to report: a claim stands only if its certificate passed. */
  Status status(Checked result) {
    Status halt = control.halt();
    if (result.findings.isAcceptable()) {
      return result.answer.status;
    }
    return halt == null ? Status.IMPRECISE : halt;
  }

  /** Whether the tableau's point is that of its basis. */
  boolean hasBasis() {
    return !atPoint && !crashing;
  }
}
