package org.skeletonlp.columns;

import java.util.Arrays;

/** A column of a generalized program, with its weight in a solution or a start. Immutable. */
public final class WeightedColumn {
  private final int source;
  private final double weight;
  private final double cost;
  private final double[] column;
  private final double[] parameter;

  /**
   * Describes a column.
   *
   * @param source the index of its source, in the order in which the program was given them
   * @param weight its weight
   * @param cost its cost
   * @param column its entry in each row
   * @param parameter what names it within its source
   */
  public WeightedColumn(
      int source, double weight, double cost, double[] column, double... parameter) {
    this.source = source;
    this.weight = weight;
    this.cost = cost;
    this.column = column.clone();
    this.parameter = parameter.clone();
  }

  /** Returns the index of the column's source. */
  public int source() {
    return source;
  }

  /** Returns the weight. */
  public double weight() {
    return weight;
  }

  /** Returns the cost of one unit of weight. */
  public double cost() {
    return cost;
  }

  /** Returns the entry in each row. */
  public double[] column() {
    return column.clone();
  }

  /** Returns what names the column within its source. */
  public double[] parameter() {
    return parameter.clone();
  }

  @Override
  public String toString() {
    return weight + " of source " + source + " at " + Arrays.toString(parameter);
  }
}
