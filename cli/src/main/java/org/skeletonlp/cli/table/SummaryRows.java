package org.skeletonlp.cli.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Spots a spreadsheet's rows of totals and means, which would pass for data. */
final class SummaryRows {
  private static final Pattern LABEL =
      Pattern.compile("(?i)((grand|sub)[- ]?)?totals?:?|(sum|mean|average):?");

  /** With fewer, a sum is too likely to be a coincidence. */
  private static final int LEAST_ROWS = 4;

  private static final int LEAST_COLUMNS = 2;

  /** Spreadsheets round what they save. */
  private static final double TOLERANCE = 1e-4;

  private SummaryRows() {}

  static boolean isLabel(String cell) {
    return LABEL.matcher(cell).matches();
  }

  /** Whether each column ends with its own sum, which shows a total in any language. */
  static boolean endWithSums(List<double[]> columns) {
    return columns.stream().allMatch(SummaryRows::endsWithSum)
        && columns.stream().filter(values -> values[values.length - 1] != 0).count()
            >= LEAST_COLUMNS;
  }

  private static boolean endsWithSum(double[] values) {
    int last = values.length - 1;
    return values.length >= LEAST_ROWS
        && Math.abs(Arrays.stream(values, 0, last).sum() - values[last])
            <= TOLERANCE * Math.abs(values[last]);
  }
}
