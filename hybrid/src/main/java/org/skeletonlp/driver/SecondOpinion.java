package org.skeletonlp.driver;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Verifier;
import org.skeletonlp.model.Stage;
import org.skeletonlp.transform.presolve.Dust;
import org.skeletonlp.transform.presolve.Penalties;

/**
 * Dust and penalties distort the units in which an answer is found and checked, so that a wrong one
 * can pass. A program that shows signs of either is solved again without them, and that answer is
 * preferred if its certificate holds for the program as it was given.
 */
final class SecondOpinion {
  /** In a matrix with more entries, the few that are dust have no say in the scaling. */
  private static final long MAX_DUSTY_ENTRIES = 1 << 20;

  private final Stages stages;
  private final Verifier verifier;
  private final Function<ProgramData, Checked> solver;

  SecondOpinion(Stages stages, Verifier verifier, Function<ProgramData, Checked> solver) {
    this.stages = stages;
    this.verifier = verifier;
    this.solver = solver;
  }

  /** Returns the answer to trust, given the one that has just been found. */
  Checked review(ProgramData program, Checked first) {
    boolean failed = !first.findings.isAcceptable();
    boolean dusty =
        stages.set.scaling().mayHaveDust()
            && (failed || program.matrix().entries() <= MAX_DUSTY_ENTRIES);
    if (!(dusty || hasPenalties(program, first)) || !stages.control.proceed()) {
      return first;
    }
    Checked best = copy(first, program);
    ProgramData clean = dusty ? Dust.without(program) : null;
    Checked second = clean == null ? null : solveInstead(clean, program, "dust");
    best = second != null && second.findings.isAcceptable() ? second : best;
    if (hasPenalties(program, best)) {
      second = withoutPenalties(program, best);
      best = second == null ? best : second;
    }
    if (stages.control.halt() != null && best != second) {
      best.findings.error = Double.POSITIVE_INFINITY;
    }
    return best;
  }

  private static boolean hasPenalties(ProgramData program, Checked checked) {
    return (checked.findings.swamped || !checked.findings.isAcceptable())
        && Penalties.any(program, Penalties.firstLimit(program, checked.answer.point));
  }

  private @Nullable Checked withoutPenalties(ProgramData program, Checked first) {
    double limit = Penalties.firstLimit(program, first.answer.point);
    long entries = -1;
    for (;
        stages.control.halt() == null && Penalties.any(program, limit);
        limit *= Penalties.RATIO) {
      ProgramData simpler = Penalties.without(program, limit);
      if (simpler.matrix().entries() > entries) {
        entries = simpler.matrix().entries();
        Checked second = solveInstead(simpler, program, "penalties");
        if (second.findings.isAcceptable()) {
          return second;
        }
      }
    }
    return null;
  }

  private Checked solveInstead(ProgramData simpler, ProgramData program, String what) {
    Checked second = copy(solver.apply(simpler), program);
    stages.recorder.note(Stage.VERIFY, "the solve was repeated without the model's " + what);
    if (second.findings.isAcceptable()) {
      verifier.checkAgain(stages.settings.kernel(), program, second.answer, second.findings);
    }
    return second;
  }

  private static Checked copy(Checked checked, ProgramData program) {
    Checked copy = new Checked();
    copy.copyOf(checked, program.rows());
    return copy;
  }
}
