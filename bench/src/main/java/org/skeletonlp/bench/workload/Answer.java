package org.skeletonlp.bench.workload;

import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Status;

/** What any solver says of a problem. A peer that gives up says {@link Status#IMPRECISE}. */
public record Answer(Status status, double objective) {
  public static Answer optimal(double objective) {
    return new Answer(Status.OPTIMAL, objective);
  }

  public static Answer without(Status status) {
    return new Answer(status, Double.NaN);
  }

  public static Answer of(Outcome outcome) {
    return new Answer(outcome.status(), outcome.objective());
  }

  /** An answer whose certificate has passed, by another path than the default where possible. */
  public static Answer proven(LinearProgram program) {
    for (String policy : new String[] {"simplex-only", "default"}) {
      HybridSolver solver = HybridSolver.builder().policy(SwitchoverPolicy.parse(policy)).build();
      Answer answer = of(solver.solve(program));
      if (answer.isConclusive()) {
        return answer;
      }
    }
    throw new IllegalStateException("no proven answer to compare with for " + program);
  }

  public boolean isConclusive() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.UNBOUNDED;
  }

  /** Judges this answer by the right one, with a tolerance relative to an optimum of 1 or more. */
  public Verdict judge(Answer right, double tolerance) {
    if (!isConclusive()) {
      return status == Status.IMPRECISE ? Verdict.FAILED : Verdict.TIME_OUT;
    }
    double allowed = tolerance * Math.max(1, Math.abs(right.objective));
    boolean close = status != Status.OPTIMAL || Math.abs(objective - right.objective) <= allowed;
    return status == right.status && close ? Verdict.RIGHT : Verdict.WRONG;
  }
}
