package org.skeletonlp.driver;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.Stage;
import org.skeletonlp.pool.BandPool;
import org.skeletonlp.pool.MatrixPool;
import org.skeletonlp.pool.Pool;
import org.skeletonlp.pool.Start;
import org.skeletonlp.pool.WorkingSet;
import org.skeletonlp.transform.presolve.Presolve;
import org.skeletonlp.transform.scaling.ScaledProgram;
import org.skeletonlp.transform.scaling.Scaling;

/** The prepare stage for listed columns: scales a program and loads it for one attempt. */
final class Loader {
  private final Stages stages;
  private final WorkingSet set;
  private final MatrixPool matrixPool;
  private final BandPool bandPool;

  Loader(Stages stages) {
    this.stages = stages;
    set = stages.set;
    matrixPool = new MatrixPool(set, stages.control);
    bandPool = new BandPool(set, stages.control);
  }

  /**
   * Loads a program, ready for the stages.
   *
   * @param effort how hard to scale; the first attempt's is {@code QUICK}
   */
  void load(ProgramData program, Start start, Route route, Scaling.Effort effort, boolean mayMix) {
    Settings settings = stages.settings;
    stages.recorder.enter(Stage.PREPARE);
    Scaling.Effort allowed = settings.scaling() ? effort : Scaling.Effort.NONE;
    set.scaling().choose(program, allowed, mayMix && route == Route.DENSE);
    if (route == Route.DENSE) {
      loadDense(program, start, effort == Scaling.Effort.THOROUGH);
    } else {
      loadSparse(program, start, settings.presolve() && effort == Scaling.Effort.QUICK);
    }
  }

  private void loadDense(ProgramData program, Start start, boolean again) {
    Settings settings = stages.settings;
    set.beginDense(settings.kernel(), program);
    if (settings.sifting() && start == Start.COLD && BandPool.suits(program)) {
      bandPool.loadSample(program);
      stages.start(start, Pool.EMPTY);
      stages.run();
      stages.recorder.enter(Stage.PREPARE);
      bandPool.loadBand(stages.verdict());
      stages.start(start, bandPool);
    } else if (settings.sifting() && MatrixPool.suits(program)) {
      matrixPool.load(
          settings.kernel(), program, start, again, settings.pricingThreads(), settings.executor());
      stages.start(start, matrixPool);
    } else {
      set.addAll(program);
      stages.start(start, Pool.EMPTY);
    }
  }

  private void loadSparse(ProgramData program, Start start, boolean mayPresolve) {
    ScaledProgram scaled = new ScaledProgram(program, set.scaling());
    Presolve presolve = mayPresolve && start == Start.COLD ? Presolve.of(scaled.program()) : null;
    Start from = presolve == null ? start : solveReduced(program, presolve);
    set.loadSparse(stages.settings.kernel(), program, scaled.program());
    set.useColumnScales(scaled.columnScales());
    stages.start(from, Pool.EMPTY);
  }

  /** Presolve only ever supplies a basis, so every certificate is the whole program's own. */
  private Start solveReduced(ProgramData program, Presolve presolve) {
    set.loadSparse(stages.settings.kernel(), program, presolve.reduced());
    stages.start(Start.COLD, Pool.EMPTY);
    stages.run();
    stages.recorder.enter(Stage.PREPARE);
    Answer answer = new Answer();
    set.readScaled(stages.verdict(), true, answer);
    return Start.of(presolve.restore(answer), program);
  }

  /** Lets go of the caller's program. */
  void release() {
    matrixPool.release();
    bandPool.release();
  }
}
