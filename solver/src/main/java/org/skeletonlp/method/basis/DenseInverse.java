package org.skeletonlp.method.basis;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * The explicit inverse of a small basis: EJML's LU renews it, and a pivot is a rank-one update on
 * the kernel. The tableau's iterative refinement makes up for what an inverse loses in accuracy.
 */
public final class DenseInverse implements BasisFactor {

  /** Updates may multiply rounding errors by this much before the inverse is renewed. */
  private static final double MAX_GROWTH = 1e7;

  /** EJML cannot be stopped, so a larger basis is inverted by pivots. */
  private static final int MAX_UNBROKEN_ROWS = 200;

  private final Tiles columns;
  private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
  private final LinearSolverLu_DDRM inverter = new LinearSolverLu_DDRM(lu);
  private final DMatrixRMaj square = new DMatrixRMaj(1, 1);
  private final IndexedVector entering = new IndexedVector(0);
  private Kernel kernel = Kernels.plain();
  private double[] inverse = new double[0];
  private double[] product = new double[0];
  private double[] pivotRow = new double[0];
  private int[] placed = new int[0];
  private int rows;
  private int stride;
  private int updates;
  private double growth;

  /** Variable j is column j of the tiles, logicals included. */
  public DenseInverse(Tiles columns) {
    this.columns = columns;
  }

  /** Takes on the tiles' present number of rows. */
  public void reset(Kernel kernel) {
    this.kernel = kernel;
    rows = columns.rows();
    stride = (rows + 7) & -8;
    if (product.length < stride) {
      inverse = new double[stride * stride];
      product = new double[stride];
      pivotRow = new double[stride];
      placed = new int[stride];
    }
  }

  @Override
  public int factor(int[] basic, Checkpoint checkpoint) {
    boolean logical = true;
    for (int p = 0; p < rows; p++) {
      logical &= basic[p] == p;
    }

    int replaced = 0;
    if (logical) {
      becomeIdentity();
    } else if (rows > MAX_UNBROKEN_ROWS || !invert(basic)) {
      replaced = pivotIn(basic, checkpoint);
    }
    updates = 0;
    growth = 0;
    return replaced;
  }

  private void becomeIdentity() {
    Arrays.fill(inverse, 0, stride * rows, 0);
    for (int i = 0; i < rows; i++) {
      inverse[i + i * stride] = 1;
    }
  }

  private boolean invert(int[] basic) {
    square.reshape(rows, rows);
    for (int p = 0; p < rows; p++) {
      double size = 0;
      for (int i = 0; i < rows; i++) {
        double entry = columns.get(i, basic[p]);
        square.unsafe_set(i, p, entry);
        size = Math.max(size, Math.abs(entry));
      }
      product[p] = size;
    }
    if (!inverter.setA(square)) {
      return false;
    }
    for (int p = 0; p < rows; p++) {
      if (!(Math.abs(lu.getLU().unsafe_get(p, p)) > Tolerance.DEPENDENT_COLUMN * product[p])) {
        return false;
      }
    }
    inverter.invert(square);
    Arrays.fill(inverse, 0, stride * rows, 0);
    for (int p = 0; p < rows; p++) {
      for (int i = 0; i < rows; i++) {
        inverse[p + i * stride] = square.unsafe_get(p, i);
      }
    }
    return true;
  }

  /** Brings the columns into the logical basis one by one, and leaves out the dependent ones. */
  private int pivotIn(int[] basic, Checkpoint checkpoint) {

    Arrays.fill(placed, 0, rows, -1);
    for (int k = 0; k < rows; k++) {
      if (basic[k] < rows) {
        placed[basic[k]] = basic[k];
      }
    }
    becomeIdentity();
    for (int k = 0; k < rows; k++) {
      checkpoint.check();
      int position = basic[k] < rows ? -1 : bestOpenPosition(basic[k]);
      if (position >= 0) {
        update(position, entering);
        placed[position] = basic[k];
      }
    }
    int replaced = 0;
    for (int p = 0; p < rows; p++) {
      basic[p] = placed[p] < 0 ? p : placed[p];
      replaced += placed[p] < 0 ? 1 : 0;
    }
    return replaced;
  }

  private int bestOpenPosition(int variable) {
    entering.reset(rows);
    columns.getColumn(variable, entering.values);
    solve(entering);
    int best = -1;
    double largest = 100 * Tolerance.DEPENDENT_COLUMN * Math.sqrt(entering.squaredNorm());
    for (int p = 0; p < rows; p++) {
      if (placed[p] < 0 && Math.abs(entering.values[p]) > largest) {
        largest = Math.abs(entering.values[p]);
        best = p;
      }
    }
    return best;
  }

  @Override
  public void solve(IndexedVector v) {
    kernel.multiply(inverse, stride, rows, v.values, product);
    v.assign(product, rows);
  }

  @Override
  public void solveEntering(IndexedVector column) {
    solve(column);
  }

  @Override
  public void solveTransposed(IndexedVector v) {
    double[] values = v.values;
    int i = 0;
    // Two sums at once, since each waits on its own additions.
    for (; i + 1 < rows; i += 2) {
      double one = 0;
      double other = 0;
      for (int p = 0, at = i * stride; p < rows; p++, at++) {
        one += inverse[at] * values[p];
        other += inverse[at + stride] * values[p];
      }
      product[i] = one;
      product[i + 1] = other;
    }
    if (i < rows) {
      double sum = 0;
      for (int p = 0; p < rows; p++) {
        sum += inverse[p + i * stride] * values[p];
      }
      product[i] = sum;
    }
    v.assign(product, rows);
  }

  @Override
  public void leavingRow(int position, IndexedVector into) {
    for (int i = 0; i < rows; i++) {
      into.values[i] = inverse[position + i * stride];
    }
    into.reindex(rows);
  }

  @Override
  public boolean update(int position, IndexedVector column) {
    double reciprocal = 1 / column.values[position];
    double size = 0;
    for (int i = 0; i < rows; i++) {
      pivotRow[i] = inverse[position + i * stride] * reciprocal;
      product[i] = column.values[i];
      size += Math.abs(product[i]);
    }
    for (int i = rows; i < stride; i++) {
      product[i] = 0;
    }
    kernel.subtractOuter(inverse, stride, rows, product, pivotRow);
    for (int i = 0; i < rows; i++) {
      inverse[position + i * stride] = pivotRow[i];
    }
    updates++;
    growth += size * Math.abs(reciprocal) + size;
    return true;
  }

  @Override
  public boolean isStale() {
    return !(growth < MAX_GROWTH) || updates > 200 + 10 * rows;
  }
}
