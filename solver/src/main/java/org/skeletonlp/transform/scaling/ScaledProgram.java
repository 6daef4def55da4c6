package org.skeletonlp.transform.scaling;

import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;

/** A whole program in scaled units, as a sparse minimisation without a constant. */
public final class ScaledProgram {
  private final ProgramData program;
  private final double[] columnScale;

  /** The scaling must not mix rows. */
  public ScaledProgram(ProgramData original, Scaling scaling) {
    SparseMatrix matrix = original.matrix().sparse();
    int columns = matrix.columns();
    double costScale = original.objective().sign() / scaling.objectiveUnit();
    double[] value = new double[matrix.start[columns]];
    double[] cost = new double[Tiles.padded(columns)];
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    columnScale = new double[columns];
    for (int j = 0; j < columns; j++) {
      double largest = 0;
      for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
        value[at] = matrix.value[at] * scaling.rowScale(matrix.index[at]);
        largest = Math.max(largest, Math.abs(value[at]));
      }
      double scale = scaling.columnScale(largest, original.cost(j));
      for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
        value[at] *= scale;
      }
      columnScale[j] = scale;
      cost[j] = original.cost(j) * scale * costScale;
      lower[j] = original.bounds().lower(j) / scale;
      upper[j] = original.bounds().upper(j) / scale;
    }
    program =
        new ProgramData(
            new SparseMatrix(matrix.rows(), matrix.start, matrix.index, value),
            new Objective(Sense.MINIMIZE, cost, 0),
            scaledRowBounds(original, scaling),
            Bounds.wrap(lower, upper),
            Names.NONE);
  }

  private static Bounds scaledRowBounds(ProgramData original, Scaling scaling) {
    double[] lower = new double[original.rows()];
    double[] upper = new double[original.rows()];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = original.rowBounds().lower(i) * scaling.rowScale(i);
      upper[i] = original.rowBounds().upper(i) * scaling.rowScale(i);
    }
    return Bounds.wrap(lower, upper);
  }

  public ProgramData program() {
    return program;
  }

  /** For each variable, the value that is 1 when scaled. Not a copy. */
  public double[] columnScales() {
    return columnScale;
  }
}
