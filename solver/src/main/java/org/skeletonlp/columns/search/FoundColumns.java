package org.skeletonlp.columns.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;

/** The columns of a generalized program that the working set holds, as their sources gave them. */
public final class FoundColumns {
  private static final double FEW_DIGITS = 1e5;

  private final double[] target;
  private final Tiles tiles;
  private final List<WeightedColumn> columns = new ArrayList<>();
  private double[] costs = new double[4 * Tiles.WIDTH];

  public FoundColumns(double[] target) {
    this.target = target;
    tiles = new Tiles(target.length, 0);
  }

  public int count() {
    return columns.size();
  }

  public WeightedColumn get(int index) {
    return columns.get(index);
  }

  /** Returns the new column's index. */
  public int add(WeightedColumn column) {
    int index = tiles.append();
    tiles.setColumn(index, column.column());
    costs = index < costs.length ? costs : Arrays.copyOf(costs, 2 * index);
    costs[index] = column.cost();
    columns.add(column);
    return index;
  }

  /** The program on these columns alone. It is valid until they change. */
  public ProgramData program() {
    return new ProgramData(
        new DenseMatrix(tiles),
        new Objective(Sense.MINIMIZE, costs, 0),
        Bounds.wrap(target, target),
        Bounds.NON_NEGATIVE,
        Names.NONE);
  }

  /** The column whose estimate is the most negative, or -1. */
  public int mostViolated(Kernel kernel, double costWeight, double[] y) {
    return kernel.price(tiles, 0, Tiles.padded(count()), costWeight, costs, y, null);
  }

  /** The largest size of each row's entries. */
  public double[] rowSizes() {
    double[] sizes = new double[target.length];
    for (int j = 0; j < count(); j++) {
      for (int i = 0; i < sizes.length; i++) {
        double size = Math.abs(tiles.get(i, j));
        sizes[i] = size > sizes[i] ? size : sizes[i];
      }
    }
    return sizes;
  }

  /** How many of a row's entries are not zero, and within a few digits of its largest. */
  public int countLarge(int row) {
    double largest = 0;
    for (int j = 0; j < count(); j++) {
      largest = Math.max(largest, Math.abs(tiles.get(row, j)));
    }
    int large = 0;
    for (int j = 0; j < count(); j++) {
      large += Math.abs(tiles.get(row, j)) > largest / FEW_DIGITS ? 1 : 0;
    }
    return large;
  }

  /** The columns that have a weight in a point or a ray. */
  public List<WeightedColumn> weighted(Entries weights) {
    List<WeightedColumn> weighted = new ArrayList<>();
    for (int k = 0; k < weights.count; k++) {
      WeightedColumn column = columns.get(weights.index[k]);
      weighted.add(
          new WeightedColumn(
              column.source(),
              weights.value[k],
              column.cost(),
              column.column(),
              column.parameter()));
    }
    return weighted;
  }
}
