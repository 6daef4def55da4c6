package org.skeletonlp.judge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Pass;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;

/** Prices every one of the caller's columns, and measures the reduced costs against the bounds. */
final class ColumnCheck {
  private static final int CHUNK = 1024;

  /** A reduced cost this small beside its terms is a zero, however far away its bound is. */
  private static final double ROUNDING = 1e-14;

  /** The largest reduced cost that points at an infinite bound. */
  double largestViolation;

  /** The largest fault, relative to its column's terms or else to the objective. */
  double error;

  /** The sum of each reduced cost times the variable's distance from the bound it points at. */
  double gap;

  /** For a Farkas vector, the sum of the sizes of the gap's terms. */
  double gapTerms;

  /** A pass that may spare this one most of its reading. */
  @Nullable Pass offered;

  private final double[] estimates = new double[CHUNK];
  private double[] point = new double[0];
  private double[] weight = new double[0];
  private double costWeight;
  private double objectiveScale;

  /** Sets what each row's entry adds to the size of a column's terms. */
  double[] weights(int rows) {
    weight = weight.length < rows ? new double[rows] : weight;
    return weight;
  }

  /**
   * Checks the duals of a minimisation at a point, or with a cost weight of 0 a Farkas vector.
   *
   * @param objectiveScale what a term of the gap is measured against
   */
  void run(
      Kernel kernel,
      ProgramData program,
      double costWeight,
      double[] y,
      Entries x,
      double objectiveScale) {
    this.costWeight = costWeight;
    this.objectiveScale = objectiveScale;
    largestViolation = error = gap = gapTerms = 0;
    int columns = program.columns();
    double[] costs = program.objective().costs();
    boolean standard = program.bounds().isNonNegative();
    if (!standard) {
      point = point.length < columns ? new double[columns] : point;
      Arrays.fill(point, 0, columns, 0);
    }
    for (int k = 0; k < x.count; k++) {
      int j = x.index[k];
      if (standard) {
        weigh(program, j, costWeight * costs[j] - program.matrix().dot(j, y), x.value[k]);
      } else {
        point[j] = x.value[k];
      }
    }
    Pass known = offered;
    if (!standard) {
      weighAll(kernel, program, y);
    } else if (known != null && known.used(costWeight, y, program.rows())) {
      for (int block = 0; block < known.blocks; block++) {
        weighNegative(kernel, program, y, known.from[block], known.to[block]);
      }
    } else {
      weighNegative(kernel, program, y, 0, Tiles.padded(columns));
    }
  }

  private void weighAll(Kernel kernel, ProgramData program, double[] y) {
    double[] costs = program.objective().costs();
    for (int from = 0; from < program.columns(); from += CHUNK) {
      int size = Math.min(CHUNK, program.columns() - from);
      int to = from + Tiles.padded(size);
      program.matrix().price(kernel, from, to, costWeight, costs, y, estimates);
      for (int at = 0; at < size; at++) {
        weigh(program, from + at, estimates[at], point[from + at]);
      }
    }
  }

  private void weighNegative(Kernel kernel, ProgramData program, double[] y, int start, int end) {
    double[] costs = program.objective().costs();
    for (int from = start; from < end; from += CHUNK) {
      int size = Math.min(CHUNK, end - from);
      if (program.matrix().price(kernel, from, from + size, costWeight, costs, y, estimates) >= 0) {
        for (int at = kernel.firstAtMost(estimates, 0, size, -Double.MIN_VALUE);
            at >= 0;
            at = kernel.firstAtMost(estimates, at + 1, size, -Double.MIN_VALUE)) {
          weigh(program, from + at, estimates[at], 0);
        }
      }
    }
  }

  private void weigh(ProgramData program, int j, double d, double x) {
    double bound = d > 0 ? program.bounds().lower(j) : program.bounds().upper(j);
    if (d == 0 || x == bound) {
      return;
    }
    double terms =
        Math.abs(costWeight * program.objective().costs()[j])
            + program.matrix().absoluteDot(j, weight);
    double relative = Math.abs(d) / terms;
    if (Double.isInfinite(bound) || relative <= ROUNDING) {
      largestViolation = Math.max(largestViolation, Math.abs(d));
      error = Math.max(error, relative);
      gap += d * x;
    } else {
      double term = d * (x - bound);
      gap += term;
      gapTerms += terms * Math.abs(bound);
      error = Math.max(error, Math.min(relative, Math.abs(term) / objectiveScale));
    }
  }

  boolean isLight() {
    return point.length < 1 << 16;
  }
}
