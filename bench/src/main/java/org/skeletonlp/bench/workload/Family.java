package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The kinds of dense problem in standard form. Costs are positive, so none is unbounded. */
public enum Family {
  /** Gaussian A and b, and costs uniform in [1, 2]. */
  RANDOM,
  /** Minimax estimation in the Chebyshev basis on an even grid of [-1, 1]. */
  POLYNOMIAL,
  /** Minimax estimation with 1, cos t, sin t, cos 2t and so on, on an even grid of a period. */
  TRIGONOMETRIC,
  /** Entries of -1, 0 and 1, costs of 1 and 2, and b the sum of a quarter of m columns. */
  DEGENERATE,
  /** The random family with its rows mixed until they are nearly parallel. */
  ILL_CONDITIONED;

  /** What is new in the last row of an ill-conditioned problem, beside the rows before it. */
  private static final double LAST_ROW_SHARE = 1e-6;

  public static Family parse(String text) {
    return Words.parse(values(), text, "families");
  }

  /** The same seed gives the same problem. */
  public DenseLp generate(Shape shape, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return switch (this) {
      case RANDOM -> gaussian(shape, random);
      case POLYNOMIAL -> polynomial(shape, random);
      case TRIGONOMETRIC -> trigonometric(shape, random);
      case DEGENERATE -> degenerate(shape, random);
      case ILL_CONDITIONED -> mixRows(gaussian(shape, random));
    };
  }

  @Override
  public String toString() {
    return Words.of(this);
  }

  public static double[] gaussians(int count, SplittableRandom random) {
    double[] values = new double[count];
    Arrays.setAll(values, j -> random.nextGaussian());
    return values;
  }

  private static DenseLp gaussian(Shape shape, SplittableRandom random) {
    double[][] a = new double[shape.rows()][];
    Arrays.setAll(a, i -> gaussians(shape.columns(), random));
    double[] b = gaussians(shape.rows(), random);
    return DenseLp.standardForm(a, b, random.doubles(shape.columns(), 1, 2).toArray());
  }

  private static DenseLp polynomial(Shape shape, SplittableRandom random) {
    double[][] a = new double[shape.rows()][shape.columns()];
    double[] t = pairedGrid(shape, -1, 1, random);
    Arrays.fill(a[0], 1);
    for (int i = 1; i < a.length; i++) {
      for (int j = 0; j < t.length; j++) {
        a[i][j] = i == 1 ? t[j] : 2 * t[j] * a[i - 1][j] - a[i - 2][j];
      }
    }
    return estimation(a, gaussians(a.length, random));
  }

  private static DenseLp trigonometric(Shape shape, SplittableRandom random) {
    double[][] a = new double[shape.rows()][shape.columns()];
    double[] t = pairedGrid(shape, 0, 2 * Math.PI, random);
    Arrays.fill(a[0], 1);
    for (int i = 1; i < a.length; i++) {
      boolean cosine = i % 2 == 1;
      for (int j = 0; j < t.length; j++) {
        if (i <= 2) {
          a[i][j] = cosine ? Math.cos(t[j]) : Math.sin(t[j]);
        } else {
          // The sum formulas: millions of sines would take longer than the solves.
          a[i][j] =
              cosine
                  ? a[i - 2][j] * a[1][j] - a[i - 1][j] * a[2][j]
                  : a[i - 2][j] * a[1][j] + a[i - 3][j] * a[2][j];
        }
      }
    }
    return estimation(a, gaussians(a.length, random));
  }

  /** Each time twice, for its two signs. A random shift makes every instance's matrix its own. */
  private static double[] pairedGrid(Shape shape, double from, double to, SplittableRandom random) {
    int points = (shape.columns() + 1) / 2;
    double step = (to - from) / points;
    double first = from + step * random.nextDouble();
    double[] t = new double[shape.columns()];
    Arrays.setAll(t, j -> first + step * (j >> 1));
    return t;
  }

  /** Takes each measurement's column twice, and negates the second. */
  static DenseLp estimation(double[][] pairedColumns, double[] target) {
    for (double[] row : pairedColumns) {
      for (int j = 1; j < row.length; j += 2) {
        row[j] = -row[j];
      }
    }
    double[] costs = new double[pairedColumns[0].length];
    Arrays.fill(costs, 1);
    return DenseLp.standardForm(pairedColumns, target, costs);
  }

  private static DenseLp degenerate(Shape shape, SplittableRandom random) {
    int[] support = random.ints(Math.max(1, shape.rows() / 4), 0, shape.columns()).toArray();
    double[][] a = new double[shape.rows()][shape.columns()];
    double[] b = new double[shape.rows()];
    for (int i = 0; i < a.length; i++) {
      Arrays.setAll(a[i], j -> random.nextInt(3) - 1);
      a[i][support[0]] = random.nextBoolean() ? 1 : -1;
      for (int j : support) {
        b[i] += a[i][j];
      }
    }
    return DenseLp.standardForm(
        a, b, random.ints(shape.columns(), 1, 3).asDoubleStream().toArray());
  }

  /** No scaling of rows or columns undoes this. */
  private static DenseLp mixRows(DenseLp lp) {
    double[][] a = lp.a();
    for (int i = 1; i < a.length; i++) {
      double share = Math.pow(LAST_ROW_SHARE, i / (a.length - 1.0));
      for (int j = 0; j < a[i].length; j++) {
        a[i][j] = a[i - 1][j] + share * a[i][j];
      }
      lp.b()[i] = lp.b()[i - 1] + share * lp.b()[i];
    }
    return lp;
  }
}
