package org.skeletonlp.driver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Verifier;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;
import org.skeletonlp.pool.Start;
import org.skeletonlp.transform.dual.Dualization;
import org.skeletonlp.transform.scaling.Scaling;

/** Solves a tall program through its wide dual, and checks the answer on the program itself. */
final class TallSolve {
  private final Stages stages;
  private final DirectSolve direct;
  private final Verifier verifier;

  TallSolve(Stages stages, DirectSolve direct, Verifier verifier) {
    this.stages = stages;
    this.direct = direct;
    this.verifier = verifier;
  }

  Checked solve(ProgramData program, Start start) {
    stages.recorder.note(Stage.PREPARE, "a tall problem, solved through its dual");
    stages.recorder.orient(-program.objective().sign());
    Checked checked = new Checked();
    solveDual(Dualization.of(program), start.basis(), checked.answer);
    stages.recorder.orient(1);
    check(program, checked);
    if (checked.findings.isAcceptable() || !stages.control.proceed()) {
      return checked;
    }
    Checked again = direct.solve(program, Start.COLD, Route.SPARSE);
    return again.findings.isBetterThan(checked.findings) ? again : checked;
  }

  private void solveDual(Dualization dualization, @Nullable Basis basis, Answer into) {
    ProgramData dual = dualization.dual();
    Start start = basis == null ? Start.COLD : Start.of(dualization.toDual(basis), dual);
    Answer answer = direct.solve(dual, start, Route.DENSE).answer;
    if (answer.status == Status.INFEASIBLE) {
      Answer infeasible = new Answer();
      infeasible.copyOf(answer, dual.rows());
      answer = direct.solve(dualization.feasibilityDual(), Start.COLD, Route.DENSE).answer;
      if (answer.status == Status.OPTIMAL) {
        dualization.restoreUnbounded(infeasible, answer, into);
        return;
      }
    }
    Basis vertex = answer.status == Status.OPTIMAL ? dualization.vertexStart(answer) : null;
    if (vertex != null) {
      answer = direct.solve(dual, Start.of(vertex, dual), Route.DENSE).answer;
    }
    dualization.restore(answer, into);
  }

  /** The dual's scaling gives each variable a unit, and those give each row one. */
  private void check(ProgramData program, Checked checked) {
    Scaling scaling = stages.set.scaling();
    double[] rowUnit = new double[program.rows()];
    double[] unused = new double[program.rows()];
    for (int j = 0; j < program.columns(); j++) {
      double unit = scaling.objectiveUnit() * scaling.rowScale(j) / program.columns();
      program.matrix().accumulate(j, unit, unused, rowUnit);
    }
    Arrays.setAll(rowUnit, i -> rowUnit[i] > 0 ? rowUnit[i] : 1);
    verifier.check(
        stages.settings.kernel(),
        program,
        checked.answer,
        rowUnit,
        scaling.objectiveUnit(),
        checked.findings);
  }
}
