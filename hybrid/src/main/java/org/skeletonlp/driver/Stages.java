package org.skeletonlp.driver;

import java.util.Objects;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.skeleton.Skeleton;
import org.skeletonlp.model.Stage;
import org.skeletonlp.observe.ProfileRecord;
import org.skeletonlp.observe.Recorder;
import org.skeletonlp.pool.Pool;

/**
 * The methods of an attempt: skeleton, crossover and simplex on a loaded working set, with a pool
 * for the other columns.
 */
final class Stages {
  private static final Settings IDLE =
      Settings.of(SwitchoverPolicy.defaultPolicy(), Kernels.plain());

  /** After this many rounds that bring columns but no pivot, the pool offers only noise. */
  private static final int MAX_IDLE_ROUNDS = 4;

  final Control control = new Control();
  final Recorder recorder = new Recorder(control);
  final Switchover switchover = new Switchover(control, recorder);
  final FullMethods full = new FullMethods(control);
  final RevisedMethods revised = new RevisedMethods(control);
  Settings settings = IDLE;

  private Methods methods = revised;
  private Kernel kernel = Kernels.plain();
  private Pool pool = Pool.EMPTY;
  private Verdict verdict = Verdict.UNDECIDED;
  private Holding holding = Holding.NOTHING;

  /** Starts a solve, in the prepare stage. */
  void begin(Settings settings) {
    this.settings = settings;
    Control.Observer observer = settings.listener() == null ? null : recorder;
    control.begin(settings.timeLimitNanos(), settings.iterationLimit(), observer);
    kernel = settings.kernel();
    recorder.begin(settings.timing(), settings.listener());
  }

  /** Ends a solve, lets go of the caller's objects, and returns a view of the profile. */
  ProfileRecord end(double objective) {
    recorder.reached(objective);
    switchover.release();
    settings = IDLE;
    pool = Pool.EMPTY;
    return recorder.end(kernel.name());
  }

  /** Enters the prepare stage. There is no claim to read until the next {@link #start}. */
  void unload() {
    recorder.enter(Stage.PREPARE);
    holding = Holding.NOTHING;
  }

  /** Takes the revised set, just loaded with the start's columns among the rest. */
  void start(Start start, Pool pool) {
    start(revised, revised.start(start, settings.pricing()), pool);
  }

  /** Takes the full set, just loaded. */
  void startFull(Pool pool) {
    start(full, Holding.COLD_BASIS, pool);
  }

  private void start(Methods loaded, Holding held, Pool outside) {
    methods = loaded;
    holding = held;
    pool = outside;
    verdict = Verdict.UNDECIDED;
    recorder.reached(holding == Holding.COLD_BASIS ? Double.NaN : objective());
  }

  /** Whether the last working set was a full tableau. */
  boolean isFull() {
    return methods == full;
  }

  /** Solves a working set that only helps to prepare the real one. */
  Verdict runAside(Start start) {
    try {
      start(start, Pool.EMPTY);
      run();
      return verdict;
    } finally {
      unload();
    }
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
      Skeleton skeleton = methods.skeleton();
      switchover.begin(pointObjective());
      do {
        verdict = skeleton.run(holding == Holding.POINT, switchover);
        holding = skeleton.hasPoint() ? Holding.POINT : holding;
      } while (verdict != Verdict.UNDECIDED && pool.refine(verdict));
      if (holding != Holding.POINT && verdict == Verdict.UNDECIDED && skeleton.offerColumns()) {
        holding = Holding.MARKED_COLUMNS;
      }
      if (Double.isNaN(switchover.objective())) {
        recorder.reached(pointObjective());
      }
      switchover.end(verdict);
    }
    recorder.switched(Objects.requireNonNull(switchover.reason()));
  }

  void crossover() {
    if (holding == Holding.MARKED_COLUMNS) {
      recorder.enter(
          Stage.CROSSOVER, "no point to start from, so the skeleton's columns are the basis");
      holding = methods.crossover(false) ? Holding.COLD_BASIS : holding;
    } else if (holding == Holding.POINT && control.proceed()) {
      recorder.enter(Stage.CROSSOVER, "");
      reachVertex();
    } else {
      recorder.skipped(
          Stage.CROSSOVER,
          holding == Holding.POINT ? "the solve was stopped" : "no point to start from");
    }
  }

  private void reachVertex() {
    verdict = Verdict.UNDECIDED;
    holding = methods.crossover(true) ? Holding.BASIS : holding;
    recorder.reached(objective());
  }

  void simplex() {
    verdict = Verdict.UNDECIDED;
    if (control.proceed()) {
      recorder.enter(Stage.SIMPLEX, "");
      pivot();
    }
  }

  /**
   * Goes on from the revised set's claim in extended precision. This is the verify stage's work.
   */
  void refine() {
    if (holding == Holding.POINT) {
      reachVertex();
    }
    revised.raisePrecision();
    pivot();
  }

  private void pivot() {
    pivotAndSift();
    if (verdict == Verdict.OPTIMAL && methods.sweep()) {
      pivotAndSift();
    }
    recorder.reached(methods.basisObjective());
  }

  private void pivotAndSift() {
    int idleRounds = 0;
    Verdict round;
    verdict = Verdict.UNDECIDED;
    do {
      if (!control.proceed()) {
        return;
      }
      long before = control.iterations();
      boolean cold = holding == Holding.COLD_BASIS;
      holding = Holding.BASIS;
      round = methods.simplex(cold);
      idleRounds = control.iterations() == before ? idleRounds + 1 : 0;
    } while (round != Verdict.UNDECIDED
        && idleRounds <= MAX_IDLE_ROUNDS
        && pool.refineBasis(round));
    verdict = round;
  }

  /** Writes the present claim about the loaded program, and returns whether there is one. */
  boolean read(ProgramData program, Answer into) {
    if (holding == Holding.NOTHING) {
      into.reset(program.rows());
    } else {
      methods.read(program, verdict, holding, pool, into);
    }
    return holding != Holding.NOTHING;
  }

  /** The objective of the present point, or NaN if that is not feasible. */
  double objective() {
    return holding == Holding.POINT ? methods.pointObjective() : methods.basisObjective();
  }

  private double pointObjective() {
    return holding == Holding.POINT ? methods.pointObjective() : Double.NaN;
  }
}
