package org.skeletonlp.method.full;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Tolerance;

/**
 * Turns the skeleton's point into a basis that is no worse, starting from the basis that the build
 * has left. After a first scan that succeeds, all but two of the point's columns are in it already.
 */
public final class FullCrossover {
  private final FullTableau t;
  private final Control control;

  /** By position, the weight that the point gives to the basic variable. */
  private final double[] held = new double[FullSimplex.MAX_ROWS];

  /** The cost of the point as it moves. */
  private double cost;

  public FullCrossover(FullTableau tableau, Control control) {
    t = tableau;
    this.control = control;
  }

  /**
   * Returns false if the solve was stopped, which leaves the point as it was.
   *
   * @param feasible whether the point is one, and not only a list of columns
   */
  public boolean run(boolean feasible) {
    Entries point = t.point;
    // The reduced costs are not known yet, so their array can find a column's weight.
    double[] weight = t.d;
    Arrays.fill(weight, 0, Tiles.padded(t.tiles.columns()), 0);
    for (int k = 0; k < point.count; k++) {
      weight[point.index[k]] = point.value[k];
    }
    for (int p = 0; p < t.rows; p++) {
      held[p] = t.basic[p] < 0 ? 0 : take(weight, t.basic[p]);
    }
    cost = feasible && control.isObserved() ? point.dot(t.cost) : Double.NaN;
    for (int k = 0; k < point.count; k++) {
      double outside = take(weight, point.index[k]);
      if (outside > 0) {
        if (!control.mayIterate()) {
          return false;
        }
        settle(point.index[k], outside);
      }
    }
    t.tidyBasis();
    return true;
  }

  private static double take(double[] weight, int j) {
    double taken = weight[j];
    weight[j] = 0;
    return taken;
  }

  private void settle(int j, double weight) {
    t.tiles.getColumn(j, t.column);
    int position = vacancy();
    double value = weight;
    if (position < 0) {
      double reducedCost = reducedCost(j);
      position = reducedCost < 0 ? blocking(1, Double.POSITIVE_INFINITY) : -1;
      position = position < 0 ? blocking(-1, weight) : position;
      double step = position < 0 ? -weight : held[position] / t.column[position];
      for (int p = 0; p < t.rows; p++) {
        held[p] = Math.max(0, held[p] - step * t.column[p]);
      }
      value += step;
      cost += step * reducedCost;
    }
    if (position >= 0) {
      held[position] = value;
      t.exchange(position, j, 0);
    }
    control.pivoted(position >= 0, t.objectiveFactor * cost + t.objectiveOffset);
  }

  /** The position with the largest pivot among those that the point does not use, or -1. */
  private int vacancy() {
    int best = -1;
    double bestSize = 0;
    for (int p = 0; p < t.rows; p++) {
      if ((held[p] == 0 || t.basic[p] < 0) && Math.abs(t.column[p]) > bestSize) {
        bestSize = Math.abs(t.column[p]);
        best = p;
      }
    }
    return bestSize > leastPivot() ? best : -1;
  }

  private double leastPivot() {
    double size = 0;
    for (int p = 0; p < t.rows; p++) {
      size += Math.abs(t.column[p]);
    }
    return Tolerance.INDEPENDENT_COLUMN * size + Tolerance.VANISHED_IMAGE;
  }

  private double reducedCost(int j) {
    double sum = t.cost[j];
    for (int p = 0; p < t.rows; p++) {
      sum -= t.basic[p] < 0 ? 0 : t.cost[t.basic[p]] * t.column[p];
    }
    return sum;
  }

  /** The position that reaches zero first as the column moves one way, within a limit; or -1. */
  private int blocking(double direction, double limit) {
    double least = leastPivot();
    double shortest = limit;
    int best = -1;
    for (int p = 0; p < t.rows; p++) {
      double rate = direction * t.column[p];
      if (rate > least && held[p] < shortest * rate) {
        shortest = held[p] / rate;
        best = p;
      }
    }
    return best;
  }
}
