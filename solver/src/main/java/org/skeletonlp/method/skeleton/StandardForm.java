package org.skeletonlp.method.skeleton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Entries;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.simplex.DenseColumns;
import org.skeletonlp.method.simplex.Tableau;

/**
 * A dense tableau as the skeleton needs it: equations, and columns in [0, infinity). Each column
 * measures a variable's distance from its bound. A free variable has two columns, and a boxed one
 * has a row and a slack of its own.
 */
public final class StandardForm implements Form {
  private final Tableau t;

  /** The build overwrites these with their images. */
  private final Tiles tiles = new Tiles(0, 0);

  private double[] cost = new double[0];
  private double[] target = new double[0];

  /** Whether column k is simply structural k, so that nothing below is used. */
  private boolean direct;

  /** For each column, its variable and the way it moves that; a slack's sign is 0. */
  private final Entries origin = new Entries();

  private double[] change = new double[0];

  private @Nullable Entries support;

  public StandardForm(Tableau tableau) {
    t = tableau;
  }

  /** The point last written, by structural, if that spares the crossover a search. Only once. */
  public @Nullable Entries takeSupport() {
    Entries taken = support;
    support = null;
    return taken;
  }

  @Override
  public Kernel kernel() {
    return t.kernel;
  }

  @Override
  public Tiles tiles() {
    return tiles;
  }

  @Override
  public double[] cost() {
    return cost;
  }

  @Override
  public double[] target() {
    return target;
  }

  @Override
  public double costNoise(double typicalCost) {
    return t.thresholds.dual();
  }

  @Override
  public void load() {
    Tiles source = ((DenseColumns) t.columns).tiles();
    direct = t.isStandard();
    int rows = t.rows;
    for (int j = 0; !direct && j < t.count; j++) {
      rows += isBoxed(j) ? 1 : 0;
    }
    target = target.length < rows ? new double[rows] : target;
    int capacity = Tiles.padded(direct ? t.count : 2 * t.count);
    cost = cost.length < capacity ? new double[capacity + capacity / 2] : cost;
    System.arraycopy(t.rhs, 0, target, 0, t.rows);
    tiles.clear(rows);
    if (direct) {
      tiles.appendAll(source, t.first, t.count);
      System.arraycopy(t.cost, t.first, cost, 0, Tiles.padded(tiles.columns()));
    } else {
      reformulate(source);
    }
  }

  private void reformulate(Tiles source) {
    origin.clear();
    for (int j = 0, boxRow = t.rows; j < t.count; j++) {
      source.addColumn(j, -anchor(j), target);
      if (t.upper[j] > anchor(j)) {
        append(source, j, 1);
      }
      if (t.lower[j] < anchor(j)) {
        append(source, j, -1);
      }
      if (isBoxed(j)) {
        double range = t.upper[j] - t.lower[j];
        // A wide box must not make its row dominate the target.
        double scale = 1 / Math.max(1, range);
        tiles.set(boxRow, tiles.columns() - 1, scale);
        tiles.set(boxRow, append(source, j, 0), 1);
        target[boxRow++] = range * scale;
      }
    }
    Arrays.fill(cost, tiles.columns(), Tiles.padded(tiles.columns()), 0);
  }

  private int append(Tiles source, int variable, double sign) {
    int k = tiles.append();
    for (int i = 0; i < t.rows; i++) {
      tiles.set(i, k, sign * source.get(i, variable));
    }
    cost[k] = sign * t.cost[variable];
    origin.add(variable, sign);
    return k;
  }

  private boolean isBoxed(int j) {
    return t.lower[j] < t.upper[j] && Double.isFinite(t.upper[j] - t.lower[j]);
  }

  /** The bound nearest to zero, or zero for a free variable. */
  private double anchor(int j) {
    double nearest = Math.abs(t.upper[j]) < Math.abs(t.lower[j]) ? t.upper[j] : t.lower[j];
    return Double.isFinite(nearest) ? nearest : 0;
  }

  @Override
  public void readPoint(Entries mix) {
    mix.clear();
    for (int k = 0; k < tiles.columns(); k++) {
      int j = direct ? t.first + k : origin.index[k];
      double sign = direct ? 1 : origin.value[k];
      double distance = t.value(j) - anchor(j);
      double range = t.upper[j] - t.lower[j];
      double weight =
          sign == 0 ? (range - Math.abs(distance)) / Math.max(1, range) : sign * distance;
      if (weight > 0) {
        mix.add(k, weight);
      }
    }
  }

  /** The basis must be the logical one, and stays so. */
  @Override
  public void writePoint(Entries mix) {
    support = direct ? mix : null;
    if (direct) {
      Arrays.fill(t.x, t.first, t.count, 0);
      for (int k = 0; k < mix.count; k++) {
        t.rest(t.first + mix.index[k], mix.value[k]);
      }
      Arrays.fill(t.basicValue, 0, t.rows, 0);
      return;
    }
    gather(mix);
    for (int j = 0; j < t.count; j++) {
      double value = Math.max(t.lower[j], Math.min(t.upper[j], anchor(j) + change[j]));
      if (j < t.rows) {
        t.basicValue[j] = value;
      } else {
        t.rest(j, value);
      }
    }
  }

  @Override
  public double objective(double mixCost) {
    return direct ? t.objectiveFactor * mixCost + t.objectiveOffset : t.objective();
  }

  @Override
  public void writeDuals(double[] y) {
    System.arraycopy(y, 0, t.y, 0, t.rows);
  }

  @Override
  public boolean offer(Entries columns) {
    for (int k = 0; direct && k < columns.count; k++) {
      t.rest(t.first + columns.index[k], 1);
    }
    return direct;
  }

  @Override
  public void writeRay(Entries mix) {
    Arrays.fill(t.y, 0, t.rows, 0);
    gather(mix);
    t.ray.clear();
    for (int j = 0; j < t.count; j++) {
      if (change[j] != 0) {
        t.ray.add(j, change[j]);
      }
    }
  }

  private void gather(Entries mix) {
    change = change.length < t.count ? new double[t.x.length] : change;
    Arrays.fill(change, 0, t.count, 0);
    for (int at = 0; at < mix.count; at++) {
      int k = mix.index[at];
      change[direct ? t.first + k : origin.index[k]] +=
          (direct ? 1 : origin.value[k]) * mix.value[at];
    }
  }
}
