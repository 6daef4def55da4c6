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
      if (isConclusive(answer.status)) {
        return answer;
      }
    }
    throw new IllegalStateException("no proven answer to compare with for " + program);
  }

  /** Reads a status and an objective with a space between them. */
  public static Answer parse(String text) {
    String[] words = text.split(" ", -1);
    Status status = Status.valueOf(words[0]);
    return status == Status.OPTIMAL ? optimal(Double.parseDouble(words[1])) : without(status);
  }

  /** The distance of a claimed optimum from this one, relative to an optimum of 1 or more. */
  public double errorOf(double claimed) {
    return status == Status.OPTIMAL
        ? Math.abs(claimed - objective) / Math.max(1, Math.abs(objective))
        : 0;
  }

  /** Judges a claim by this answer, which is the right one. Allocates nothing. */
  public Verdict judge(Status claimedStatus, double claimed, double tolerance) {
    if (!isConclusive(claimedStatus)) {
      return claimedStatus == Status.IMPRECISE ? Verdict.FAILED : Verdict.TIME_OUT;
    }
    return claimedStatus == status && errorOf(claimed) <= tolerance ? Verdict.RIGHT : Verdict.WRONG;
  }

  private static boolean isConclusive(Status status) {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.UNBOUNDED;
  }
}
