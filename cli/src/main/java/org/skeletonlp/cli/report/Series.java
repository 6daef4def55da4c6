package org.skeletonlp.cli.report;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Points of a chart and how they are drawn. Long data is thinned, so that pages stay small. */
public final class Series {
  /** How the points are drawn. The page's script knows these names. */
  public enum Style {
    LINE,
    /** A dashed line, for a bound or a reference. */
    GUIDE,
    /** A line with a mark at each point. */
    PATH,
    /** Small dots, for data. */
    DOTS,
    /** Large marks, for chosen points. */
    MARKS,
    /** Marks on stalks that rise from zero. */
    STEMS,
    /** The shaded inside of a closed outline. */
    BAND,
    /** Bars, whose x is an index into the chart's categories. */
    BARS
  }

  static final int MOST_POINTS = 3000;
  private static final int BLOCKS_OF_DOTS = 20;

  final String name;
  final Style style;
  final double[] x;
  final double[] y;
  final boolean thinned;

  public Series(String name, Style style, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    this.name = name;
    this.style = style;
    thinned = size > MOST_POINTS;
    int[] kept = thinned ? thin(style, size, y) : IntStream.range(0, size).toArray();
    this.x = Arrays.stream(kept).mapToDouble(x).toArray();
    this.y = Arrays.stream(kept).mapToDouble(y).toArray();
  }

  public Series(String name, Style style, double[] x, double[] y) {
    this(name, style, x.length, i -> x[i], i -> y[i]);
  }

  /** The area between two curves, over the x at which both are known. */
  public static Series band(
      String name, double[] x, IntToDoubleFunction lower, IntToDoubleFunction upper) {
    int[] known =
        IntStream.range(0, x.length)
            .filter(i -> Double.isFinite(lower.applyAsDouble(i) + upper.applyAsDouble(i)))
            .toArray();
    int size = known.length;
    // Out along the lower curve, back along the upper one, and down to the start.
    IntUnaryOperator at = k -> known[k < size ? k : Math.max(0, 2 * size - 1 - k)];
    return new Series(
        name,
        Style.BAND,
        size == 0 ? 0 : 2 * size + 1,
        k -> x[at.applyAsInt(k)],
        k -> (k < size || k == 2 * size ? lower : upper).applyAsDouble(at.applyAsInt(k)));
  }

  /** A line keeps every peak. Dots keep few extremes, as many would distort their density. */
  private static int[] thin(Style style, int size, IntToDoubleFunction y) {
    int blocks = style == Style.DOTS ? BLOCKS_OF_DOTS : MOST_POINTS / 3;
    int samples = MOST_POINTS - 2 * blocks;
    IntStream even = IntStream.range(0, samples).map(k -> (int) ((long) k * size / samples));
    return IntStream.concat(even, extremes(size, blocks, y)).sorted().distinct().toArray();
  }

  /** Each block's lowest and highest point. */
  private static IntStream extremes(int size, int blocks, IntToDoubleFunction y) {
    IntStream.Builder kept = IntStream.builder();
    for (long block = 0; block < blocks; block++) {
      int first = (int) (block * size / blocks);
      int end = (int) ((block + 1) * size / blocks);
      int lowest = first;
      int highest = first;
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = first; i < end; i++) {
        double value = y.applyAsDouble(i);
        if (value < low) {
          low = value;
          lowest = i;
        }
        if (value > high) {
          high = value;
          highest = i;
        }
      }
      kept.add(lowest).add(highest);
    }
    return kept.build();
  }
}
