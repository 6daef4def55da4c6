package org.skeletonlp.problems;

import java.util.Arrays;

/** The answer to a {@link Design}. The objective is the criterion: a variance or a trace. */
public final class ExperimentPlan extends Answered {
  private final LeastNorm answer;

  ExperimentPlan(LeastNorm answer) {
    super(answer.solution(), Math.pow(answer.solution().objective(), 2));
    this.answer = answer;
  }

  /** Returns the variance or trace for one run in all; n runs divide it by n. */
  public double criterion() {
    return objective();
  }

  /** Returns where to measure: in rising order over a domain, or in a table's order. */
  public double[] points() {
    return answer.times();
  }

  /** Returns each point's index in the table of candidates, or -1 over a domain. */
  public int[] candidates() {
    return answer.indices();
  }

  /** Returns each point's share of the runs. The shares sum to 1. */
  public double[] weights() {
    double[] sizes = answer.sizes();
    double total = Arrays.stream(sizes).sum();
    return Arrays.stream(sizes).map(size -> size / total).toArray();
  }

  /** Returns a bound that the best design's criterion, over this one's, is not below. */
  public double efficiencyBound() {
    return Math.min(1, Math.pow(answer.lowerBound(), 2) / objective());
  }

  /**
   * Returns the sensitivity function of the equivalence theorem, over the criterion. At the optimum
   * it is at most 1, and touches 1 at the design's points.
   */
  public Graph sensitivityCurve() {
    return answer.reach(2);
  }
}
