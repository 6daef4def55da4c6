package org.skeletonlp.method;

import org.skeletonlp.model.Status;

/** What a method concludes about the columns that it was given. Nothing is verified yet. */
public enum Verdict {
  OPTIMAL(Status.OPTIMAL),
  INFEASIBLE(Status.INFEASIBLE),
  UNBOUNDED(Status.UNBOUNDED),
  /** It was stopped, or gave up. */
  UNDECIDED(Status.IMPRECISE);

  private final Status claim;

  Verdict(Status claim) {
    this.claim = claim;
  }

  public Status claim() {
    return claim;
  }
}
