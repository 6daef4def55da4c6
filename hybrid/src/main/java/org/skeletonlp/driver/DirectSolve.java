package org.skeletonlp.driver;

import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Findings;
import org.skeletonlp.judge.Verifier;
import org.skeletonlp.model.Stage;
import org.skeletonlp.pool.Start;
import org.skeletonlp.transform.scaling.Scaling;
import org.skeletonlp.transform.scaling.Scaling.Effort;

/**
 * Solves a program as it stands, until a certificate passes its check. One that falls short is
 * polished with other tolerances; if that fails too, the solve starts again in another way.
 */
final class DirectSolve {
  private static final int MAX_POLISHES = 3;
  private static final int SMALL_ROWS = 300;

  /** An error below this is worth only one polish. */
  private static final double FAIR = 1e-10;

  private final Stages stages;
  private final Loader loader;
  private final Verifier verifier;
  private Checked best = new Checked();
  private Checked latest = new Checked();
  private boolean haveBest;
  private boolean hiddenRow;

  DirectSolve(Stages stages, Verifier verifier) {
    this.stages = stages;
    this.verifier = verifier;
    loader = new Loader(stages);
  }

  /** Returns the best answer that it could find, which the next solve overwrites. */
  Checked solve(ProgramData program, Start start, Route shape) {
    Route route = prepare(program, start, shape);
    stages.run();
    verifyAndPolish(program);
    Scaling scaling = stages.set.scaling();
    boolean wasMixed = scaling.isMixed();
    if (fallsShort(program) || (scaling.isIdentity() && !best.findings.isGood())) {
      retry(program, route, !wasMixed);
    }
    if (fallsShort(program) && Route.fitsTiles(program)) {
      retry(program, route == Route.DENSE ? Route.SPARSE : Route.DENSE, false);
    }
    loader.release();
    return best;
  }

  /** Another attempt often ends on a sounder proof, which a small program can afford. */
  private boolean fallsShort(ProgramData program) {
    return !best.findings.isAcceptable() || (best.findings.frail && program.rows() <= SMALL_ROWS);
  }

  /** The prepare stage of the first attempt. Returns the route that the policy leaves. */
  Route prepare(ProgramData program, Start start, Route shape) {
    haveBest = hiddenRow = false;
    Switchover switchover = stages.switchover;
    if (start.basis() != null) {
      switchover.bypass("the simplex starts from the given basis");
    } else if (!stages.recorder.profile().switchReason().isEmpty()) {
      switchover.bypass(stages.recorder.profile().switchReason());
    } else {
      switchover.plan(stages.settings.policy(), Route.standardRows(program), program.columns());
    }
    if (shape == Route.SPARSE && switchover.isAdvisory()) {
      switchover.skip("too costly: the matrix is sparse, and the skeleton would fill it");
    }
    Route route = switchover.reason() == null ? Route.DENSE : shape;
    loader.load(program, start, route, Effort.QUICK, true);
    return route;
  }

  private void retry(ProgramData program, Route route, boolean mayMix) {
    if (stages.control.proceed()) {
      stages.recorder.note(Stage.VERIFY, "the first answer fell short, so the solve was repeated");
      loader.load(program, Start.COLD, route, Effort.THOROUGH, mayMix);
      stages.simplex();
      verifyAndPolish(program);
    }
  }

  private void verifyAndPolish(ProgramData program) {
    if (stages.set.scaling().isMixed()) {
      stages.sweepLogicals();
    }
    Findings findings = verify(program);
    for (int k = 0; needsPolish(k) && stages.control.proceed(); k++) {
      stages.polish(findings.slight);
      findings = verify(program);
    }
  }

  /**
   * Later polishes have tolerances below rounding, and may chase it for longer than the solve took.
   */
  private boolean needsPolish(int done) {
    return done == 0 ? !best.findings.isGood() : done < MAX_POLISHES && best.findings.error >= FAIR;
  }

  /** The verify stage: checks the present answer, and keeps it if it is the best so far. */
  Findings verify(ProgramData program) {
    Checked checked = latest;
    stages.verify(verifier, program, checked);
    hiddenRow |= stages.mayHideRow(checked);
    if (hiddenRow) {
      checked.findings.error = Double.POSITIVE_INFINITY;
    }
    if (!haveBest || checked.findings.isBetterThan(best.findings)) {
      latest = best;
      best = checked;
      haveBest = true;
    }
    return checked.findings;
  }
}
