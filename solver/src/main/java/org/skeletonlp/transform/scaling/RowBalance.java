package org.skeletonlp.transform.scaling;

import java.util.Arrays;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.numerics.Tolerance;

/**
 * Curtis and Reid's row scales, which with the best column scales minimise the squared logarithms
 * of the entries. Conjugate gradients solve the normal equations, with the column scales
 * eliminated.
 *
 * <p>Alone, that runs away on a chain, whose scales can double from row to row, and on entries near
 * underflow. So the right-hand sides and the costs take part as anchors, and an entry that is tiny
 * beside both its row and its column does not.
 */
final class RowBalance {
  private static final int MAX_ITERATIONS = 200;

  /** The weight of a right-hand side or a cost, where an entry has 1. */
  private static final double ANCHOR = 0.05;

  /** The entries that take part, by column: the costs are a last row, and b a last column. */
  private final Entries weights = new Entries();

  private int[] start = new int[0];
  private double[] columnWeight = new double[0];
  private double[] logScale = new double[0];
  private double[] residual = new double[0];
  private double[] direction = new double[0];
  private double[] product = new double[0];
  private double[] rowWeight = new double[0];
  private int rows;
  private int columns;

  void compute(ProgramData program, Sample sample, double[] rowScale, Checkpoint checkpoint) {
    begin(program, sample, rowScale, checkpoint);
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      checkpoint.check();
      double size = 0;
      for (int i = 0; i < rows; i++) {
        size += residual[i] * residual[i] / rowWeight[i];
      }
      if (size <= Tolerance.SETTLED_BALANCE * rows) {
        break;
      }
      for (int i = 0; i < rows; i++) {
        direction[i] = residual[i] / rowWeight[i] + size / last * direction[i];
      }
      double step = size / multiply();
      for (int i = 0; i < rows; i++) {
        logScale[i] += step * direction[i];
        residual[i] -= step * product[i];
      }
      last = size;
    }
    for (int i = 0; i < sample.rows; i++) {
      rowScale[i] = PowersOfTwo.of((int) Math.round(logScale[i]));
    }
    liftSmallRows(sample, rowScale);
  }

  private void begin(ProgramData program, Sample sample, double[] ones, Checkpoint checkpoint) {
    reserve(sample);
    double[] rowSize = direction;
    sample.rowSizes(rowSize);
    double[] costs = program.objective().costs();
    for (int k = 0; k < sample.count; k++) {
      checkpoint.spend(sample.start[k + 1] - sample.start[k]);
      addColumn(sample, k, sample.largest(k, ones), rowSize, costs[sample.column(k)]);
    }
    for (int i = 0; i < sample.rows; i++) {
      double lower = Math.abs(program.rowBounds().lower(i));
      add(i, Math.min(lower, Math.abs(program.rowBounds().upper(i))), ANCHOR);
    }
    endColumn();
    Arrays.fill(direction, 0, rows, 0);
  }

  private void addColumn(Sample sample, int k, double columnSize, double[] rowSize, double cost) {
    for (int at = sample.start[k]; at < sample.start[k + 1]; at++) {
      int i = sample.index[at];
      if (Math.abs(sample.value[at]) >= Tolerance.NO_SAY * Math.min(columnSize, rowSize[i])) {
        add(i, sample.value[at], 1);
      }
    }
    add(sample.rows, cost, ANCHOR);
    endColumn();
  }

  private void reserve(Sample sample) {
    rows = sample.rows + 1;
    if (logScale.length < rows) {
      logScale = new double[rows];
      residual = new double[rows];
      direction = new double[rows];
      product = new double[rows];
      rowWeight = new double[rows];
    }
    if (start.length < sample.count + 2) {
      start = new int[sample.count + 2];
      columnWeight = new double[start.length];
    }
    for (int i = 0; i < rows; i++) {
      logScale[i] = residual[i] = 0;
      rowWeight[i] = Double.MIN_NORMAL;
    }
    weights.clear();
    weights.reserve(sample.start[sample.count] + sample.count + rows);
    columns = 0;
  }

  /** Until its column ends, an entry's logarithm waits in the place of its row's product. */
  private void add(int row, double entry, double weight) {
    if (entry != 0 && Double.isFinite(entry)) {
      weights.add(row, weight);
      product[row] = PowersOfTwo.roughLog(entry);
      rowWeight[row] += weight;
    }
  }

  private void endColumn() {
    int from = start[columns];
    double sum = 0;
    double weight = Double.MIN_NORMAL;
    for (int at = from; at < weights.count; at++) {
      sum += weights.value[at] * product[weights.index[at]];
      weight += weights.value[at];
    }
    for (int at = from; at < weights.count; at++) {
      residual[weights.index[at]] +=
          weights.value[at] * (sum / weight - product[weights.index[at]]);
    }
    columnWeight[columns++] = weight;
    start[columns] = weights.count;
  }

  /** Applies the normal equations to the direction, and returns its energy. */
  private double multiply() {
    Arrays.fill(product, 0, rows, 0);
    int[] index = weights.index;
    double[] weight = weights.value;
    for (int k = 0; k < columns; k++) {
      double sum = 0;
      for (int at = start[k]; at < start[k + 1]; at++) {
        sum += weight[at] * direction[index[at]];
      }
      double mean = sum / columnWeight[k];
      for (int at = start[k]; at < start[k + 1]; at++) {
        product[index[at]] -= weight[at] * mean;
      }
    }
    double energy = 0;
    for (int i = 0; i < rows; i++) {
      product[i] += rowWeight[i] * direction[i];
      energy += product[i] * direction[i];
    }
    return energy;
  }

  /** Columns will be scaled to a largest entry of 1; this gives each row such an entry too. */
  private void liftSmallRows(Sample sample, double[] rowScale) {
    double[] largest = product;
    Arrays.fill(largest, 0, sample.rows, 0);
    for (int k = 0; k < sample.count; k++) {
      raiseToColumn(sample, k, rowScale, largest);
    }
    for (int i = 0; i < sample.rows; i++) {
      rowScale[i] *= largest[i] > 0 ? PowersOfTwo.inverse(largest[i]) : 1;
    }
  }

  private static void raiseToColumn(Sample sample, int k, double[] rowScale, double[] largest) {
    double columnScale = 1 / sample.largest(k, rowScale);
    for (int at = sample.start[k]; at < sample.start[k + 1]; at++) {
      int i = sample.index[at];
      double size = Math.abs(sample.value[at]) * rowScale[i] * columnScale;
      largest[i] = size > largest[i] ? size : largest[i];
    }
  }
}
