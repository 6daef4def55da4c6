package org.skeletonlp.judge;

import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;

/** Multiplies a point or a ray by the caller's matrix, and measures it against the row bounds. */
final class RowCheck {
  double[] activity = new double[0];

  /** For each row, the sum of its terms' sizes. */
  double[] terms = new double[0];

  double[] violation = new double[0];

  /** The largest sum of terms, in scaled units. */
  double size;

  double largestViolation;

  /** The largest violation, relative to its row's terms. */
  double error;

  /** The same without the floor. */
  double strictError;

  /** The product with the costs, and the sum of its terms' sizes. */
  double cost;

  double costTerms;

  /** Added to the size of a point, so that one of zeros has a floor too. */
  double leastSize;

  private double floor;

  void run(ProgramData program, Entries vector, boolean isRay, double[] rowUnit) {
    int rows = program.rows();
    multiply(program, vector);
    size = 0;
    for (int i = 0; i < rows; i++) {
      double scaled = terms[i] / rowUnit[i];
      size = scaled > size ? scaled : size;
    }
    floor = isRay ? Verifier.FLOOR * size : Verifier.floor(size + leastSize);
    largestViolation = error = strictError = 0;
    for (int i = 0; i < rows; i++) {
      double lower = program.rowBounds().lower(i);
      double upper = program.rowBounds().upper(i);
      double below = (isRay && Double.isFinite(lower) ? 0 : lower) - activity[i];
      double above = activity[i] - (isRay && Double.isFinite(upper) ? 0 : upper);
      violation[i] = below > 0 ? below : above > 0 ? above : 0 * activity[i];
      if (violation[i] != 0) {
        largestViolation = Math.max(largestViolation, violation[i]);
        error = Math.max(error, violation[i] / (scale(i, rowUnit) + violation[i]));
        strictError = Math.max(strictError, violation[i] / terms[i]);
      }
    }
  }

  /** What an error in a row's activity is measured against. */
  double scale(int row, double[] rowUnit) {
    return terms[row] + floor * rowUnit[row];
  }

  private void multiply(ProgramData program, Entries vector) {
    int rows = program.rows();
    if (activity.length < rows) {
      activity = new double[rows];
      terms = new double[rows];
      violation = new double[rows];
    }
    for (int i = 0; i < rows; i++) {
      activity[i] = terms[i] = 0;
    }
    double[] costs = program.objective().costs();
    double lost = 0;
    cost = costTerms = 0;
    for (int k = 0; k < vector.count; k++) {
      program.matrix().accumulate(vector.index[k], vector.value[k], activity, terms);
      double term = costs[vector.index[k]] * vector.value[k];
      double sum = cost + term;
      double taken = sum - cost;
      lost += (cost - (sum - taken)) + (term - taken);
      cost = sum;
      costTerms += Math.abs(term);
    }
    cost += lost;
  }
}
