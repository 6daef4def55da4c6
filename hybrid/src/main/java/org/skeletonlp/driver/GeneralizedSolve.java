package org.skeletonlp.driver;

import java.util.Objects;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Findings;
import org.skeletonlp.judge.Verifier;
import org.skeletonlp.method.Verdict;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;
import org.skeletonlp.pool.SourcePool;
import org.skeletonlp.pool.Start;
import org.skeletonlp.transform.scaling.Scaling;

/**
 * One solve of a generalized program. Its certificate has two parts: the verifier checks the
 * columns that were found, and the sources' last answer vouches for the others.
 */
final class GeneralizedSolve {
  private static final int MAX_POLISHES = 2;

  /** Nearly parallel columns are the rule here, so an error up to this is not worth polishing. */
  private static final double GOOD = 1e-10;

  private final Stages stages;
  private final Verifier verifier;
  private final GeneralizedProgram program;
  private final SourcePool pool;
  private Checked best = new Checked();
  private boolean done;

  GeneralizedSolve(Stages stages, Verifier verifier, GeneralizedProgram program) {
    this.stages = stages;
    this.verifier = verifier;
    this.program = program;
    pool = new SourcePool(stages.set, stages.control, stages.settings.kernel(), program);
    best.findings.clear();
  }

  GeneralizedSolution solve() {
    stages.switchover.plan(stages.settings.policy(), program.rows(), Long.MAX_VALUE);
    load(pool.seed(stages.settings.sifting()), true);
    stages.run();
    verifyAndPolish();
    // By now the columns that matter are known, so they give better scales than the seeds did.
    for (int retry = 0; retry < 2 && !best.findings.isAcceptable(); retry++) {
      if (stages.control.proceed()) {
        stages.recorder.note(
            Stage.VERIFY, "the first answer fell short, so the solve was repeated");
        load(Start.COLD, retry == 0);
        stages.simplex();
        verifyAndPolish();
      }
    }
    if (!best.findings.isAcceptable() && pool.hasIncumbent() && pool.bound().dual() == null) {
      tryIncumbentAsRay();
    }
    best.answer.status = stages.status(best);
    stages.recorder.reached(GeneralizedAnswer.objective(best));
    stages.end();
    return new GeneralizedAnswer(program, pool, best, stages.recorder.profile().copy());
  }

  private void load(Start start, boolean mayMix) {
    stages.recorder.enter(Stage.PREPARE);
    ProgramData found = pool.found().program();
    boolean scaled = stages.settings.scaling();
    stages
        .set
        .scaling()
        .choose(found, scaled ? Scaling.Effort.THOROUGH : Scaling.Effort.NONE, mayMix);
    stages.set.beginDense(stages.settings.kernel(), found);
    for (int j = 0; j < found.columns(); j++) {
      stages.set.add(found, j);
    }
    stages.start(start, pool);
  }

  private void verifyAndPolish() {
    boolean tooTight = verify();
    for (int k = 0; k < MAX_POLISHES && !done && stages.control.proceed(); k++) {
      stages.polish(tooTight);
      tooTight = verify();
    }
  }

  /** Keeps the best answer so far, and returns whether the tolerances were too tight. */
  private boolean verify() {
    Checked checked = new Checked();
    stages.verify(verifier, pool.found().program(), checked);
    boolean vouched =
        pool.isSettled()
            || (checked.answer.status == Status.OPTIMAL && pool.proves(checked.findings.objective));
    // Sources round their columns, so a slight margin may be of that rounding's making.
    if (!vouched || stages.mayHideRow(checked) || checked.findings.slight) {
      checked.findings.error = Double.POSITIVE_INFINITY;
    }
    done = checked.findings.error <= GOOD && !pool.isCoarse();
    boolean tooTight = checked.findings.slight || stages.verdict() == Verdict.UNDECIDED;
    if (!checked.findings.isAcceptable() && pool.hasIncumbent() && pool.bound().dual() != null) {
      checked = checkIncumbent();
      done = checked.findings.isAcceptable();
    }
    boolean closer =
        checked.findings.isAcceptable()
            && checked.answer.status == Status.OPTIMAL
            && checked.findings.objective < best.findings.objective;
    if (done || closer || checked.findings.isBetterThan(best.findings)) {
      best = checked;
    }
    return tooTight;
  }

  private void tryIncumbentAsRay() {
    Checked checked = new Checked();
    pool.incumbent().readAsRay(program.rows(), checked.answer);
    verifier.checkAgain(
        stages.settings.kernel(), pool.found().program(), checked.answer, checked.findings);
    best = checked.findings.isAcceptable() ? checked : best;
  }

  /** The incumbent has no basis to price, so its proof is the lower bound. */
  private Checked checkIncumbent() {
    Checked checked = new Checked();
    checked.answer.copyOf(pool.incumbent().answer(), program.rows());
    checked.answer.dual = Objects.requireNonNull(pool.bound().dual()).clone();
    Findings findings = checked.findings;
    verifier.checkAgain(stages.settings.kernel(), pool.found().program(), checked.answer, findings);
    boolean proved =
        pool.proves(findings.objective)
            && Double.isFinite(findings.error)
            && !stages.mayHideRow(checked);
    findings.error = proved ? Findings.ACCEPTABLE : Double.POSITIVE_INFINITY;
    return checked;
  }
}
