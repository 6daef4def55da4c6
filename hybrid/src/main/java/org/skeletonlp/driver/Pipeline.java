package org.skeletonlp.driver;

import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Stage;

/**
 * The usual attempt on a dense program, one stage at a time, for tests and benchmarks. Call the
 * stages in order, each once after {@link #prepare}. They are the code that a whole solve runs.
 */
public final class Pipeline {
  private final Stages stages = new Stages();
  private final ListedSubject subject = new ListedSubject(stages);
  private final Settings settings;

  public Pipeline(Settings settings) {
    this.settings = settings;
  }

  public void prepare(LinearProgram program) {
    stages.begin(settings);
    subject.open(ProgramData.of(program), Start.COLD);
    subject.prepare(Attempt.USUAL);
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

  /** Returns whether the present answer stands. It may be called any number of times. */
  public boolean verify() {
    stages.recorder.enter(Stage.VERIFY);
    subject.submit();
    return subject.hasStandingClaim();
  }

  /** The objective of the present point. */
  public double objective() {
    return stages.objective();
  }
}
