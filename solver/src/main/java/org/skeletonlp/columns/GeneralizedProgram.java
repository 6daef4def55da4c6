package org.skeletonlp.columns;

import java.util.List;
import org.skeletonlp.data.Checks;
import org.skeletonlp.numerics.Tolerance;

/**
 * Minimise {@code sum x_i c_i} subject to {@code sum x_i a_i = b} and {@code x >= 0}, where the
 * columns {@code (c_i, a_i)} come from one or more sources. Immutable.
 */
public final class GeneralizedProgram {

  private final double[] target;
  private final List<ColumnSource> sources;
  private final List<WeightedColumn> start;
  private final double gap;
  private final double totalWeight;

  private GeneralizedProgram(
      double[] target,
      List<ColumnSource> sources,
      List<WeightedColumn> start,
      double gap,
      double totalWeight) {
    this.target = target;
    this.sources = sources;
    this.start = start;
    this.gap = gap;
    this.totalWeight = totalWeight;
  }

  /** Returns the program with right-hand side b and the columns of all these sources. */
  public static GeneralizedProgram of(double[] b, ColumnSource... sources) {
    if (b.length == 0 || sources.length == 0) {
      throw new IllegalArgumentException("a generalized program needs a row and a column source");
    }
    return new GeneralizedProgram(
        Checks.finite("b", b).clone(),
        List.of(sources),
        List.of(),
        Tolerance.DEFAULT_GAP,
        Double.POSITIVE_INFINITY);
  }

  /**
   * Returns this program with a feasible point to start from: members of its sources that sum to b.
   */
  public GeneralizedProgram startingFrom(List<WeightedColumn> columns) {
    for (int k = 0; k < columns.size(); k++) {
      WeightedColumn column = columns.get(k);
      String name = "start column " + k;
      Checks.finite(name, Checks.length(name, column.column(), target.length));
      Checks.finite("the cost of " + name, column.cost());
      if (Checks.finite("the weight of " + name, column.weight()) < 0) {
        throw new IllegalArgumentException(name + " has the negative weight " + column.weight());
      }
      if (column.source() < 0 || column.source() >= sources.size()) {
        throw new IllegalArgumentException(name + " names the unknown source " + column.source());
      }
    }
    return new GeneralizedProgram(target, sources, List.copyOf(columns), gap, totalWeight);
  }

  /**
   * Returns this program with the relative gap at which a solve stops as optimal, where there is a
   * lower bound. The default is 1e-11. A solve also stops when rounding hides any further gain.
   */
  public GeneralizedProgram withGapTolerance(double relativeGap) {
    if (!(relativeGap >= 0 && relativeGap < 1)) {
      throw new IllegalArgumentException("the gap must be in [0, 1), but is " + relativeGap);
    }
    return new GeneralizedProgram(target, sources, start, relativeGap, totalWeight);
  }

  /**
   * Returns this program with the promise that the weights of an optimum sum to at most this. It is
   * no constraint: it gives a lower bound where costs are not all positive.
   */
  public GeneralizedProgram withTotalWeightBound(double bound) {
    if (!(bound > 0)) {
      throw new IllegalArgumentException("the weight bound must be positive, but is " + bound);
    }
    return new GeneralizedProgram(target, sources, start, gap, bound);
  }

  /** Returns the number of rows. */
  public int rows() {
    return target.length;
  }

  /** Returns b. */
  public double[] rightHandSide() {
    return target.clone();
  }

  /** Returns the sources. */
  public List<ColumnSource> sources() {
    return sources;
  }

  /** Returns the start, which is empty if there is none. */
  public List<WeightedColumn> start() {
    return start;
  }

  /** Returns the relative gap at which a solve stops. */
  public double gapTolerance() {
    return gap;
  }

  /** Returns the bound on the sum of an optimum's weights, which may be infinite. */
  public double totalWeightBound() {
    return totalWeight;
  }
}
