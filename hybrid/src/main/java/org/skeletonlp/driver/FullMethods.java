package org.skeletonlp.driver;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.full.FullCrossover;
import org.skeletonlp.method.full.FullForm;
import org.skeletonlp.method.full.FullSimplex;
import org.skeletonlp.method.full.FullTableau;
import org.skeletonlp.method.skeleton.Skeleton;
import org.skeletonlp.pool.FullReading;
import org.skeletonlp.pool.FullSet;
import org.skeletonlp.pool.Pool;

/** The methods on a full tableau: the quickest way with few rows, from a cold start. */
final class FullMethods implements Methods {
  final FullSet set = new FullSet();

  private final FullTableau t = set.tableau();
  private final FullReading reading = new FullReading(set);
  private final Skeleton skeleton;
  private final FullCrossover crossover;
  private final FullSimplex simplex;

  FullMethods(Control control) {
    skeleton = new Skeleton(new FullForm(t, set::reload), control);
    crossover = new FullCrossover(t, control);
    simplex = new FullSimplex(t, control);
  }

  @Override
  public Skeleton skeleton() {
    return skeleton;
  }

  @Override
  public boolean crossover(boolean fromPoint) {
    return crossover.run(fromPoint);
  }

  @Override
  public Verdict simplex(boolean cold) {
    return simplex.solve();
  }

  @Override
  public double pointObjective() {
    return t.pointObjective();
  }

  @Override
  public double basisObjective() {
    return t.feasibleObjective();
  }

  @Override
  public void read(ProgramData program, Verdict verdict, Holding holding, Pool pool, Answer into) {
    if (holding == Holding.BASIS) {
      reading.readBasis(program, verdict, into);
    } else {
      reading.readPoint(program, verdict, holding == Holding.POINT, into);
    }
  }
}
