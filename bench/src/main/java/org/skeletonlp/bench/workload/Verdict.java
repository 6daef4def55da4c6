package org.skeletonlp.bench.workload;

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

  public Verdict orWorse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
