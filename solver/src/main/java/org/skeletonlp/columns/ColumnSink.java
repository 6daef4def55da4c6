package org.skeletonlp.columns;

/** Takes the columns that a {@link ColumnSource} finds. */
@FunctionalInterface
public interface ColumnSink {
  /**
   * Takes one column. The arrays are copied, so the source may reuse them.
   *
   * @param cost the column's cost
   * @param column its entry in each row
   * @param parameter whatever names the column in the result, such as its time
   */
  void offer(double cost, double[] column, double... parameter);
}
