package org.skeletonlp.driver;

import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.judge.Doubt;
import org.skeletonlp.judge.Ruling;
import org.skeletonlp.judge.SourceJudge;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.exact.ExactSimplex;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Sense;
import org.skeletonlp.pool.SourcePool;
import org.skeletonlp.transform.scaling.Scaling;

/** The attempts on one generalized program. Each works on the columns that are known by then. */
final class SourcedSubject implements Subject {
  /** Exact column generation gains a few digits a round, or it is not going to succeed. */
  private static final int MAX_EXACT_ROUNDS = 40;

  /** The work of one such round, in about nanoseconds. */
  private static final long EXACT_WORK = 100_000_000L;

  private final Stages stages;
  private final GeneralizedProgram program;
  private final SourcePool pool;
  private final SourceJudge judge;
  private Answer claim = new Answer();
  private boolean proving;
  private int exactRoundsLeft = MAX_EXACT_ROUNDS;

  SourcedSubject(Stages stages, GeneralizedProgram program) {
    this.stages = stages;
    this.program = program;
    Kernel kernel = stages.settings.kernel();
    judge = new SourceJudge(kernel, program, stages.control::hasTime);
    pool = new SourcePool(stages.revised.set, stages.control, kernel, program, judge.oracles());
  }

  @Override
  public void work(Attempt attempt) {
    proving = attempt == Attempt.EXACT;
    switch (attempt) {
      case REFINED -> stages.refine();
      case RESCALED -> {
        // By now the columns that matter are known, so they give better scales than the seeds did.
        load(Start.COLD);
        stages.simplex();
      }
      case EXACT -> prove();
      default -> {
        stages.switchover.plan(stages.settings.policy(), program.rows(), Long.MAX_VALUE);
        load(pool.seed(stages.settings.sifting()));
        stages.run();
      }
    }
  }

  private void load(Start start) {
    stages.unload();
    ProgramData found = pool.found().program();
    Scaling.Effort effort =
        stages.settings.scaling() ? Scaling.Effort.THOROUGH : Scaling.Effort.NONE;
    stages.revised.set.scaling().choose(found, effort, true, stages.control);
    stages.revised.set.reportIn(1);
    stages.revised.set.beginDense(stages.settings.kernel(), found);
    stages.revised.set.addAll(found);
    stages.start(start, pool);
  }

  /** One round of column generation with an exact solve. */
  private void prove() {
    ExactProgram known = ExactProgram.binary(pool.found().program());
    ExactAnswer exact =
        ExactSimplex.solve(stages.settings.kernel(), known, claim, stages.control, EXACT_WORK);
    claim = new Answer();
    claim.reset(program.rows());
    if (exact != null) {
      exact.round(claim);
    }
    exactRoundsLeft = exact != null && pool.findRefuting(claim) ? exactRoundsLeft - 1 : 0;
  }

  @Override
  public Doubt submit() {
    if (!proving) {
      claim = new Answer();
      stages.read(pool.found().program(), claim);
    }
    boolean finer = judge.searchAfresh(pool.found(), claim);
    Doubt doubt = Doubt.UNSOUND;
    for (Answer candidate : pool.claims(claim)) {
      doubt = doubt == Doubt.NONE ? doubt : judge.hear(pool.found(), candidate);
    }
    if (finer && doubt != Doubt.NONE) {
      pool.recheckBound();
    }
    return doubt;
  }

  @Override
  public boolean hasStandingClaim() {
    return judge.hasCloseClaim();
  }

  /** Sources round their columns, so exact work cannot improve on a claim that stands. */
  @Override
  public boolean mayProve() {
    return exactRoundsLeft > 0 && !judge.hasCloseClaim();
  }

  GeneralizedSolution close() {
    Ruling ruling = judge.rule(stages.control.halt());
    Profile profile = stages.end(ruling.objective(Sense.MINIMIZE)).copy();
    return new GeneralizedAnswer(program, pool.found(), ruling, judge.lowerBound(), profile);
  }
}
