package org.skeletonlp.judge;

/** What keeps the judge from accepting a claim. */
public enum Doubt {
  NONE,
  /** The certificate holds in doubles, but only exact arithmetic can settle the matter. */
  NEEDS_PROOF,
  /** The ray holds, but the point is not feasible. */
  NO_POINT,
  /** The certificate does not hold, or there is none. */
  UNSOUND
}
