package org.skeletonlp.pool;

import java.util.Arrays;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.refinement.DualRefinement;
import org.skeletonlp.method.refinement.FactoredBasis;
import org.skeletonlp.method.refinement.PointRefinement;
import org.skeletonlp.method.simplex.Tableau;

/** Reads the claim of a working set's basis, and refines it on the program's own columns. */
public final class RefinedReading implements FactoredBasis {
  private final WorkingSet set;
  private final Tableau t;
  private final PointRefinement points = new PointRefinement(this);
  private final DualRefinement duals = new DualRefinement(this);
  private final IndexedVector solved = new IndexedVector(0);
  private double[] byPosition = new double[0];

  public RefinedReading(WorkingSet set) {
    this.set = set;
    t = set.tableau();
  }

  /** The factors must be up to date. */
  public void read(ProgramData program, Verdict verdict, Pool pool, Answer into) {
    byPosition = byPosition.length < t.rows ? new double[t.rows] : byPosition;
    solved.reset(t.rows);
    t.settleLogicalDuals();
    set.read(verdict, true, into);
    t.listResting(into.point);
    set.translate(into.point);
    points.complete(program, into.basic, t.basicValue, false, pool.activities(), into.point);
    pool.complete(into.point);
    if (verdict == Verdict.UNBOUNDED) {
      splitRay(into.ray);
      points.complete(program, into.basic, byPosition, true, null, into.ray);
    } else if (verdict != Verdict.UNDECIDED) {
      double factor = verdict == Verdict.OPTIMAL ? set.dualFactor() : 1;
      for (int p = 0; p < t.rows; p++) {
        byPosition[p] = t.basic[p] < t.first ? 0 : factor * t.pricedCost[p] / unit(p);
      }
      duals.refine(program.matrix(), into.basic, byPosition, into.dual);
    }
  }

  private void splitRay(Entries nonbasic) {
    nonbasic.clear();
    Arrays.fill(byPosition, 0, t.rows, 0);
    for (int k = 0; k < t.ray.count; k++) {
      int j = t.ray.index[k];
      if (t.isBasic(j)) {
        byPosition[t.position(j)] = t.ray.value[k];
      } else if (j >= t.first) {
        nonbasic.add(set.origin(j), t.ray.value[k] * set.unit(j));
      }
    }
  }

  @Override
  public void solve(double[] vector) {
    set.scaling().scaleRows(vector);
    solved.assign(vector, t.rows);
    t.solve(solved);
    for (int p = 0; p < t.rows; p++) {
      vector[p] = t.basic[p] < t.first ? 0 : solved.values[p] * unit(p);
    }
  }

  @Override
  public void solveTransposed(double[] vector) {
    for (int p = 0; p < t.rows; p++) {
      vector[p] = t.basic[p] < t.first ? 0 : vector[p] * unit(p);
    }
    solved.assign(vector, t.rows);
    t.solveTransposed(solved);
    for (int i = 0; i < t.rows; i++) {
      vector[i] = t.isBasic(i) ? 0 : solved.values[i];
    }
    set.scaling().unscaleDuals(vector, 1, vector);
  }

  /** Mixed rows are all equations. A logical is the right-hand side minus the activity. */
  @Override
  public int holding(int row, boolean ofRay) {
    boolean moves = t.isBasic(row) || (ofRay && t.ray.index[0] == row);
    return moves && !set.scaling().isMixed() ? 0 : t.move[row] < 0 ? -1 : 1;
  }

  @Override
  public double unit(int position) {
    return set.unit(t.basic[position]);
  }

  @Override
  public double rowScale(int row) {
    return set.scaling().rowScale(row);
  }
}
