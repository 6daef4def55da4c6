package org.skeletonlp.data;

/** What a method concludes. Only the judge turns that into a status. */
public enum Verdict {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** It was stopped, or gave up. */
  UNDECIDED
}
