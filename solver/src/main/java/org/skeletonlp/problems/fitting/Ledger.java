package org.skeletonlp.problems.fitting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.host.Series;

/** Keeps account of all the solves behind one answer. */
public final class Ledger implements Series {
  private final Series solver;
  private final List<Profile> profiles = new ArrayList<>();
  private Status status = Status.OPTIMAL;

  public Ledger(Series solver) {
    this.solver = solver;
  }

  @Override
  public Solution solve(ProgramData program, double @Nullable [] guide) {
    Solution solution = solver.solve(program, guide);
    profiles.add(solution.profile());
    return solution;
  }

  @Override
  public boolean mayGoOn() {
    return solver.mayGoOn();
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
