package org.skeletonlp.hybrid;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** What a {@link Tuner} found. Its text is a table with a line for each policy. */
public final class Tuning {
  /** A smaller lead is noise, and no reason to leave an earlier policy. */
  private static final double TIE = 1.02;

  private final List<PolicyTrial> trials;
  private final SwitchoverPolicy best;

  Tuning(List<PolicyTrial> inOrderOfPreference) {
    trials =
        inOrderOfPreference.stream()
            .sorted(Comparator.comparingDouble(PolicyTrial::nanos))
            .toList();
    double fastest = trials.get(0).nanos();
    best =
        inOrderOfPreference.stream()
            .filter(trial -> trial.nanos() <= TIE * fastest)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("no policy could be timed:\n" + this))
            .policy();
  }

  /** Returns the policy to use: the first that was tried of those within 2% of the fastest. */
  public SwitchoverPolicy best() {
    return best;
  }

  /** Returns a trial for every policy: the fastest first, and those that were set aside last. */
  public List<PolicyTrial> trials() {
    return trials;
  }

  @Override
  public String toString() {
    return trials.stream().map(PolicyTrial::toString).collect(Collectors.joining("\n"));
  }
}
