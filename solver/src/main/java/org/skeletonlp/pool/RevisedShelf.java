package org.skeletonlp.pool;

import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.simplex.Tableau;

/** Sifts into the dense tableau of a {@link WorkingSet}. */
public final class RevisedShelf implements Shelf {
  private final WorkingSet set;
  private final Tableau t;
  private final Evictions evictions = new Evictions();

  public RevisedShelf(WorkingSet set) {
    this.set = set;
    t = set.tableau();
  }

  /** Starts on an empty working set, and returns this. */
  public Shelf begin() {
    evictions.reset();
    return this;
  }

  @Override
  public int take(ProgramData program, int column) {
    int variable = evictions.next(t.d);
    while (variable >= 0 && !restsAtZero(variable)) {
      variable = evictions.next(t.d);
    }
    if (variable < 0) {
      set.add(program, column);
      return -1;
    }
    int evicted = set.origin(variable);
    set.replace(variable, program, column);
    return evicted;
  }

  private boolean restsAtZero(int j) {
    return t.move[j] > 0 && t.x[j] == 0 && t.lower[j] == 0 && Double.isInfinite(t.upper[j]);
  }

  @Override
  public void makeRoom(Verdict verdict, int wanted) {
    evictions.cancel();
    if (verdict == Verdict.OPTIMAL && Evictions.suit(t.count - t.first)) {
      double objective = (t.objective() - t.objectiveOffset) / t.objectiveFactor;
      evictions.plan(t.d, t.first, t.count, t.thresholds.dual(), objective, wanted);
    }
  }

  @Override
  public void question(double[] y, double[] slack) {
    set.duals(y);
    double tolerance = t.thresholds.dual() * set.scaling().objectiveUnit();
    for (int i = 0; i < t.rows; i++) {
      slack[i] = tolerance * set.scaling().rowScale(i);
    }
  }

  @Override
  public int basicColumn(int position) {
    return t.basic[position] < t.first ? -1 : set.origin(t.basic[position]);
  }
}
