package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.cli.report.Series;
import org.skeletonlp.problems.Graph;

/**
 * The times that a problem could choose from, as far as showing its answer needs them.
 *
 * @param where the times in words
 * @param span the length of the shortest interval, or 0 if times are listed
 */
public record Times(String where, double span) {
  /** An optimum is flat, so its place is known to about half the digits of its value. */
  private static final double KNOWN_SHARE = 1e-6;

  private static final int KNOWN_DIGITS = 6;

  public static Times listed(String where) {
    return new Times(where, 0);
  }

  Column column(double[] times) {
    return column("t", times);
  }

  Column column(String name, double[] times) {
    Column.Numeric column = Column.numbers(name, times);
    return span > 0 ? column.shownAs(t -> Numbers.toNearest(t, span * KNOWN_SHARE)) : column;
  }

  /** Numbers that move with the chosen times, and so are known no better. */
  Column.Numeric dependent(String name, double[] values) {
    Column.Numeric column = Column.numbers(name, values);
    return span > 0 ? column.shownAs(value -> Numbers.text(value, KNOWN_DIGITS)) : column;
  }

  /** Draws a curve that touches its bounds at the chosen times. */
  Chart touching(Chart chart, Graph curve, double[] chosen, double[] heights, double... bounds) {
    chart.with(
        new Series(
            span > 0 ? "curve" : "candidates",
            span > 0 ? Series.Style.LINE : Series.Style.DOTS,
            curve.points(),
            curve.values()));
    chart.with(new Series("chosen", Series.Style.MARKS, chosen, heights));
    for (double bound : bounds) {
      chart.with(level("bound", curve, bound));
    }
    return chart;
  }

  /** Draws a value at each chosen time, over the whole range of the curve. */
  static Chart stems(Chart chart, Graph curve, double[] chosen, double[] heights) {
    return chart
        .with(new Series("", Series.Style.STEMS, chosen, heights))
        .with(level("", curve, 0));
  }

  static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The columns that say which measurement each line is. Candidates count from 1. */
  List<Column> columns(double[] times, int[] candidates, Column... others) {
    List<Column> columns = new ArrayList<>(List.of(column(times)));
    if (Arrays.stream(candidates).anyMatch(index -> index >= 0)) {
      columns.add(Column.numbers("candidate", k -> candidates[k] + 1));
    }
    columns.addAll(List.of(others));
    return columns;
  }

  private static Series level(String name, Graph curve, double height) {
    DoubleSummaryStatistics t = Arrays.stream(curve.points()).summaryStatistics();
    return new Series(
        name, Series.Style.GUIDE, 2, i -> i == 0 ? t.getMin() : t.getMax(), i -> height);
  }
}
