package org.skeletonlp.driver;

import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.judge.Doubt;
import org.skeletonlp.judge.Ruling;
import org.skeletonlp.model.Stage;
import org.skeletonlp.pool.MatrixPool;

/**
 * All the working memory of a solve, for one thread at a time. It keeps its buffers from solve to
 * solve, but no result depends on what they hold.
 */
public final class Engine {
  private final Stages stages = new Stages();
  private final ListedSubject listed = new ListedSubject(stages);
  private final ProgramSolution solution;

  public Engine() {
    this(() -> {});
  }

  /**
   * For programs whose storage is reused: a copy or a ranging of a solution asks to keep its own.
   */
  public Engine(Runnable keepProgram) {
    solution = new ProgramSolution(keepProgram);
  }

  /** Returns a view that the next solve overwrites. */
  public ProgramSolution solve(Settings settings, ProgramData program, Start start) {
    stages.begin(settings);
    listed.open(program, start);
    if (listed.judge.doubt() == Doubt.NONE) {
      stages.recorder.note(Stage.PREPARE, "a lower bound exceeds its upper bound");
      stages.recorder.switched("the bounds alone prove that no point is feasible");
    } else {
      Driver.run(listed, stages.control, stages.recorder);
    }
    Ruling ruling = listed.close();
    solution.show(program, ruling, stages.end(ruling.objective(program.sense())));
    return solution;
  }

  public GeneralizedSolution solve(Settings settings, GeneralizedProgram program) {
    if (settings.exactness() != Exactness.OFF) {
      throw new IllegalArgumentException(
          "an exact proof needs listed columns, but this problem's come from sources; use a solver with Exactness.OFF");
    }
    stages.begin(settings);
    SourcedSubject sourced = new SourcedSubject(stages, program);
    Driver.run(sourced, stages.control, stages.recorder);
    return sourced.close();
  }

  /** A start from the optimum that was just found, for a program with the same matrix. */
  public Start restart(ProgramData program) {
    Start start = Start.of(solution, program);
    boolean sifted = Route.of(program) == Route.DENSE && MatrixPool.suits(program);
    return sifted && start.basis() != null && program.bounds().isNonNegative()
        ? start.among(
            stages.isFull()
                ? stages.full.set.nearestColumns()
                : stages.revised.set.nearestColumns())
        : start;
  }

  /** Scales this matrix only once, however many programs share it. */
  public void remember(Matrix matrix) {
    listed.remember(matrix);
  }

  /** Lets go of the last program, and returns whether the engine is small enough to keep. */
  boolean release() {
    solution.release();
    return listed.release() && stages.revised.set.isLight() && stages.full.set.isLight();
  }
}
