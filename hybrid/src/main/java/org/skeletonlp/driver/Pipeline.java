package org.skeletonlp.driver;

import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Findings;
import org.skeletonlp.judge.Verifier;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Profile;
import org.skeletonlp.pool.Start;

/**
 * A solve of a dense program, one stage at a time, for tests and benchmarks. Call the stages in
 * order, each once after {@link #prepare}. They are the code that a whole solve runs.
 */
public final class Pipeline {
  private final Stages stages = new Stages();
  private final DirectSolve direct = new DirectSolve(stages, new Verifier());
  private final Settings settings;
  private ProgramData program = ProgramSolution.NOTHING;

  public Pipeline(Settings settings) {
    this.settings = settings;
  }

  public void prepare(LinearProgram next) {
    program = ProgramData.of(next);
    stages.begin(settings);
    direct.prepare(program, Start.COLD, Route.DENSE);
  }

  public void skeleton() {
    stages.skeleton();
  }

  public void crossover() {
    stages.crossover();
  }

  public void simplex() {
    stages.simplex();
  }

  /** Checks the present answer. It may be called any number of times. */
  public Findings verify() {
    return direct.verify(program);
  }

  /** The objective of the present point. */
  public double objective() {
    return stages.set.tableau().objective();
  }

  /** The work so far. */
  public Profile profile() {
    return stages.recorder.profile();
  }
}
