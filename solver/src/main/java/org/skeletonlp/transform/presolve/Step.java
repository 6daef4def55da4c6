package org.skeletonlp.transform.presolve;

import static org.skeletonlp.model.BasisStatus.AT_LOWER;
import static org.skeletonlp.model.BasisStatus.AT_UPPER;
import static org.skeletonlp.model.BasisStatus.BASIC;
import static org.skeletonlp.transform.presolve.DualState.side;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.BasisStatus;

/** One reduction. Undoing it turns an optimal basis of the program after it into one before it. */
sealed interface Step {
  void undo(DualState state);

  /** A variable was set to a bound; a null status means that its bounds were equal. */
  record Fixing(int column, double cost, Line entries, @Nullable BasisStatus status)
      implements Step {
    @Override
    public void undo(DualState state) {
      double reducedCost = cost - entries.dot(state.dual);
      state.reducedCost[column] = reducedCost;
      state.columnStatus[column] = status == null ? side(reducedCost < 0) : status;
    }
  }

  /** An inequality was made an equation at one side, where an optimum is known to lie. */
  record Pinning(int row, boolean upper) implements Step {
    @Override
    public void undo(DualState state) {
      if (state.rowStatus[row] != BASIC) {
        state.rowStatus[row] = side(upper);
      }
    }
  }

  /** The sides of a variable or a row that took tighter bounds from elsewhere. */
  record Tightened(boolean lower, boolean upper) {
    boolean holds(BasisStatus status) {
      return status == AT_LOWER ? lower : status == AT_UPPER && upper;
    }
  }

  /** A row of one entry became bounds on its variable. */
  record SingletonRow(int row, int column, double entry, Tightened sides) implements Step {
    @Override
    public void undo(DualState state) {
      BasisStatus status = state.columnStatus[column];
      if (sides.holds(status)) {
        state.activate(row, state.reducedCost[column] / entry, (status == AT_UPPER) == (entry > 0));
        state.makeBasic(column);
      }
    }
  }

  /** In an equation of two variables, the one that is about to go gave its bounds to the other. */
  record BoundTransfer(
      int row, int gone, double goneEntry, int kept, double keptEntry, Tightened sides)
      implements Step {
    @Override
    public void undo(DualState state) {
      BasisStatus status = state.columnStatus[kept];
      if (sides.holds(status)) {
        double shift = state.reducedCost[kept] / keptEntry;
        state.activate(row, state.dual[row] + shift, state.dual[row] + shift < 0);
        state.makeBasic(kept);
        state.reducedCost[gone] = -goneEntry * shift;
        state.columnStatus[gone] = side((status == AT_UPPER) == (goneEntry * keptEntry < 0));
      }
    }
  }

  /** An equation was solved for a variable whose bounds cannot bind, and both were removed. */
  record Substitution(int row, int column, double pivot, double cost, Line entries)
      implements Step {
    @Override
    public void undo(DualState state) {
      double dual = (cost - entries.dot(state.dual)) / pivot;
      state.activate(row, dual, dual < 0);
      state.makeBasic(column);
    }
  }

  /** A variable that only one equation held became that row's slack. */
  record Slack(int row, int column, double entry, double cost) implements Step {
    @Override
    public void undo(DualState state) {
      BasisStatus status = state.rowStatus[row];
      state.reducedCost[column] = -entry * state.dual[row];
      state.columnStatus[column] =
          status == AT_LOWER || status == AT_UPPER
              ? side((status == AT_LOWER) == (entry > 0))
              : status;
      double dual = state.dual[row] + cost / entry;
      state.activate(row, dual, dual < 0);
    }
  }

  /** A row could reach one of its sides only with every variable at a bound. */
  record Forcing(int row, Line entries, boolean upper) implements Step {
    @Override
    public void undo(DualState state) {
      double dual = 0;
      int entering = -1;
      for (int k = 0; k < entries.index.length; k++) {
        double ratio = state.reducedCost[entries.index[k]] / entries.value[k];
        if (upper ? ratio < dual : ratio > dual) {
          dual = ratio;
          entering = entries.index[k];
        }
      }
      if (entering >= 0) {
        for (int k = 0; k < entries.index.length; k++) {
          state.reducedCost[entries.index[k]] -= dual * entries.value[k];
        }
        state.activate(row, dual, upper);
        state.makeBasic(entering);
      }
    }
  }
}
