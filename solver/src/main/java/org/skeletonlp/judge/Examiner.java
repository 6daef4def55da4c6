package org.skeletonlp.judge;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.BorrowedMatrix;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Tolerance;

/**
 * Examines one claim in floating point. A certificate is <i>sound</i> if it is exact for data
 * within {@link Tolerance#DATA} of the caller's. A sound one is accepted if nothing suggests that
 * so small a difference matters, and otherwise needs an exact proof.
 */
final class Examiner {
  /** A point far out makes every row's terms large, so they count only up to this many times. */
  private static final double MAX_OWN_TERMS = 1e3;

  final RowCheck rows = new RowCheck();
  final ColumnCheck columns = new ColumnCheck();
  final Conditioning conditioning = new Conditioning();

  private final Entries origin = new Entries();
  private final Sum sum = new Sum();

  /** The duals as those of a minimisation, and those of them that are not zero. */
  private double[] y = new double[0];

  private final Entries held = new Entries();

  /**
   * Duals whose sign no bound supports are set to zero first.
   *
   * @param atLeisure whether there is time to price a claim that has no verdict
   */
  void examine(Kernel kernel, ProgramData program, Answer claim, boolean atLeisure, Findings into) {
    boolean priced = claim.verdict != Verdict.UNBOUNDED;
    if (priced) {
      takeDuals(
          program, claim, claim.verdict == Verdict.INFEASIBLE ? 1 : program.objective().sign());
    }
    examinePoint(program, claim.point, priced ? y : null, into);
    switch (claim.verdict) {
      case OPTIMAL -> examineOptimum(kernel, program, claim, into);
      case INFEASIBLE -> examineFarkas(kernel, program, claim, into);
      case UNBOUNDED -> examineRay(program, claim, into);
      case UNDECIDED -> {
        if (atLeisure) {
          examineOptimum(kernel, program, claim, into);
          into.reject();
        }
      }
    }
  }

  void examinePoint(ProgramData program, Entries point, double @Nullable [] duals, Findings into) {
    rows.run(program, point, false, duals);
    into.clear();
    into.pointError = rows.faults.error;
    into.primalResidual = rows.faults.residual;
    into.cost = program.objective().sign() * rows.cost.value();
    into.costTerms = rows.cost.size();
    if (into.isFeasible()) {
      into.objective = rows.cost.value() + program.objectiveConstant();
    }
  }

  private void examineOptimum(Kernel kernel, ProgramData program, Answer claim, Findings into) {
    double terms = into.costTerms;
    columns.run(
        kernel,
        program,
        program.objective().sign(),
        y,
        held,
        claim.point,
        Tolerance.CLOSED_GAP * terms);
    Sum gap = columns.gap;
    double weighedTerms = 0;
    // The part of the gap that rounded data cannot explain. Each row answers only for itself.
    double open = columns.open;
    for (int k = 0; k < held.count; k++) {
      int i = held.index[k];
      double bound = supportingBound(program, i);
      double slack = rows.slack(i, bound);
      gap.add(y[i], slack);
      double excess = Math.abs(slack) - Tolerance.DATA * rows.terms(i, bound);
      open += excess <= 0 ? 0 : Math.abs(y[i]) * excess;
      weighedTerms += Math.abs(y[i]) * rows.terms(i, 0);
    }
    into.dualResidual = columns.faults.residual;
    into.gap = Math.abs(gap.value());

    // To first order, the gap's terms bound the optimum's error.
    double error = Math.max(rows.faults.error, columns.faults.error);
    double estimate = gap.size() + Tolerance.UNIT_ROUNDOFF * weighedTerms;
    boolean exact = error == 0 && gap.size() == 0;
    boolean clear = terms == 0 ? !columns.swamped : estimate <= Tolerance.CLEAR * terms;
    boolean sound =
        error <= Tolerance.DATA && Faults.isInRange(rows.cost) && Double.isFinite(estimate);
    into.stands = sound && (columns.swamped ? gap.size() : open) <= Tolerance.OPTIMUM * terms;
    if (sound && open <= Tolerance.CLEAR * terms) {
      conclude(exact || (clear && !columns.faults.swallowed && isFirm(program, claim)), into);
    }
  }

  /** A swallowed term may break its row, unless the basic variables have room to mend that. */
  private boolean isFirm(ProgramData program, Answer claim) {
    return !conditioning.isPoor(program, claim)
        && (!rows.faults.swallowed || conditioning.canMend(program, claim, rows));
  }

  private void examineFarkas(Kernel kernel, ProgramData program, Answer claim, Findings into) {
    columns.run(kernel, program, 0, y, held, origin, 0);
    Sum margin = sum.clear().add(columns.gap.value(), -1);
    double ownTerms = 0;
    for (int k = 0; k < held.count; k++) {
      int i = held.index[k];
      margin.add(y[i], supportingBound(program, i));
      ownTerms += Math.abs(y[i]) * rows.terms(i, supportingBound(program, i));
    }
    double terms = margin.size() + columns.boundTerms;
    into.dualResidual = columns.faults.residual;
    into.infeasibility =
        margin.value() > 0 ? margin.value() / Math.min(ownTerms, MAX_OWN_TERMS * terms) : 0;
    if (into.pointError > 0) {
      weighMargin(program, claim, margin.value(), terms, columns.faults, into);
    }
  }

  private void examineRay(ProgramData program, Answer claim, Findings into) {
    if (program.matrix() instanceof BorrowedMatrix borrowed) {
      borrowed.checkAll();
    }
    boolean pointSwallowed = rows.faults.swallowed && into.pointError > 0;
    rows.run(program, claim.ray, true, null);
    double gain = -program.objective().sign() * rows.cost.value();
    weighMargin(program, claim, gain, rows.cost.size(), rows.faults, into);
    into.stands &= into.pointError <= Tolerance.DATA;
    if (into.doubt == Doubt.UNSOUND) {
      return;
    }
    if (into.pointError > Tolerance.DATA) {
      into.doubt = into.isFeasible() ? Doubt.UNSOUND : Doubt.NO_POINT;
    } else if (pointSwallowed) {
      into.doubt = Doubt.NEEDS_PROOF;
    }
  }

  /** A Farkas vector or a ray must win by more than the rounding of its margin. */
  private void weighMargin(
      ProgramData program,
      Answer claim,
      double margin,
      double terms,
      Faults faults,
      Findings into) {
    if (!(margin > 4 * Tolerance.UNIT_ROUNDOFF * terms && terms >= Tolerance.UNDERFLOW)) {
      return;
    }
    if (faults.error <= Tolerance.DATA) {
      into.stands = true;
      boolean clear = margin > Tolerance.CLEAR * terms && !faults.swallowed;
      conclude(faults.error == 0 || (clear && !conditioning.isPoor(program, claim)), into);
    }
  }

  private static void conclude(boolean settled, Findings ofSoundCertificate) {
    if (settled) {
      ofSoundCertificate.accept();
    } else {
      ofSoundCertificate.doubt = Doubt.NEEDS_PROOF;
    }
  }

  /** Copies the duals as those of a minimisation. */
  private void takeDuals(ProgramData program, Answer claim, double sign) {
    for (int k = 0; k < held.count; k++) {
      y[held.index[k]] = 0;
    }
    held.clear();
    y = y.length < program.rows() ? new double[program.rows()] : y;
    for (int i = 0, end = program.rows(); i < end; i++) {
      if (Double.doubleToRawLongBits(claim.dual[i]) == 0) {
        continue;
      }
      y[i] = sign * claim.dual[i];
      if (y[i] == 0 || Double.isInfinite(supportingBound(program, i))) {
        y[i] = claim.dual[i] = 0;
      } else {
        held.add(i, y[i]);
      }
    }
  }

  private double supportingBound(ProgramData program, int row) {
    return y[row] > 0 ? program.rowBounds().lower(row) : program.rowBounds().upper(row);
  }
}
