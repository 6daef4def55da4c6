package org.skeletonlp.driver;

import org.skeletonlp.judge.Doubt;

/** A program as the driver sees it, whether its columns are listed or come from sources. */
interface Subject {
  /** Applies the attempt's transforms, and runs its methods. */
  void work(Attempt attempt);

  /** Maps the claim back through the transforms, and puts it to the judge. */
  Doubt submit();

  /** Whether the judge has a claim that would stand if nothing better came. */
  boolean hasStandingClaim();

  /** Brings back far bounds if the last claim failed for want of them, and says whether it did. */
  default boolean restoreBounds() {
    return false;
  }

  /** Has the judge widen rows that conflict only slightly, and says whether it did. */
  default boolean widenRows() {
    return false;
  }

  /** Whether exact work could bring anything that it has not brought yet. */
  boolean mayProve();
}
