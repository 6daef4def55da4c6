package org.skeletonlp.driver.policy;

import org.skeletonlp.hybrid.SkeletonProgress;

/** The choice that the policy map in the performance page supports. */
final class AutoRule {
  /** With fewer rows, the simplex's first pivots cost less than the build and the crossover. */
  private static final int LEAST_ROWS = 8;

  /** After these, the levels' columns are as good a start as the point would be. */
  private static final int SCANS = 4;

  private AutoRule() {}

  static boolean shouldSwitch(SkeletonProgress progress) {
    return progress.rows() < LEAST_ROWS || progress.iterations() >= 1 || progress.scans() >= SCANS;
  }
}
