package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;

/** Whether a measured time belongs to right answers. Later verdicts are worse. */
public enum Verdict {
  RIGHT("right"),
  REFUSED("refused"),
  TIME_OUT("time-out"),
  FAILED("failed"),
  WRONG("wrong answer");

  private final String label;

  Verdict(String label) {
    this.label = label;
  }

  /** The name in tables, and of the secondary metric that records it in JMH's results. */
  public String label() {
    return label;
  }

  /** The worst verdict that a result's secondary metrics record. */
  public static Verdict among(Set<String> metrics) {
    return Arrays.stream(values())
        .filter(verdict -> metrics.contains(verdict.label))
        .max(Comparator.naturalOrder())
        .orElse(RIGHT);
  }
}
