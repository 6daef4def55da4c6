package org.skeletonlp.transform.scaling;

import java.util.Arrays;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;
import org.skeletonlp.transform.Transform;

/** A whole program in scaled units, as a sparse minimisation. */
public final class ScaledProgram implements Transform {
  private final double[] rowScale;
  private final double objectiveFactor;
  private final ProgramData program;
  private final double[] columnScale;

  /** The scaling must not mix rows. */
  public ScaledProgram(ProgramData original, Scaling scaling, Checkpoint checkpoint) {
    checkpoint.check();
    SparseMatrix matrix = original.matrix().sparse();
    int columns = matrix.columns();
    objectiveFactor = original.objective().sign() * scaling.objectiveUnit();
    double costScale = 1 / objectiveFactor;
    rowScale = new double[matrix.rows()];
    Arrays.setAll(rowScale, scaling::rowScale);
    double[] value = new double[matrix.start[columns]];
    double[] cost = new double[Tiles.padded(columns)];
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    columnScale = new double[columns];
    for (int j = 0; j < columns; j++) {
      checkpoint.spend(matrix.start[j + 1] - matrix.start[j]);
      double scale = scaleColumn(matrix, j, original.cost(j), scaling, value);
      columnScale[j] = scale;
      cost[j] = original.cost(j) * scale * costScale;
      lower[j] = original.bounds().lower(j) / scale;
      upper[j] = original.bounds().upper(j) / scale;
    }
    program =
        new ProgramData(
            new SparseMatrix(matrix.rows(), matrix.start, matrix.index, value),
            new Objective(Sense.MINIMIZE, cost, original.objectiveConstant() * costScale),
            scaledRowBounds(original, scaling),
            Bounds.wrap(lower, upper),
            Names.NONE);
  }

  /** Writes a column's scaled entries, and returns its scale. */
  private static double scaleColumn(
      SparseMatrix matrix, int j, double cost, Scaling scaling, double[] value) {
    double largest = 0;
    for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
      value[at] = matrix.value[at] * scaling.rowScale(matrix.index[at]);
      largest = Math.max(largest, Math.abs(value[at]));
    }
    double scale = scaling.columnScale(largest, cost);
    for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
      value[at] *= scale;
    }
    return scale;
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

  @Override
  public ProgramData inner() {
    return program;
  }

  @Override
  public double objectiveFactor() {
    return objectiveFactor;
  }

  @Override
  public Start inward(Start start) {
    double[] point = start.point();
    if (point == null) {
      return start;
    }
    double[] scaled = new double[point.length];
    Arrays.setAll(scaled, j -> point[j] / columnScale[j]);
    return Start.of(scaled);
  }

  @Override
  public void undo(Answer ofInner, Answer into) {
    into.copyOf(ofInner, rowScale.length);
    unscale(into.point);
    unscale(into.ray);
    double factor = into.verdict == Verdict.INFEASIBLE ? 1 : objectiveFactor;
    for (int i = 0; i < rowScale.length; i++) {
      into.dual[i] *= factor * rowScale[i];
    }
  }

  private void unscale(Entries values) {
    for (int k = 0; k < values.count; k++) {
      values.value[k] *= columnScale[values.index[k]];
    }
  }
}
