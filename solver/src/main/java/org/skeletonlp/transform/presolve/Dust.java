package org.skeletonlp.transform.presolve;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;

/**
 * Entries such as the cosine of a right angle, which are zeros that rounding spoilt. Scaling may
 * magnify them until they decide the answer, or until they hide the entries that should.
 */
public final class Dust {
  /** An entry below this share of its neighbours may be dust. */
  private static final double SHARE = 1e-15;

  private Dust() {}

  /**
   * The program without the entries that are tiny beside their row, and either tiny beside their
   * column or held to a tiny effect by its bounds. Null if there are none.
   */
  public static @Nullable ProgramData without(ProgramData program) {
    SparseMatrix matrix = program.matrix().sparse();
    double[] rowSize = new double[program.rows()];
    double[] rowReach = new double[program.rows()];
    double[] columnSize = new double[program.columns()];
    for (int j = 0; j < columnSize.length; j++) {
      double reach = reach(program, j);
      for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
        int i = matrix.index[at];
        double size = Math.abs(matrix.value[at]);
        rowSize[i] = Math.max(rowSize[i], size);
        columnSize[j] = Math.max(columnSize[j], size);
        if (Double.isFinite(reach)) {
          // Beside variables that are fixed at zero, dust would otherwise be its row's only effect.
          rowReach[i] = Math.max(rowReach[i], size * (reach > 0 ? reach : 1));
        }
      }
    }
    SparseMatrix kept =
        matrix.filter(
            (i, j, entry) -> {
              double size = Math.abs(entry) / SHARE;
              return size >= rowSize[i]
                  || (size >= columnSize[j] && size * reach(program, j) > 1e3 * rowReach[i]);
            });
    return kept.entries() == matrix.entries()
        ? null
        : new ProgramData(
            kept, program.objective(), program.rowBounds(), program.bounds(), program.names());
  }

  private static double reach(ProgramData program, int j) {
    return Math.max(Math.abs(program.lowerBound(j)), Math.abs(program.upperBound(j)));
  }
}
