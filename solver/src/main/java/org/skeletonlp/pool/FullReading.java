package org.skeletonlp.pool;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.full.FullSimplex;
import org.skeletonlp.method.full.FullTableau;
import org.skeletonlp.method.refinement.DualRefinement;
import org.skeletonlp.method.refinement.FactoredBasis;
import org.skeletonlp.method.refinement.PointRefinement;

/** Reads the claim of a full tableau, and refines that of a basis on the program's own columns. */
public final class FullReading implements FactoredBasis {
  private final FullSet set;
  private final FullTableau t;
  private final PointRefinement points = new PointRefinement(this);
  private final DualRefinement duals = new DualRefinement(this);
  private final double[] byPosition = new double[FullSimplex.MAX_ROWS];
  private final double[] solved = new double[FullSimplex.MAX_ROWS];

  /** By row, whether its slack or its artificial is basic. */
  private final boolean[] loose = new boolean[FullSimplex.MAX_ROWS];

  public FullReading(FullSet set) {
    this.set = set;
    t = set.t;
  }

  /** Reads the skeleton's point, if there is one, and its certificate. */
  public void readPoint(ProgramData program, Verdict verdict, boolean hasPoint, Answer into) {
    begin(program, verdict, into);
    if (hasPoint) {
      translate(t.point, t.point.count, into.point);
    }
    if (verdict == Verdict.UNBOUNDED) {
      translate(t.ray, t.ray.count, into.ray);
    }
  }

  public void readBasis(ProgramData program, Verdict verdict, Answer into) {
    begin(program, verdict, into);
    takeBasis(into);
    if (verdict == Verdict.UNDECIDED) {
      t.computeValues();
    }
    points.complete(program, into.basic, t.x, false, null, into.point);
    if (verdict == Verdict.UNBOUNDED) {
      readRay(program, into);
    } else if (verdict != Verdict.UNDECIDED) {
      double factor = dualFactor(program, verdict) * set.targetUnit;
      for (int p = 0; p < t.rows; p++) {
        byPosition[p] = into.basic[p] < 0 ? 0 : factor * t.prices[p] / unit(p);
        if (into.basic[p] < 0 && t.prices[p] == 0) {
          into.dual[~into.basic[p]] = 0;
        }
      }
      duals.refine(program.matrix(), into.basic, byPosition, into.dual);
    }
  }

  private void begin(ProgramData program, Verdict verdict, Answer into) {
    into.reset(t.rows);
    into.verdict = verdict;
    double factor = dualFactor(program, verdict);
    for (int i = 0; i < t.rows; i++) {
      into.dual[i] = factor * t.y[i] * set.rowScale[i];
      loose[i] = false;
    }
  }

  private static double dualFactor(ProgramData program, Verdict verdict) {
    return verdict == Verdict.INFEASIBLE ? 1 : program.objective().sign();
  }

  private void takeBasis(Answer into) {
    into.hasBasis = true;
    for (int p = 0; p < t.rows; p++) {
      int member = set.basicColumn(p);
      into.basic[p] = member;
      if (member < 0) {
        loose[~member] = true;
      }
    }
  }

  private void readRay(ProgramData program, Answer into) {
    translate(t.ray, 1, into.ray);
    for (int p = 0, k = 1; p < t.rows; p++) {
      boolean moves = k < t.ray.count && t.ray.index[k] == t.basic[p];
      byPosition[p] = moves ? t.ray.value[k++] : 0;
    }
    points.complete(program, into.basic, byPosition, true, null, into.ray);
  }

  private void translate(Entries mix, int count, Entries into) {
    for (int k = 0; k < count; k++) {
      int j = mix.index[k];
      if (set.origin(j) >= 0) {
        into.add(set.origin(j), mix.value[k] * set.unit(j));
      }
    }
  }

  @Override
  public void solve(double[] vector) {
    for (int i = 0; i < t.rows; i++) {
      vector[i] *= set.rowScale[i] / set.targetUnit;
    }
    t.solve(vector, solved);
    for (int p = 0; p < t.rows; p++) {
      vector[p] = set.basicColumn(p) < 0 ? 0 : solved[p] * unit(p);
    }
  }

  @Override
  public void solveTransposed(double[] vector) {
    for (int p = 0; p < t.rows; p++) {
      vector[p] = set.basicColumn(p) < 0 ? 0 : vector[p] * unit(p) / set.targetUnit;
    }
    t.solveTransposed(vector, solved);
    for (int i = 0; i < t.rows; i++) {
      vector[i] = loose[i] ? 0 : solved[i] * set.rowScale[i];
    }
  }

  @Override
  public int holding(int row, boolean ofRay) {
    boolean moves = loose[row] || (ofRay && t.ray.index[0] == t.slack[row]);
    return moves ? 0 : set.rowScale[row] < 0 ? -1 : 1;
  }

  @Override
  public double unit(int position) {
    return set.unit(t.basic[position]);
  }

  @Override
  public double rowScale(int row) {
    return set.rowScale[row];
  }
}
