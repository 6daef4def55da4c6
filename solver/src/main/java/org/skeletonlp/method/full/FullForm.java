package org.skeletonlp.method.full;

import java.util.Arrays;
import org.skeletonlp.data.Entries;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.skeleton.Form;
import org.skeletonlp.numerics.Tolerance;

/**
 * Lets the skeleton build in a full tableau itself. The build is then Gauss-Jordan elimination on
 * the columns that it chooses, and the simplex inherits both the basis and the tableau.
 */
public final class FullForm implements Form {
  private final FullTableau t;
  private final Runnable reload;

  /** Reload must restart the tableau, and write its columns again. */
  public FullForm(FullTableau tableau, Runnable reload) {
    t = tableau;
    this.reload = reload;
  }

  @Override
  public Kernel kernel() {
    return t.kernel;
  }

  @Override
  public void load() {
    if (!t.untouched) {
      reload.run();
    }
  }

  @Override
  public Tiles tiles() {
    return t.tiles;
  }

  @Override
  public double[] cost() {
    return t.cost;
  }

  @Override
  public double[] target() {
    return t.target;
  }

  @Override
  public double costNoise(double typicalCost) {
    return Tolerance.DENSE_SIMPLEX * typicalCost;
  }

  @Override
  public boolean keepsRows() {
    return true;
  }

  @Override
  public void pivoted(int column, double[] entries, int row, int swappedWith) {
    t.follow(column < 0 ? FullTableau.TARGET : column, entries, row, swappedWith);
  }

  @Override
  public void readPoint(Entries mix) {
    mix.copyOf(t.point);
  }

  @Override
  public void writePoint(Entries mix) {
    t.point.copyOf(mix);
  }

  @Override
  public double objective(double mixCost) {
    return t.objectiveFactor * mixCost + t.objectiveOffset;
  }

  @Override
  public void writeRay(Entries mix) {
    Arrays.fill(t.y, 0, t.rows, 0);
    t.ray.copyOf(mix);
  }

  @Override
  public void writeDuals(double[] y) {
    System.arraycopy(y, 0, t.y, 0, t.rows);
  }

  @Override
  public boolean offer(Entries columns) {
    t.point.copyOf(columns);
    return true;
  }
}
