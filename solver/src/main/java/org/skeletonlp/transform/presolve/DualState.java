package org.skeletonlp.transform.presolve;

import static org.skeletonlp.model.BasisStatus.AT_LOWER;
import static org.skeletonlp.model.BasisStatus.AT_UPPER;
import static org.skeletonlp.model.BasisStatus.BASIC;

import java.util.Arrays;
import org.skeletonlp.model.BasisStatus;

/**
 * A basis with its duals, on the way back to the full program. No step needs primal values. What is
 * nonbasic and fixed stands on the side that its dual's sign names, since an earlier program may
 * have only that side.
 */
final class DualState {
  final BasisStatus[] rowStatus;
  final BasisStatus[] columnStatus;
  final double[] dual;
  final double[] reducedCost;

  /** Rows start basic with a zero dual, so a redundant row needs no step of its own. */
  DualState(int rows, int columns) {
    rowStatus = new BasisStatus[rows];
    Arrays.fill(rowStatus, BASIC);
    columnStatus = new BasisStatus[columns];
    dual = new double[rows];
    reducedCost = new double[columns];
  }

  static BasisStatus side(boolean upper) {
    return upper ? AT_UPPER : AT_LOWER;
  }

  void makeBasic(int column) {
    columnStatus[column] = BASIC;
    reducedCost[column] = 0;
  }

  void activate(int row, double rowDual, boolean upper) {
    dual[row] = rowDual;
    rowStatus[row] = side(upper);
  }
}
