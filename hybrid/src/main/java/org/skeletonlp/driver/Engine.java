package org.skeletonlp.driver;

import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Verifier;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;
import org.skeletonlp.pool.MatrixPool;
import org.skeletonlp.pool.Start;
import org.skeletonlp.transform.presolve.FarBounds;

/**
 * All the working memory of a solve, for one thread at a time. It keeps its buffers from solve to
 * solve, but no result depends on what they hold.
 */
public final class Engine {
  private final Stages stages = new Stages();
  private final Verifier verifier = new Verifier();
  private final DirectSolve direct = new DirectSolve(stages, verifier);
  private final TallSolve tall = new TallSolve(stages, direct, verifier);
  private final SecondOpinion secondOpinion =
      new SecondOpinion(
          stages, verifier, simpler -> solveOnRoute(simpler, Start.COLD, Route.of(simpler)));
  private final ProgramSolution solution = new ProgramSolution(stages.recorder.profile());
  private final Checked nothing = new Checked();
  private boolean light = true;

  /** Returns a view that the next solve overwrites. */
  public ProgramSolution solve(Settings settings, ProgramData program, Start start) {
    stages.begin(settings);
    Route route = Route.of(program);
    Checked result;
    if (program.bounds().anyCrossed() || program.rowBounds().anyCrossed()) {
      result = crossedBounds(program);
    } else {
      result = solveAroundFarBounds(program, start, route);
    }
    result.answer.status = stages.status(result);
    solution.show(program, result);
    stages.recorder.reached(solution.objective());
    stages.end();
    light &= route == Route.DENSE;
    return solution;
  }

  public GeneralizedSolution solve(Settings settings, GeneralizedProgram program) {
    stages.begin(settings);
    return new GeneralizedSolve(stages, verifier, program).solve();
  }

  /** A proof for the program without some bounds holds with them, if its point keeps to them. */
  private Checked solveAroundFarBounds(ProgramData program, Start start, Route route) {
    Start from = start;
    for (double limit = FarBounds.firstLimit(program);
        limit < Double.POSITIVE_INFINITY;
        limit = FarBounds.nextLimit(program, limit)) {
      ProgramData relaxed = FarBounds.without(program, limit);
      Checked result = secondOpinion.review(relaxed, solveOnRoute(relaxed, from, route));
      Status status = stages.status(result);
      boolean settled = status != Status.UNBOUNDED && status != Status.IMPRECISE;
      if (status == Status.INFEASIBLE
          || (settled && FarBounds.allow(program, limit, result.answer.point))) {
        return result;
      }
      solution.show(relaxed, result);
      from = status == Status.OPTIMAL ? Start.of(solution, program) : from;
    }
    return secondOpinion.review(program, solveOnRoute(program, from, route));
  }

  private Checked solveOnRoute(ProgramData program, Start start, Route route) {
    return route == Route.TALL ? tall.solve(program, start) : direct.solve(program, start, route);
  }

  private Checked crossedBounds(ProgramData program) {
    stages.recorder.note(Stage.PREPARE, "a lower bound exceeds its upper bound");
    stages.recorder.switched("the bounds alone prove that no point is feasible");
    Checked result = new Checked();
    result.answer.reset(program.rows());
    result.answer.status = Status.INFEASIBLE;
    result.findings.clear();
    result.findings.error = 0;
    return result;
  }

  /** A start from the optimum that was just found, for a program with the same matrix. */
  public Start restart(ProgramData program) {
    Start start = Start.of(solution, program);
    boolean sifted = Route.of(program) == Route.DENSE && MatrixPool.suits(program);
    return sifted && start.basis() != null && program.bounds().isNonNegative()
        ? start.among(stages.set.nearestColumns())
        : start;
  }

  /** Scales this matrix only once, however many programs share it. */
  public void remember(Matrix matrix) {
    stages.set.scaling().remember(matrix);
  }

  /** Lets go of the last program, and returns whether the engine is small enough to keep. */
  boolean release() {
    solution.show(ProgramSolution.NOTHING, nothing);
    return light && stages.set.isLight() && verifier.isLight();
  }
}
