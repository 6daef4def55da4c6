package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.Random;

/** Tables of possible experiments, with the model's terms on each row. */
public final class Candidates {
  /** Independent Gaussian terms. */
  public static final String GAUSSIAN = "gaussian";

  /** The full quadratic model on an even grid in a cube, where the optimum is not unique. */
  public static final String QUADRATIC = "quadratic";

  private Candidates() {}

  /** The shape is terms by candidates. */
  public static double[][] generate(String family, Shape shape) {
    return family.equals(QUADRATIC) ? quadratic(shape) : gaussian(shape);
  }

  private static double[][] gaussian(Shape shape) {
    Random random = new Random(1);
    double[][] rows = new double[shape.columns()][shape.rows()];
    for (double[] row : rows) {
      Arrays.setAll(row, term -> random.nextGaussian());
    }
    return rows;
  }

  private static double[][] quadratic(Shape shape) {
    int factors = (int) Math.sqrt(2 * shape.rows()) - 1;
    int levels = (int) Math.round(Math.pow(shape.columns(), 1.0 / factors));
    if ((factors + 1) * (factors + 2) != 2 * shape.rows()
        || Math.pow(levels, factors) != shape.columns()) {
      throw new IllegalArgumentException("no quadratic model on a grid has the shape " + shape);
    }
    double[][] rows = new double[shape.columns()][shape.rows()];
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      row[0] = 1;
      for (int i = 1, rest = k; i <= factors; i++, rest /= levels) {
        row[i] = 2.0 * (rest % levels) / (levels - 1) - 1;
      }
      for (int i = 1, term = factors + 1; i <= factors; i++) {
        for (int j = i; j <= factors; j++) {
          row[term++] = row[i] * row[j];
        }
      }
    }
    return rows;
  }
}
