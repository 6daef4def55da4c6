package org.skeletonlp.driver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.crossover.Crossover;
import org.skeletonlp.method.simplex.LogicalSweep;
import org.skeletonlp.method.simplex.Simplex;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.method.skeleton.Skeleton;
import org.skeletonlp.model.Stage;
import org.skeletonlp.observe.ProfileRecord;
import org.skeletonlp.observe.Recorder;
import org.skeletonlp.pool.Pool;
import org.skeletonlp.pool.RefinedReading;
import org.skeletonlp.pool.WorkingSet;

/**
 * The methods of an attempt: skeleton, crossover and simplex on a loaded working set, with a pool
 * for the other columns.
 */
final class Stages {
  private static final Settings IDLE =
      Settings.of(SwitchoverPolicy.defaultPolicy(), Kernels.plain());

  /** After this many rounds that bring columns but no pivot, the pool offers only noise. */
  private static final int MAX_IDLE_ROUNDS = 4;

  /** What the tableau holds. */
  private enum Holding {
    NOTHING,
    /** A basis that is no better than any other. */
    COLD_BASIS,
    BASIS,
    /** A feasible point, which need not be a vertex. */
    POINT,
    /** Columns that are marked to form the first basis. */
    MARKED_COLUMNS
  }

  final Control control = new Control();
  final Recorder recorder = new Recorder(control);
  final Switchover switchover = new Switchover(control, recorder);
  final WorkingSet set = new WorkingSet(control);
  Settings settings = IDLE;

  private final Tableau t = set.tableau();
  private final Skeleton skeleton = new Skeleton(t, control);
  private final Crossover crossover = new Crossover(t, control);
  private final Simplex simplex = new Simplex(t, control);
  private final LogicalSweep sweep = new LogicalSweep(t, control);
  private final RefinedReading reading = new RefinedReading(set);
  private Kernel kernel = Kernels.plain();
  private Pool pool = Pool.EMPTY;
  private Verdict verdict = Verdict.UNDECIDED;
  private Holding holding = Holding.NOTHING;
  private boolean sweeping;

  /** The support of the skeleton's point, where that spares the crossover a search. */
  private @Nullable Entries support;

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
    sweeping = false;
  }

  /** Takes a working set that was just loaded, with the start's columns among the rest. */
  void start(Start start, Pool pool) {
    this.pool = pool;
    verdict = Verdict.UNDECIDED;
    support = null;
    if (set.apply(start)) {
      holding = Holding.POINT;
    } else {
      holding = start.basis() == null ? Holding.COLD_BASIS : Holding.BASIS;
    }
    recorder.reached(holding == Holding.COLD_BASIS ? Double.NaN : objective());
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

  /** The logicals of a dual's rows, or of mixed ones, are none of the caller's rows. */
  void keepRowsOf(boolean isDual) {
    sweeping = isDual || set.scaling().isMixed();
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
      switchover.begin(holding == Holding.POINT ? t.objective() : Double.NaN);
      do {
        verdict = skeleton.run(holding == Holding.POINT, switchover);
        holding = skeleton.hasPoint() ? Holding.POINT : holding;
      } while (verdict != Verdict.UNDECIDED && pool.refine(verdict));
      support = skeleton.support();
      if (holding != Holding.POINT && verdict == Verdict.UNDECIDED && skeleton.offerColumns()) {
        holding = Holding.MARKED_COLUMNS;
      }
      if (Double.isNaN(switchover.objective())) {
        recorder.reached(holding == Holding.POINT ? t.objective() : Double.NaN);
      }
      switchover.end(verdict);
    }
    recorder.switched(Objects.requireNonNull(switchover.reason()));
  }

  void crossover() {
    if (holding == Holding.MARKED_COLUMNS) {
      recorder.enter(
          Stage.CROSSOVER, "no point to start from, so the skeleton's columns are the basis");
      holding = crossover.crash() ? Holding.COLD_BASIS : holding;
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
    holding = crossover.run(support) ? Holding.BASIS : holding;
    support = null;
    recorder.reached(objective());
  }

  void simplex() {
    verdict = Verdict.UNDECIDED;
    if (control.proceed()) {
      recorder.enter(Stage.SIMPLEX, "");
      pivot();
    }
  }

  /** Goes on from the last claim in extended precision. This is the verify stage's work. */
  void refine() {
    if (holding == Holding.POINT) {
      reachVertex();
    }
    t.refine();
    pivot();
  }

  private void pivot() {
    pivotAndSift();
    if (sweeping && verdict == Verdict.OPTIMAL && sweep.run()) {
      t.computePrimal();
      pivotAndSift();
    }
    recorder.reached(t.feasibleObjective());
  }

  private void pivotAndSift() {
    Simplex.Rule rule =
        switch (settings.pricing()) {
          case AUTO -> Simplex.Rule.AUTO;
          case DANTZIG -> Simplex.Rule.DANTZIG;
          case STEEPEST_EDGE -> Simplex.Rule.STEEPEST_EDGE;
        };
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
      round = simplex.solve(rule, cold);
      idleRounds = control.iterations() == before ? idleRounds + 1 : 0;
    } while (round != Verdict.UNDECIDED && idleRounds <= MAX_IDLE_ROUNDS && pool.refine(round));
    verdict = round;
  }

  /** Writes the present claim about the loaded program, and returns whether there is one. */
  boolean read(ProgramData program, Answer into) {
    if (holding == Holding.NOTHING) {
      into.reset(program.rows());
    } else if (holding == Holding.BASIS && t.isFactored() && control.hasTime()) {
      reading.read(program, verdict, pool, into);
    } else {
      set.read(verdict, holding == Holding.BASIS, into);
      pool.complete(into.point);
    }
    return holding != Holding.NOTHING;
  }

  /** The objective of the present point, or NaN if that is not feasible. */
  double objective() {
    return holding == Holding.POINT ? t.objective() : t.feasibleObjective();
  }
}
