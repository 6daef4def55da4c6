package org.skeletonlp.hybrid;

import org.skeletonlp.driver.policy.RulePolicy;

/**
 * Decides when the skeleton algorithm hands over to the simplex. It changes the speed of a solve,
 * never its status or optimum. A policy that is shared between threads must be thread-safe.
 */
@FunctionalInterface
public interface SwitchoverPolicy {
  /**
   * Returns whether to hand over now. It is asked before any work, where true skips the skeleton,
   * and then after each scan and each iteration.
   */
  boolean shouldSwitch(SkeletonProgress progress);

  /** Returns one iteration under a work budget, skipped where it would cost too much. */
  static SwitchoverPolicy defaultPolicy() {
    return RulePolicy.DEFAULT;
  }

  /**
   * Returns the policy for rules joined by commas, of which the first to fire wins: {@code
   * default}, {@code auto}, {@code one-iteration}, {@code iterations=K}, {@code min-gain=X}, {@code
   * scans=N}, {@code time=D} (such as {@code 5ms}), {@code skeleton-only} and {@code simplex-only}.
   * The policy's {@code toString} gives text that parses to an equal policy.
   *
   * @throws IllegalArgumentException if the text is not valid; the message names the faulty rule
   */
  static SwitchoverPolicy parse(String text) {
    return RulePolicy.parse(text);
  }
}
