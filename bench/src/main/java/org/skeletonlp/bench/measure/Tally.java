package org.skeletonlp.bench.measure;

import java.util.List;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.Verdict;
import org.skeletonlp.model.Status;

/** Judges every timed answer, without allocating, and keeps the worst verdict and error. */
final class Tally {
  /** Our own answers are held to this, relative to the optimum. */
  static final double STRICT = 1e-7;

  /** Peers work to absolute tolerances of about 1e-7, which the optimum may magnify. */
  static final double LENIENT = 1e-6;

  private final Answer[] right;
  private final double tolerance;
  private Verdict worst = Verdict.RIGHT;
  private double error;

  Tally(List<Answer> right, double tolerance) {
    this.right = right.toArray(Answer[]::new);
    this.tolerance = tolerance;
  }

  void judge(int instance, Status status, double objective) {
    record(right[instance].judge(status, objective, tolerance));
    if (status == Status.OPTIMAL) {
      error = Math.max(error, right[instance].errorOf(objective));
    }
  }

  void record(Verdict verdict) {
    if (verdict.compareTo(worst) > 0) {
      worst = verdict;
    }
  }

  boolean allRight() {
    return worst == Verdict.RIGHT;
  }

  void publish() {
    Findings.note(worst.label(), 1);
    Findings.note(Findings.ERROR, error);
  }
}
