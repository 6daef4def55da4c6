package org.skeletonlp.judge;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.Halt;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;

/** Hears the claims about a listed program, keeps the best, and gives the status. Reusable. */
public final class Judge {
  private final Examiner examiner = new Examiner();
  private final Findings latest = new Findings();
  private final Ruling best = new Ruling();
  private final BooleanSupplier proceed;
  private Kernel kernel = Kernels.plain();
  private ProgramData caller = ProgramData.EMPTY;

  /** What claims are about: the caller's program, or that with some rows widened. */
  private ProgramData program = ProgramData.EMPTY;

  private double tolerance;
  private @Nullable ExactProgram demanded;

  /** Null until a slight conflict is met. */
  private @Nullable Widening widening;

  /** The supplier says whether there is still time. */
  public Judge(BooleanSupplier proceed) {
    this.proceed = proceed;
  }

  /**
   * Opens a case. Crossed bounds decide it at once.
   *
   * @param feasibilityTolerance the share of a row's terms by which a program may be infeasible
   * @param exact the program in rationals if only an exact proof will do, and otherwise null
   */
  public void open(
      Kernel kernel, ProgramData given, double feasibilityTolerance, @Nullable ExactProgram exact) {
    this.kernel = kernel;
    caller = program = given;
    tolerance = feasibilityTolerance;
    demanded = exact;
    widening = null;
    best.clear(given.rows());
    if (given.bounds().anyCrossed() || given.rowBounds().anyCrossed()) {
      best.answer().verdict = Verdict.INFEASIBLE;
      best.answer().exact = exact == null ? null : ExactAnswer.ofCrossedBounds(exact);
      best.findings.accept();
    }
  }

  /** The program that the next claim must be about. */
  public ProgramData program() {
    return program;
  }

  /** That program in rationals, as the judge reads it. */
  public ExactProgram exactProgram() {
    return demanded != null ? demanded : ExactProgram.binary(program);
  }

  /** An accepted claim is not copied, and must stay as it is until the next case. */
  public Doubt hear(Answer claim) {
    examiner.examine(
        kernel,
        program,
        claim,
        claim.verdict != Verdict.UNDECIDED || proceed.getAsBoolean(),
        latest);
    ExactAnswer exact = claim.exact;
    if (exact != null) {
      hearProof(claim, exact);
    } else if (isRefuted(claim.verdict, latest, best.findings)) {
      latest.reject();
    } else if (demanded != null && latest.doubt != Doubt.UNSOUND) {
      latest.doubt = Doubt.NEEDS_PROOF;
    }
    if (isRefuted(best.answer().verdict, best.findings, latest)) {
      best.findings.reject();
    }
    boolean infeasibleStands = claim.verdict == Verdict.INFEASIBLE && latest.stands;
    if (infeasibleStands && demanded == null && hasStandingPoint()) {
      // That point shows the program to be infeasible by less than may count as feasible.
      best.findings.doubt = latest.doubt;
    } else if (isBetter()) {
      best.take(claim, latest, program.rows());
    }
    return latest.doubt;
  }

  private void hearProof(Answer claim, ExactAnswer exact) {
    if (exact.verdict() == claim.verdict
        && ExactCheck.holds(kernel, exactProgram(), exact, proceed)) {
      latest.accept();
      latest.objective =
          claim.verdict == Verdict.OPTIMAL ? exact.objective().doubleValue() : Double.NaN;
    } else {
      latest.reject();
    }
  }

  /** No verdict stands against a known point. */
  private static boolean isRefuted(Verdict verdict, Findings ofClaim, Findings ofPoint) {
    return verdict == Verdict.OPTIMAL
        ? ofPoint.beats(ofClaim)
        : verdict == Verdict.INFEASIBLE && ofPoint.pointError == 0;
  }

  private boolean hasStandingPoint() {
    return best.findings.stands && best.answer().verdict != Verdict.INFEASIBLE;
  }

  private boolean isBetter() {
    Findings known = best.findings;
    if (latest.doubt == Doubt.NONE || latest.stands != known.stands) {
      return latest.stands;
    }
    if (latest.stands || !known.isFeasible()) {
      return true;
    }
    return latest.isFeasible() && latest.cost <= known.cost;
  }

  /** The doubt about the best claim so far. */
  public Doubt doubt() {
    return best.findings.doubt;
  }

  /** Whether some claim would stand if nothing better came. */
  public boolean hasStandingClaim() {
    return best.findings.stands;
  }

  /** The claim that is the most worth going on from. */
  public Answer bestClaim() {
    return best.answer();
  }

  /**
   * If the program is infeasible by so little that it may count as feasible, moves its rows and
   * opens the case anew. The proof stands unless that leads to a point within the tolerance.
   */
  public boolean widen() {
    double infeasibility = best.findings.infeasibility;
    boolean slight = infeasibility <= tolerance;
    boolean pointOfWiderRows = widening != null && hasStandingPoint();
    if (demanded != null || !best.findings.stands || !(slight || pointOfWiderRows)) {
      return false;
    }
    if (widening == null) {
      widening = new Widening(caller, tolerance, best.copy(caller.rows()));
    }
    Widening wider = widening;
    Answer claim = best.answer();
    examiner.examinePoint(program, claim.point, null, latest);
    RowCheck rows = examiner.rows;
    if (!(slight ? wider.end(claim.dual, rows, infeasibility) : wider.takeBack(rows))) {
      return false;
    }
    program = wider.program();
    best.keep(caller.rows());
    best.findings.clear();
    return true;
  }

  /** Closes the case. The ruling is a view that the next one overwrites. */
  public Ruling rule(@Nullable Halt halt) {
    Ruling ruling = widening == null ? best : afterWidening(widening.proof, halt);
    if (demanded != null && doubt() != Doubt.NONE) {
      ruling.findings.reject();
    }
    if (demanded == null || doubt() != Doubt.NONE) {
      ruling.answer().exact = null;
    }
    examiner.rows.release();
    caller = program = ProgramData.EMPTY;
    demanded = null;
    widening = null;
    return ruling.close(halt);
  }

  private Ruling afterWidening(Ruling proof, @Nullable Halt halt) {
    if (halt != null && doubt() != Doubt.NONE) {
      proof.findings.reject();
    }
    if (!hasStandingPoint()) {
      // A conflict of the wider rows is one of the caller's too, and may be the graver one.
      boolean graver =
          best.findings.stands && best.findings.infeasibility > proof.findings.infeasibility;
      return graver ? best : proof;
    }
    examiner.examinePoint(caller, best.answer().point, null, latest);
    best.findings.primalResidual = latest.primalResidual;
    return latest.pointError <= tolerance ? best : proof;
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return examiner.columns.isLight() && examiner.rows.isLight();
  }
}
