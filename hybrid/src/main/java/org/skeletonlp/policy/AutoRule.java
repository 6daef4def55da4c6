package org.skeletonlp.policy;

import org.skeletonlp.hybrid.SkeletonProgress;

/** The choice that the policy map in the performance page supports. */
final class AutoRule {
  private AutoRule() {}

  static boolean shouldSwitch(SkeletonProgress progress) {
    return progress.iterations() >= 1;
  }
}
