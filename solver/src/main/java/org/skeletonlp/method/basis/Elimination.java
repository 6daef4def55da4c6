package org.skeletonlp.method.basis;

import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.SparseMatrix;

/** Gaussian elimination of a sparse basis: singletons, then Markowitz pivots, then a dense tail. */
final class Elimination {
  private static final int SMALLEST_DENSE_TAIL = 24;
  private static final double DENSE_SHARE = 0.5;
  private static final int STEPS_BETWEEN_CHECKS = 32;

  final Pivots pivots;
  private final Singletons singletons;
  private final Nucleus nucleus;
  private final Markowitz markowitz;
  private final DenseTail denseTail;

  Elimination(SparseMatrix structurals) {
    int rows = structurals.rows();
    pivots = new Pivots(rows);
    singletons = new Singletons(structurals, pivots);
    nucleus = new Nucleus(rows, pivots);
    markowitz = new Markowitz(nucleus);
    denseTail = new DenseTail(rows, nucleus, pivots);
  }

  /** Finds all pivots, and returns how many dependent columns it replaced by logicals to do so. */
  int run(int[] basic, double threshold, Checkpoint checkpoint) {
    int replaced = 0;
    findPivots(basic, threshold, checkpoint);
    while (pivots.missing() > 0) {
      replaced += pivots.missing();
      replaceDependent(basic);
      findPivots(basic, threshold, checkpoint);
    }
    return replaced;
  }

  /** The entries that the last run touched in its nucleus. */
  long work() {
    return nucleus.work;
  }

  private void findPivots(int[] basic, double threshold, Checkpoint checkpoint) {
    pivots.clear();
    checkpoint.spend(pivots.missing());
    singletons.peel(basic, nucleus);
    for (int left = pivots.missing(); left > 0; left--) {
      if (left >= SMALLEST_DENSE_TAIL && nucleus.entries >= DENSE_SHARE * left * left) {
        denseTail.eliminate(checkpoint);
        return;
      }
      if (left % STEPS_BETWEEN_CHECKS == 0) {
        checkpoint.check();
      }
      if (!markowitz.step(left, threshold)) {
        return;
      }
    }
  }

  private void replaceDependent(int[] basic) {
    int row = 0;
    for (int position = 0; position < pivots.slotOfPosition.length; position++) {
      if (pivots.slotOfPosition[position] < 0) {
        while (pivots.slotOfRow[row] >= 0) {
          row++;
        }
        basic[position] = row++;
      }
    }
  }
}
