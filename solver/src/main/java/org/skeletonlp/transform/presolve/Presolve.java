package org.skeletonlp.transform.presolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.basis.ActiveSystem;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.transform.Transform;

/**
 * Makes a sparse minimisation smaller, and turns a basis of the smaller one into a basis of the
 * whole. The simplex goes on from there, so every certificate is the whole program's, and a
 * reduction that rounding has spoilt costs pivots but never decides a status.
 */
public final class Presolve implements Transform {
  /** The least share of the rows and columns that must go to pay for a second factorisation. */
  private static final double WORTHWHILE = 0.03;

  /** How often, on average, the rules may visit each entry. */
  private static final int VISITS = 200;

  private final ProgramData reduced;
  private final int rows;
  private final int columns;
  private final int[] keptRows;
  private final int[] keptColumns;
  private final List<Step> steps;
  private final Checkpoint checkpoint;

  private Presolve(Draft draft, List<Step> steps, Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    this.steps = steps;
    rows = draft.rows.count();
    columns = draft.columns.count();
    keptRows = draft.rows.kept();
    keptColumns = draft.columns.kept();
    reduced = draft.toProgram(keptRows, keptColumns);
  }

  /** Returns null if too little can be removed. The program is a scaled minimisation. */
  public static @Nullable Presolve of(ProgramData program, Checkpoint checkpoint) {
    if (!(program.matrix() instanceof SparseMatrix matrix)
        || program.bounds().anyCrossed()
        || program.rowBounds().anyCrossed()) {
      return null;
    }
    Draft draft = new Draft(program, checkpoint);
    Reductions reductions = new Reductions(draft);
    new Rules(draft, reductions, VISITS * (matrix.entries() + 1), checkpoint).apply();
    boolean pays =
        draft.rows.remaining < (1 - WORTHWHILE) * program.rows()
            || draft.columns.remaining < (1 - WORTHWHILE) * program.columns();
    return pays ? new Presolve(draft, reductions.steps, checkpoint) : null;
  }

  /** A minimisation with the same optimum. It may have no rows or no columns. */
  @Override
  public ProgramData inner() {
    return reduced;
  }

  /** Gives only a lead: a basis of the whole program, which is optimal if the answer is. */
  @Override
  public void undo(Answer answer, Answer into) {
    DualState state = new DualState(rows, columns);
    load(answer, state);
    for (int k = steps.size() - 1; k >= 0; k--) {
      checkpoint.spend(1);
      steps.get(k).undo(state);
    }
    into.reset(rows);
    into.lead = Basis.of(columns, j -> state.columnStatus[j], rows, i -> state.rowStatus[i]);
  }

  private void load(Answer answer, DualState state) {
    double[] duals = answer.verdict == Verdict.OPTIMAL ? answer.dual : dualsOfBasis(answer);
    double[] values = answer.point.expand(new double[keptColumns.length]);
    double[] activities = new double[keptRows.length];
    double[] sizes = new double[keptRows.length];
    for (int j = 0; j < keptColumns.length; j++) {
      reduced.matrix().accumulate(j, values[j], activities, sizes);
      double reducedCost = reduced.cost(j) - reduced.matrix().dot(j, duals);
      state.reducedCost[keptColumns[j]] = reducedCost;
      state.columnStatus[keptColumns[j]] = nonbasic(reduced.bounds(), j, values[j], reducedCost);
    }
    if (!answer.hasBasis) {
      return;
    }
    for (int i = 0; i < keptRows.length; i++) {
      state.dual[keptRows[i]] = duals[i];
      state.rowStatus[keptRows[i]] = nonbasic(reduced.rowBounds(), i, activities[i], duals[i]);
    }
    for (int k = 0; k < keptRows.length; k++) {
      int variable = answer.basic[k];
      if (variable >= 0) {
        state.makeBasic(keptColumns[variable]);
      } else {
        state.rowStatus[keptRows[~variable]] = BasisStatus.BASIC;
      }
    }
  }

  /** With these, a dual simplex that stopped on the reduced program can go on with the whole. */
  private double[] dualsOfBasis(Answer answer) {
    double[] duals = new double[keptRows.length];
    if (answer.hasBasis) {
      ActiveSystem system = new ActiveSystem(reduced, answer.basic, checkpoint);
      double[] active = new double[system.rows().length];
      for (int k = 0; k < active.length; k++) {
        active[k] = reduced.cost(system.columns()[k]);
      }
      system.solveTransposed(active);
      for (int k = 0; k < active.length; k++) {
        duals[system.rows()[k]] = active[k];
      }
    }
    return duals;
  }

  private static BasisStatus nonbasic(Bounds bounds, int k, double value, double dual) {
    double lower = bounds.lower(k);
    double upper = bounds.upper(k);
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return BasisStatus.FREE;
    }
    return DualState.side(lower == upper ? dual < 0 : upper - value < value - lower);
  }
}
