package org.skeletonlp.transform.scaling;

import java.util.Arrays;

/**
 * Curtis and Reid's row scales, which with the best column scales minimise the squared logarithms
 * of the entries. The result does not depend on how the caller scaled rows and columns. Conjugate
 * gradients solve the normal equations, with the column scales eliminated.
 */
final class RowBalance {
  private static final int MAX_ITERATIONS = 200;

  /** The mean squared correction, in octaves, at which the scales are good enough. */
  private static final double SETTLED = 1e-3;

  private double[] logScale = new double[0];
  private double[] residual = new double[0];
  private double[] direction = new double[0];
  private double[] product = new double[0];
  private double[] entries = new double[0];

  void compute(Sample sample, double[] rowScale) {
    int rows = sample.rows;
    begin(sample);
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double size = 0;
      for (int i = 0; i < rows; i++) {
        size += residual[i] * residual[i] / entries[i];
      }
      if (size <= SETTLED * rows) {
        break;
      }
      for (int i = 0; i < rows; i++) {
        direction[i] = residual[i] / entries[i] + size / last * direction[i];
      }
      double step = size / multiply(sample);
      for (int i = 0; i < rows; i++) {
        logScale[i] += step * direction[i];
        residual[i] -= step * product[i];
      }
      last = size;
    }
    for (int i = 0; i < rows; i++) {
      rowScale[i] = PowersOfTwo.of((int) Math.round(logScale[i]));
    }
    liftSmallRows(sample, rowScale);
  }

  private void begin(Sample sample) {
    int rows = sample.rows;
    if (logScale.length < rows) {
      logScale = new double[rows];
      residual = new double[rows];
      direction = new double[rows];
      product = new double[rows];
      entries = new double[rows];
    }
    for (int i = 0; i < rows; i++) {
      logScale[i] = residual[i] = direction[i] = 0;
      entries[i] = Double.MIN_NORMAL;
    }
    for (int k = 0; k < sample.count; k++) {
      double sum = 0;
      for (int at = sample.start[k]; at < sample.start[k + 1]; at++) {
        sum += PowersOfTwo.roughLog(sample.value[at]);
      }
      double mean = sum / (sample.start[k + 1] - sample.start[k]);
      for (int at = sample.start[k]; at < sample.start[k + 1]; at++) {
        residual[sample.index[at]] += mean - PowersOfTwo.roughLog(sample.value[at]);
        entries[sample.index[at]]++;
      }
    }
  }

  /** Applies the normal equations to the direction, and returns its energy. */
  private double multiply(Sample sample) {
    Arrays.fill(product, 0, sample.rows, 0);
    for (int k = 0; k < sample.count; k++) {
      int from = sample.start[k];
      int to = sample.start[k + 1];
      double sum = 0;
      for (int at = from; at < to; at++) {
        sum += direction[sample.index[at]];
      }
      double mean = sum / (to - from);
      for (int at = from; at < to; at++) {
        product[sample.index[at]] -= mean;
      }
    }
    double energy = 0;
    for (int i = 0; i < sample.rows; i++) {
      product[i] += entries[i] * direction[i];
      energy += product[i] * direction[i];
    }
    return energy;
  }

  /** Columns will be scaled to a largest entry of 1; this gives each row such an entry too. */
  private void liftSmallRows(Sample sample, double[] rowScale) {
    double[] largest = product;
    Arrays.fill(largest, 0, sample.rows, 0);
    for (int k = 0; k < sample.count; k++) {
      double columnScale = 1 / sample.largest(k, rowScale);
      for (int at = sample.start[k]; at < sample.start[k + 1]; at++) {
        int i = sample.index[at];
        double size = Math.abs(sample.value[at]) * rowScale[i] * columnScale;
        largest[i] = size > largest[i] ? size : largest[i];
      }
    }
    for (int i = 0; i < sample.rows; i++) {
      rowScale[i] *= largest[i] > 0 ? PowersOfTwo.inverse(largest[i]) : 1;
    }
  }
}
