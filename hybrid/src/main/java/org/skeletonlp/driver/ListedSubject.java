package org.skeletonlp.driver;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.judge.Doubt;
import org.skeletonlp.judge.Judge;
import org.skeletonlp.judge.Ruling;
import org.skeletonlp.method.exact.ExactSimplex;
import org.skeletonlp.model.Stage;
import org.skeletonlp.transform.FarBounds;
import org.skeletonlp.transform.Transforms;
import org.skeletonlp.transform.WithoutCosts;
import org.skeletonlp.transform.dual.Dualization;

/** The attempts on a program whose columns are listed. Reusable. */
final class ListedSubject implements Subject {
  /** With no more rows than this, or no more columns, exact work is always affordable. */
  private static final int ALWAYS_PROVED = 64;

  /** Budgets for exact work, in about nanoseconds. */
  private static final long BRIEF = 25_000_000L;

  private static final long PATIENT = 2_000_000_000L;
  private static final long LAST_RESORT = 30_000_000_000L;

  final Judge judge;
  private final Stages stages;
  private final Loader loader;
  private final Dualization dualization;
  private final FarBounds farBounds = new FarBounds();
  private final Transforms transforms = new Transforms();
  private final Answer found = new Answer();
  private Answer claim = found;
  private Start start = Start.COLD;
  private Route route = Route.DENSE;

  /** Bounds of this size or more are left out. */
  private double farLimit;

  private boolean proving;
  private boolean proved;
  private boolean overstepped;

  ListedSubject(Stages stages) {
    this.stages = stages;
    loader = new Loader(stages);
    dualization = new Dualization(stages.control);
    judge = new Judge(stages.control::hasTime);
  }

  void open(ProgramData program, Start from) {
    Settings settings = stages.settings;
    ExactProgram exact =
        switch (settings.exactness()) {
          case OFF -> null;
          case DECIMAL -> ExactProgram.decimal(program);
          case BINARY -> ExactProgram.binary(program);
        };
    judge.open(settings.kernel(), program, settings.feasibilityTolerance(), exact);
    start = from;
    farLimit = FarBounds.firstLimit(program);
    proved = false;
  }

  @Override
  public void work(Attempt attempt) {
    proving = attempt == Attempt.EXACT;
    switch (attempt) {
      case USUAL, MORE_BOUNDS, WIDENED, POINT_FOR_RAY -> {
        prepare(attempt);
        stages.run();
      }
      case REFINED -> refine();
      case RESCALED -> {
        prepare(attempt);
        stages.simplex();
      }
      case EXACT -> prove();
    }
  }

  /** The prepare stage: restates the program, and loads it. */
  void prepare(Attempt attempt) {
    stages.unload();
    restate(attempt == Attempt.RESCALED || attempt == Attempt.POINT_FOR_RAY ? Start.COLD : start);
    if (attempt == Attempt.POINT_FOR_RAY) {
      transforms.push(new WithoutCosts(transforms.inner(), claim.ray));
    }
    route = Route.of(transforms.inner());
    if (route == Route.TALL) {
      stages.recorder.note(Stage.PREPARE, "a tall problem, solved through its dual");
      transforms.push(dualization.of(transforms.inner()));
    }
    loader.load(transforms, route, attempt);
  }

  /** Only a factored basis can be refined, so a full tableau hands its claim over first. */
  private void refine() {
    if (stages.isFull()) {
      ProgramData program = transforms.inner();
      transforms.restart(
          found.hasBasis
              ? Start.of(found, program)
              : Start.of(found.point.scatter(new double[program.columns()])));
      stages.unload();
      loader.load(transforms, route, Attempt.REFINED);
      stages.recorder.enter(Stage.VERIFY);
    }
    stages.refine();
  }

  private void restate(Start from) {
    transforms.begin(judge.program(), from);
    if (farLimit < Double.POSITIVE_INFINITY) {
      transforms.push(farBounds.of(judge.program(), farLimit));
    }
  }

  private void prove() {
    restate(Start.COLD);
    ProgramData program = transforms.inner();

    proved = true;
    found.reset(program.rows());
    ExactAnswer exact =
        ExactSimplex.solve(
            stages.settings.kernel(),
            judge.exactProgram().relaxedTo(program),
            judge.bestClaim(),
            stages.control,
            budget(program));
    if (exact != null) {
      exact.round(found);
      found.exact = exact;
    }
  }

  /** A claim that stands keeps the promise already. */
  private long budget(ProgramData program) {
    if (stages.settings.exactness() != Exactness.OFF) {
      return Long.MAX_VALUE;
    }
    boolean small = Math.min(program.rows(), program.columns()) <= ALWAYS_PROVED;
    if (!judge.hasStandingClaim()) {
      return small ? Long.MAX_VALUE : LAST_RESORT;
    }
    return small ? PATIENT : BRIEF;
  }

  @Override
  public Doubt submit() {
    if (proving || stages.read(transforms.inner(), found)) {
      claim = transforms.undo(found);
    } else {
      found.reset(judge.program().rows());
      claim = found;
    }
    Doubt doubt = judge.hear(claim);
    // An exact point may overstep a bound by less than doubles show.
    boolean lost = claim.verdict == Verdict.UNDECIDED || (proving && doubt != Doubt.NONE);
    overstepped = found.verdict != Verdict.UNDECIDED && lost;
    return doubt;
  }

  @Override
  public boolean hasStandingClaim() {
    return judge.hasStandingClaim();
  }

  @Override
  public boolean restoreBounds() {
    if (!overstepped || farLimit == Double.POSITIVE_INFINITY) {
      return false;
    }
    farLimit = FarBounds.nextLimit(judge.program(), farLimit);
    goOnFrom(claim);
    return true;
  }

  @Override
  public boolean widenRows() {
    if (!judge.widen()) {
      return false;
    }
    goOnFrom(judge.bestClaim());
    return true;
  }

  private void goOnFrom(Answer answer) {
    start = Start.of(answer, judge.program());
    proved = false;
  }

  @Override
  public boolean mayProve() {
    return !proved;
  }

  /** Ends the case, and lets go of the caller's program. */
  Ruling close() {
    loader.release();
    dualization.release();
    transforms.begin(ProgramData.EMPTY, Start.COLD);
    start = Start.COLD;
    return judge.rule(stages.control.halt());
  }

  /** Scales this matrix only once, however many programs share it. */
  void remember(Matrix matrix) {
    loader.remember(matrix);
  }

  /** Lets go of what it keeps for the same program's next solve, and says if it is small. */
  boolean release() {
    farBounds.release();
    return farBounds.isLight() && judge.isLight() && dualization.isLight() && loader.isLight();
  }
}
