package org.skeletonlp.hybrid;

import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.driver.Engine;
import org.skeletonlp.driver.Settings;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * One matrix, solved for many right-hand sides or costs. It is checked, laid out and scaled once,
 * and each solve starts from the last optimal basis, and the columns that were near it. A change
 * applies to its own solve alone. For one thread at a time; the solutions are the caller's to keep.
 */
public final class PreparedProgram {
  private final Settings settings;
  private final ProgramData program;
  private final Engine engine = new Engine();
  private Start start = Start.COLD;

  PreparedProgram(Settings settings, ProgramData program) {
    this.settings = settings;
    this.program = program;
    engine.remember(program.matrix());
  }

  /** Solves the program as it was given. */
  public Solution solve() {
    return solve(program);
  }

  private Solution solve(ProgramData changed) {
    Solution solution = engine.solve(settings, changed, start).copy();
    if (solution.status() == Status.OPTIMAL) {
      start = engine.restart(program);
    }
    return solution;
  }

  /** Solves with other right-hand sides, read as {@code withRightHandSide} reads them. */
  public Solution solveForRightHandSide(double[] b) {
    return solve(program.withRightHandSide(b));
  }

  /** Solves with other costs. */
  public Solution solveForCosts(double[] costs) {
    return solve(program.withCosts(costs));
  }
}
