package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The kinds of dense problem. */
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
  ILL_CONDITIONED,
  /** The random family with its costs times 750. */
  UNITS_COSTS,
  /** The random family with b times 40,000. */
  UNITS_B,
  /** The random family with each row times its own factor between 1e-3 and 1e3. */
  UNITS_ROWS,
  /** The random family with all three changes of units. */
  UNITS,
  /** Gaussian A and costs, x in [0, 1], and b from a point inside that box. */
  BOUNDED,
  /** Gaussian A and costs, x free, and {@code Ax <= b} with room around a point of [-1, 1]^n. */
  TALL,
  /** The tall family with x in [-1, 1]. */
  TALL_BOUNDED;

  /** Those of the policy map. They are in standard form, with positive costs. */
  public static final List<Family> MAPPED =
      List.of(RANDOM, POLYNOMIAL, TRIGONOMETRIC, DEGENERATE, ILL_CONDITIONED);

  public static final List<Family> IN_OTHER_UNITS =
      List.of(UNITS_COSTS, UNITS_B, UNITS_ROWS, UNITS);

  private static final double COST_UNIT = 750;
  private static final double B_UNIT = 40_000;
  private static final double ROW_DECADES = 3;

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
      case UNITS_COSTS -> inUnits(gaussian(shape, random), COST_UNIT, 1, 0, random);
      case UNITS_B -> inUnits(gaussian(shape, random), 1, B_UNIT, 0, random);
      case UNITS_ROWS -> inUnits(gaussian(shape, random), 1, 1, ROW_DECADES, random);
      case UNITS -> inUnits(gaussian(shape, random), COST_UNIT, B_UNIT, ROW_DECADES, random);
      case BOUNDED -> bounded(shape, random);
      case TALL -> tall(shape, Double.POSITIVE_INFINITY, random);
      case TALL_BOUNDED -> tall(shape, 1, random);
    };
  }

  /** The family that has the same problems in plain units, which may be this one. */
  public Family inPlainUnits() {
    return IN_OTHER_UNITS.contains(this) ? RANDOM : this;
  }

  public boolean isTall() {
    return this == TALL || this == TALL_BOUNDED;
  }

  public boolean isStandardForm() {
    return this != BOUNDED && !isTall();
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

  private static DenseLp inUnits(
      DenseLp lp, double costUnit, double bUnit, double rowDecades, SplittableRandom random) {
    Arrays.setAll(lp.c(), j -> costUnit * lp.c()[j]);
    for (int i = 0; i < lp.b().length; i++) {
      double unit = Math.pow(10, rowDecades * random.nextDouble(-1, 1));
      double[] row = lp.a()[i];
      Arrays.setAll(row, j -> unit * row[j]);
      lp.b()[i] *= unit * bUnit;
    }
    return lp;
  }

  private static DenseLp bounded(Shape shape, SplittableRandom random) {
    double[][] a = gaussian(shape, random).a();
    double[] b = times(a, random.doubles(shape.columns()).toArray());
    return new DenseLp(a, b, gaussians(shape.columns(), random), 0, 1);
  }

  private static DenseLp tall(Shape shape, double bound, SplittableRandom random) {
    double[][] a = gaussian(shape, random).a();
    double[] b = times(a, random.doubles(shape.columns(), -1, 1).toArray());
    Arrays.setAll(b, i -> b[i] + random.nextDouble(1, 2));
    return new DenseLp(a, b, gaussians(shape.columns(), random), -bound, bound, true);
  }

  private static double[] times(double[][] a, double[] x) {
    return Arrays.stream(a)
        .mapToDouble(row -> IntStream.range(0, x.length).mapToDouble(j -> row[j] * x[j]).sum())
        .toArray();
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
