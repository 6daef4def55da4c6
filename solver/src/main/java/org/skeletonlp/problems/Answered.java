package org.skeletonlp.problems;

import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Status;

/** What the answers to all ready-made problems share. */
abstract class Answered implements Outcome {
  private final Status status;
  private final double objective;
  private final Residuals residuals;
  private final Profile profile;

  Answered(Profile profile, Status status, double objective, Residuals residuals) {
    this.status = status;
    this.objective = objective;
    this.residuals = residuals;
    this.profile = profile;
  }

  Answered(Outcome solved, Status status, double objective, Residuals residuals) {
    this(solved.profile(), status, objective, residuals);
  }

  Answered(Outcome solved, double objective) {
    this(solved, solved.status(), objective, solved.residuals());
  }

  /** The residuals of a problem that was solved through its dual. */
  static Residuals swapped(Residuals ofDual) {
    return new Residuals(ofDual.dual(), ofDual.primal(), ofDual.gap());
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public Residuals residuals() {
    return residuals;
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public String toString() {
    return getClass().getSimpleName() + "[" + status + ", " + objective + "]";
  }
}
