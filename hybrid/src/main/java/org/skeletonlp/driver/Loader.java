package org.skeletonlp.driver;

import java.util.Objects;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.hybrid.Pricing;
import org.skeletonlp.pool.BandPool;
import org.skeletonlp.pool.FullSet;
import org.skeletonlp.pool.MatrixPool;
import org.skeletonlp.pool.Pool;
import org.skeletonlp.pool.RevisedShelf;
import org.skeletonlp.pool.Shelf;
import org.skeletonlp.pool.WorkingSet;
import org.skeletonlp.transform.Transforms;
import org.skeletonlp.transform.presolve.Presolve;
import org.skeletonlp.transform.scaling.ScaledProgram;
import org.skeletonlp.transform.scaling.Scaling.Effort;

/** The end of the prepare stage for listed columns: scales a program and loads it. */
final class Loader {
  private final Stages stages;
  private final WorkingSet set;
  private final RevisedShelf shelf;
  private final MatrixPool matrixPool;
  private final BandPool bandPool;

  Loader(Stages stages) {
    this.stages = stages;
    set = stages.revised.set;
    matrixPool = new MatrixPool(stages.control);
    shelf = new RevisedShelf(set);
    bandPool = new BandPool(set, stages.control);
  }

  /** Loads the inner program of some transforms, and adds those that its route needs. */
  void load(Transforms transforms, Route route, Attempt attempt) {
    Settings settings = stages.settings;
    ProgramData program = transforms.inner();
    planSkeleton(program, transforms.start(), route, attempt);
    if (route != Route.SPARSE && suitsFullTableau(program, transforms.start(), attempt)) {
      loadFull(program, transforms.objectiveFactor());
      return;
    }
    boolean dense = route != Route.SPARSE || stages.switchover.reason() == null;
    boolean again = attempt == Attempt.RESCALED;
    Effort effort = !settings.scaling() ? Effort.NONE : again ? Effort.DIFFERENT : Effort.QUICK;
    set.scaling().choose(program, effort, dense, stages.control);
    if (dense) {
      set.reportIn(transforms.objectiveFactor());
      loadDense(program, transforms.start(), again);
    } else {
      transforms.push(new ScaledProgram(program, set.scaling(), stages.control));
      set.reportIn(transforms.objectiveFactor());
      loadSparse(transforms.inner(), transforms.start(), settings.presolve() && !again);
    }
    stages.revised.keepRowsOf(route == Route.TALL);
  }

  private void planSkeleton(ProgramData program, Start start, Route route, Attempt attempt) {
    Switchover switchover = stages.switchover;
    if (attempt != Attempt.USUAL) {
      switchover.bypass("only the first attempt runs the skeleton");
    } else if (start.basis() != null) {
      switchover.bypass("the simplex starts from the given basis");
    } else {
      switchover.plan(stages.settings.policy(), Route.standardRows(program), program.columns());
    }
    if (route == Route.SPARSE && switchover.isAdvisory()) {
      switchover.skip("too costly: the matrix is sparse, and the skeleton would fill it");
    }
  }

  /** A full tableau always scales, has one pricing rule, and cannot raise its precision. */
  private boolean suitsFullTableau(ProgramData program, Start start, Attempt attempt) {
    Settings settings = stages.settings;
    return attempt != Attempt.REFINED
        && attempt != Attempt.RESCALED
        && start.isCold()
        && settings.scaling()
        && settings.pricing() == Pricing.AUTO
        && (settings.sifting() || !MatrixPool.suits(program))
        && Route.isDense(program)
        && FullSet.suits(program);
  }

  private void loadFull(ProgramData program, double objectiveFactor) {
    FullSet full = stages.full.set;
    full.begin(stages.settings.kernel(), program);
    boolean sifted = MatrixPool.suits(program);
    if (sifted) {
      loadSample(full, program, Start.COLD, false);
    } else {
      full.takeAll();
    }
    full.finish(objectiveFactor);
    stages.startFull(sifted ? matrixPool : Pool.EMPTY);
  }

  private void loadSample(Shelf into, ProgramData program, Start start, boolean generous) {
    Settings settings = stages.settings;
    matrixPool.load(
        into,
        settings.kernel(),
        program,
        start,
        generous,
        settings.pricingThreads(),
        settings.executor());
  }

  private void loadDense(ProgramData program, Start start, boolean again) {
    Settings settings = stages.settings;
    set.beginDense(settings.kernel(), program);
    if (settings.sifting() && start.isCold() && BandPool.suits(program)) {
      double[] duals = start.duals();
      if (duals == null || !bandPool.loadNear(program, duals)) {
        bandPool.loadSample(program);
        Verdict rough = stages.runAside(start);
        bandPool.loadBand(bandPool.correctSample(rough) ? stages.runAside(start) : rough);
      }
      stages.start(start, bandPool);
    } else if (settings.sifting() && MatrixPool.suits(program)) {
      loadSample(shelf.begin(), program, start, again);
      stages.start(start, matrixPool);
    } else {
      set.addAll(program);
      stages.start(start, Pool.EMPTY);
    }
  }

  private void loadSparse(ProgramData scaled, Start start, boolean mayPresolve) {
    Presolve presolve = mayPresolve && start.isCold() ? Presolve.of(scaled, stages.control) : null;
    Start from = presolve == null ? start : solveReduced(scaled, presolve);
    set.loadSparse(stages.settings.kernel(), scaled);
    stages.start(from, Pool.EMPTY);
  }

  /** Presolve only ever supplies a basis, so every certificate is the whole program's own. */
  private Start solveReduced(ProgramData program, Presolve presolve) {
    set.loadSparse(stages.settings.kernel(), presolve.inner());
    Answer reduced = new Answer();
    set.read(stages.runAside(Start.COLD), true, reduced);
    stages.control.check();
    Answer whole = new Answer();
    presolve.undo(reduced, whole);
    stages.control.check();
    return Start.of(Objects.requireNonNull(whole.lead), program);
  }

  void remember(Matrix matrix) {
    set.scaling().remember(matrix);
  }

  /** Lets go of the caller's program. */
  void release() {
    stages.full.set.release();
    matrixPool.release();
    bandPool.release();
  }

  boolean isLight() {
    return matrixPool.isLight();
  }
}
