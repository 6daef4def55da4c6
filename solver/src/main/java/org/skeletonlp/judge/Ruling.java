package org.skeletonlp.judge;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.Halt;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Status;

/** A status, with the answer that it belongs to and the judge's own figures for that. */
public final class Ruling {
  final Findings findings = new Findings();
  private final Answer own = new Answer();
  private Answer answer = own;
  private Status status = Status.IMPRECISE;

  /** Forgets everything, for a program with this many rows. */
  void clear(int rows) {
    findings.clear();
    own.reset(rows);
    answer = own;
  }

  /** Takes a claim. An accepted one ends the solve, so only others need a copy. */
  void take(Answer claim, Findings found, int rows) {
    findings.copyOf(found);
    answer = claim;
    if (found.doubt != Doubt.NONE) {
      keep(rows);
    }
  }

  /** Makes the answer safe from later attempts. */
  void keep(int rows) {
    if (answer != own) {
      own.copyOf(answer, rows);
      answer = own;
    }
  }

  /** The one place where a status is given. A doubt that a limit left open is not overlooked. */
  Ruling close(@Nullable Halt halt) {
    if (findings.doubt == Doubt.NONE || (findings.stands && halt == null)) {
      status =
          switch (answer.verdict) {
            case OPTIMAL -> Status.OPTIMAL;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
            case UNDECIDED -> Status.IMPRECISE;
          };
    } else {
      status = undecided(halt);
    }
    return this;
  }

  /** The status of a solve in which no claim stands. */
  public static Status undecided(@Nullable Halt halt) {
    return halt == null
        ? Status.IMPRECISE
        : halt == Halt.LIMIT ? Status.LIMIT_REACHED : Status.CANCELLED;
  }

  public Ruling copy(int rows) {
    Ruling copy = new Ruling();
    copy.findings.copyOf(findings);
    copy.own.copyOf(answer, rows);
    copy.status = status;
    return copy;
  }

  public Status status() {
    return status;
  }

  /** The checked answer in rationals, if one was demanded and reached. */
  public @Nullable ExactAnswer proof() {
    return answer.exact;
  }

  public Answer answer() {
    return answer;
  }

  /** The objective in the caller's terms; NaN without a feasible point. */
  public double objective(Sense sense) {
    return switch (status) {
      case INFEASIBLE -> Double.NaN;
      case UNBOUNDED ->
          sense == Sense.MINIMIZE ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      default -> findings.objective;
    };
  }

  public Residuals residuals() {
    double primal = findings.primalResidual;
    if (status != Status.OPTIMAL && status != Status.UNBOUNDED && !findings.isFeasible()) {
      // Tiny units must not make the point look feasible.
      primal = Math.max(primal, Math.min(1, findings.pointError));
    }
    return new Residuals(primal, findings.dualResidual, findings.gap);
  }

  /** By what share of its rows' terms the Farkas vector wins; NaN unless infeasible. */
  public double infeasibility() {
    return status == Status.INFEASIBLE ? findings.infeasibility : Double.NaN;
  }
}
