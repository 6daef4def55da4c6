package org.skeletonlp.hybrid;

import java.util.Locale;

/** How one policy fared in a {@link Tuning}. */
public final class PolicyTrial {
  /** Whether a policy was timed, or why not. */
  public enum Verdict {
    /** It gave the right answers and was timed. */
    TIMED,
    /** It cannot be followed on one of the problems. */
    REFUSED,
    /** It reached the iteration limit, or took many times as long as the default policy. */
    TOO_SLOW,
    /** It ended with another status or optimum than the default policy. */
    DISAGREED
  }

  private final SwitchoverPolicy policy;
  private final Verdict verdict;
  private final double nanos;
  private final double pivots;
  private final String note;

  PolicyTrial(SwitchoverPolicy policy, Verdict verdict, double nanos, double pivots, String note) {
    this.policy = policy;
    this.verdict = verdict;
    this.nanos = nanos;
    this.pivots = pivots;
    this.note = note;
  }

  /** Returns the policy. */
  public SwitchoverPolicy policy() {
    return policy;
  }

  /** Returns whether it was timed. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the mean time for a problem in the median round, or NaN if it was not timed. */
  public double nanos() {
    return nanos;
  }

  /** Returns the mean number of pivots for a problem, or NaN if it was not timed. */
  public double pivots() {
    return pivots;
  }

  /** Returns, for people, why it was not timed; otherwise empty. */
  public String note() {
    return note;
  }

  boolean isTimed() {
    return verdict == Verdict.TIMED;
  }

  PolicyTrial withNanos(double measured) {
    return new PolicyTrial(policy, verdict, measured, pivots, note);
  }

  @Override
  public String toString() {
    return isTimed()
        ? String.format(Locale.ROOT, "%-16s %12.4f ms %10.1f pivots", policy, nanos / 1e6, pivots)
        : String.format(Locale.ROOT, "%-16s not timed: %s", policy, note);
  }
}
