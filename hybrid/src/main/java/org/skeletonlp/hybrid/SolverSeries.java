package org.skeletonlp.hybrid;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.driver.Engine;
import org.skeletonlp.driver.EnginePool;
import org.skeletonlp.driver.Settings;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.problems.host.Serial;
import org.skeletonlp.problems.host.Series;

/** Runs a problem's solves on one engine, each with what the earlier ones left of the limits. */
final class SolverSeries implements Series {
  private final HybridSolver solver;
  private final Settings settings;
  private final Engine engine = EnginePool.take();
  private final long began = System.nanoTime();
  private long iterations;

  private SolverSeries(HybridSolver solver) {
    this.solver = solver;
    settings = solver.settings();
  }

  static <R> R run(HybridSolver solver, Serial<R> problem) {
    SolverSeries series = new SolverSeries(solver);
    R answer = problem.runOn(series);
    EnginePool.give(series.engine);
    return answer;
  }

  @Override
  public Solution solve(ProgramData program, double @Nullable [] guide) {
    HybridSolver.Builder left = solver.toBuilder();
    if (settings.timeLimitNanos() < Long.MAX_VALUE) {
      left.timeLimit(Duration.ofNanos(Math.max(0, nanosLeft())));
    }
    if (settings.iterationLimit() < Long.MAX_VALUE) {
      left.iterationLimit(Math.max(0, settings.iterationLimit() - iterations));
    }
    Start start = guide == null ? Start.COLD : Start.near(guide);
    Solution solution = engine.solve(left.build().settings(), program, start).copy();
    for (StageProfile stage : solution.profile().stages()) {
      iterations += stage.iterations();
    }
    return solution;
  }

  @Override
  public boolean mayGoOn() {
    return Series.super.mayGoOn() && nanosLeft() > 0;
  }

  private long nanosLeft() {
    return settings.timeLimitNanos() - (System.nanoTime() - began);
  }
}
