package org.skeletonlp.driver;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.hybrid.Pricing;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.crossover.Crossover;
import org.skeletonlp.method.simplex.LogicalSweep;
import org.skeletonlp.method.simplex.Simplex;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.method.skeleton.Skeleton;
import org.skeletonlp.method.skeleton.StandardForm;
import org.skeletonlp.pool.Pool;
import org.skeletonlp.pool.RefinedReading;
import org.skeletonlp.pool.WorkingSet;

/** The methods on a factored basis, which take any program and any start. */
final class RevisedMethods implements Methods {
  final WorkingSet set;

  private final Control control;
  private final Tableau t;
  private final StandardForm form;
  private final Skeleton skeleton;
  private final Crossover crossover;
  private final Simplex simplex;
  private final LogicalSweep sweep;
  private final RefinedReading reading;
  private Simplex.Rule rule = Simplex.Rule.AUTO;
  private boolean sweeping;

  RevisedMethods(Control control) {
    this.control = control;
    set = new WorkingSet(control);
    t = set.tableau();
    form = new StandardForm(t);
    skeleton = new Skeleton(form, control);
    crossover = new Crossover(t, control);
    simplex = new Simplex(t, control);
    sweep = new LogicalSweep(t, control);
    reading = new RefinedReading(set);
  }

  /** Sets a working set that was just loaded to a start. */
  Holding start(Start start, Pricing pricing) {
    rule =
        switch (pricing) {
          case AUTO -> Simplex.Rule.AUTO;
          case DANTZIG -> Simplex.Rule.DANTZIG;
          case STEEPEST_EDGE -> Simplex.Rule.STEEPEST_EDGE;
        };
    sweeping = false;
    form.takeSupport();
    if (set.apply(start)) {
      return Holding.POINT;
    }
    return start.basis() == null ? Holding.COLD_BASIS : Holding.BASIS;
  }

  /** The logicals of a dual's rows, or of mixed ones, are none of the caller's rows. */
  void keepRowsOf(boolean isDual) {
    sweeping = isDual || set.scaling().isMixed();
  }

  /** From now on, pivots in extended precision. */
  void raisePrecision() {
    t.refine();
  }

  @Override
  public Skeleton skeleton() {
    return skeleton;
  }

  @Override
  public boolean crossover(boolean fromPoint) {
    return fromPoint ? crossover.run(form.takeSupport()) : crossover.crash();
  }

  @Override
  public Verdict simplex(boolean cold) {
    return simplex.solve(rule, cold);
  }

  @Override
  public boolean sweep() {
    boolean swept = sweeping && sweep.run();
    if (swept) {
      t.computePrimal();
    }
    return swept;
  }

  @Override
  public double pointObjective() {
    return t.objective();
  }

  @Override
  public double basisObjective() {
    return t.feasibleObjective();
  }

  @Override
  public void read(ProgramData program, Verdict verdict, Holding holding, Pool pool, Answer into) {
    if (holding == Holding.BASIS && t.isFactored() && control.hasTime()) {
      reading.read(program, verdict, pool, into);
    } else {
      set.read(verdict, holding == Holding.BASIS, into);
      pool.complete(into.point);
    }
  }
}
