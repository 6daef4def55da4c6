package org.skeletonlp.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Runs every operation of a kernel on seeded data of awkward sizes, and lists the results. */
final class Transcript {
  private static final int[] ROWS = {1, 2, 3, 7, 8, 9, 33};
  private static final int[] COLUMNS = {1, 2, 7, 31, 32, 33, 63, 65, 257};

  private final List<String> lines = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final Kernel kernel;
  private String shape = "";

  private Transcript(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Compares the kernels in a JVM of its own, and prints the SIMD kernel's name if they agree. */
  public static void main(String[] arguments) {
    boolean same = of(Kernels.simd()).equals(of(Kernels.plain()));
    System.out.println(same ? "agrees: " + Kernels.simd().name() : "differs");
  }

  static List<String> of(Kernel kernel) {
    Transcript transcript = new Transcript(kernel);
    for (int rows : ROWS) {
      for (int columns : COLUMNS) {
        transcript.shape = rows + " x " + columns;
        transcript.overTiles(rows, columns);
        transcript.overArrays(columns);
      }
      transcript.overSquare(rows);
    }
    return transcript.lines;
  }

  private void overTiles(int rows, int columns) {
    int padded = Tiles.padded(columns);
    double[][] a = new double[rows][];
    Arrays.setAll(a, i -> gaussians(columns, columns));
    Tiles tiles = new Tiles(rows, columns);
    note("pack", kernel.pack(a, tiles) ? 1 : 0, tiles.data());

    double[] out = new double[padded];
    double[] cost = gaussians(columns, padded);
    int from = padded > Tiles.WIDTH ? Tiles.WIDTH : 0;
    note("price", kernel.price(tiles, from, padded, -1, cost, gaussians(rows, rows), out), out);

    note("least only", kernel.price(tiles, from, padded, 1, cost, gaussians(rows, rows), null));

    kernel.screen(tiles, from, padded, -1, cost, gaussians(rows, rows), 0.2, out);
    note("screen", 0, out);
    int whole = columns & -Tiles.WIDTH;
    note("priceRows", kernel.priceRows(a, 0, whole, -1, cost, gaussians(rows, rows), out), out);
    kernel.screenRows(a, 0, whole, -1, cost, gaussians(rows, rows), 0.2, out);
    note("screenRows", 0, out);
    double[] weight = gaussians(columns, padded);
    kernel.updateEdges(tiles, gaussians(rows, rows), gaussians(rows, rows), 0.3, 2, cost, weight);
    note("updateEdges", 0, cost, weight);

    double[] lanes =
        gaussians(Kernel.SUM_PARTS * Tiles.WIDTH * rows, Kernel.SUM_PARTS * Tiles.WIDTH * rows);
    kernel.addColumns(tiles, from, padded, gaussians(columns, padded), lanes);
    kernel.sumProducts(tiles.data(), rows, from, padded, wholes(columns, padded, 3), lanes);
    note("addColumns and sumProducts", 0, lanes);

    overTableau(a, cost.clone());
    for (int level = rows; level > 0; level--) {
      double[] a0 = gaussians(rows, rows);
      double[] pi = gaussians(rows, rows);
      double least = kernel.project(tiles, level, rows, random.nextInt(level), a0, pi, out, cost);
      note("project", least, tiles.data(), out, cost);
    }
  }

  private void overTableau(double[][] a, double[] estimate) {
    int rows = a.length;
    int from = a[0].length / 5;
    Tiles tiles = new Tiles(rows, a[0].length - from);
    note("pack a part", kernel.pack(a, from, tiles) ? 1 : 0, tiles.data());
    int[] exponents = new int[rows];
    kernel.rowExponents(tiles, exponents);
    note("rowExponents", Arrays.hashCode(exponents));
    double[] rowScale = random.doubles(rows).map(u -> Math.scalb(1.0, (int) (-6 * u))).toArray();
    double[] unit = new double[estimate.length];
    kernel.scale(tiles, rowScale, tiles, unit);
    note("scale", 0, tiles.data(), unit);
    for (double sharpness : new double[] {1e12, 1, 1e-3}) {
      int row = random.nextInt(rows);
      double[] column = gaussians(rows, rows);
      column[row] = 0;
      int next = kernel.exchange(tiles, row, 0.7, column, -0.4, sharpness, estimate);
      note("exchange", next, tiles.data(), estimate);
    }
  }

  /** Whole numbers, so that ties are common. */
  private void overArrays(int columns) {
    int padded = Tiles.padded(columns);
    double[] cost = wholes(columns, padded, 3);
    double[] g = wholes(columns, padded, 3);
    double[] sign = wholes(columns, padded, 1);
    double[] weight = random.doubles(padded).map(u -> 1 + Math.floor(3 * u)).toArray();
    double[] out = new double[padded];
    note("descend", kernel.descend(cost, 0.7, g, out, padded), out);
    note("leastRatio", kernel.leastRatio(cost, g, 1e-9, 0.5, padded));
    note("leastSigned", kernel.leastSigned(cost, sign, -1e-9, padded));
    note("steepest", kernel.steepest(cost, sign, weight, -1e-9, out, padded));
    note("firstAtMost", kernel.firstAtMost(cost, columns / 3, columns, -3));
  }

  private void overSquare(int rows) {
    int stride = (rows + 7) & -8;
    double[] matrix = gaussians(stride * rows, stride * rows);
    double[] out = new double[stride];
    kernel.multiply(matrix, stride, rows, gaussians(rows, rows), out);
    kernel.subtractOuter(matrix, stride, rows, out, gaussians(rows, rows));
    note("multiply and subtractOuter", 0, out, matrix);
  }

  /** Adding zero makes the two zeros one. */
  private void note(String operation, double result, double[]... outputs) {
    StringBuilder line = new StringBuilder(operation + " at " + shape + ": " + (result + 0.0));
    for (double[] output : outputs) {
      line.append(' ').append(Arrays.hashCode(Arrays.stream(output).map(v -> v + 0.0).toArray()));
    }
    lines.add(line.toString());
  }

  private double[] gaussians(int count, int length) {
    double[] values = new double[length];
    Arrays.setAll(values, j -> j < count ? random.nextGaussian() : 0);
    return values;
  }

  private double[] wholes(int count, int length, int reach) {
    double[] values = new double[length];
    Arrays.setAll(values, j -> j < count ? random.nextInt(-reach, reach + 1) : 0);
    return values;
  }
}
