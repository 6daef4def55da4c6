package org.skeletonlp.problems.fitting;

import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Solver;

/** A solver that keeps account of all the solves behind one answer. */
public final class Ledger implements Solver {
  private final Solver solver;
  private final List<Profile> profiles = new ArrayList<>();
  private Status status = Status.OPTIMAL;

  public Ledger(Solver solver) {
    this.solver = solver;
  }

  @Override
  public Solution solve(LinearProgram program) {
    return entered(solver.solve(program));
  }

  @Override
  public Solution solveNear(LinearProgram program, double[] duals) {
    return entered(solver.solveNear(program, duals));
  }

  @Override
  public GeneralizedSolution solve(GeneralizedProgram program) {
    return entered(solver.solve(program));
  }

  @Override
  public boolean mayGoOn() {
    return solver.mayGoOn();
  }

  private <T extends Outcome> T entered(T outcome) {
    profiles.add(outcome.profile());
    return outcome;
  }

  /** Takes note of a fit on which the answer rests, and says whether all so far are optimal. */
  public boolean accepts(Attained fit) {
    status = status == Status.OPTIMAL ? fit.status() : status;
    return status == Status.OPTIMAL;
  }

  /** Whether no limit has cut short the work between the solves. If one has, the status says so. */
  boolean isOnTime() {
    if (status == Status.OPTIMAL && !mayGoOn()) {
      status = Thread.currentThread().isInterrupted() ? Status.CANCELLED : Status.LIMIT_REACHED;
    }
    return status == Status.OPTIMAL;
  }

  /** The first status that was not optimal, if there was one. */
  public Status status() {
    return status;
  }

  public Profile profile() {
    return SummedProfile.of(profiles);
  }
}
