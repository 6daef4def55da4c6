package org.skeletonlp.method.basis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.Triplets;
import org.skeletonlp.numerics.Tolerance;

/**
 * The square system that a basis leaves once its basic rows are set aside: the nonbasic rows by the
 * basic columns. Its order is at most the program's shorter side, so it is small for wide and for
 * tall programs alike. It takes data in any units, and scales them itself.
 */
public final class ActiveSystem {
  private static final int SCALING_PASSES = 30;

  private final int[] rows;
  private final int[] columns;
  private final double[] rowScale;
  private final double[] columnScale;
  private final SparseLu factors;
  private final IndexedVector vector;
  private final boolean regular;

  /** The basis is listed as in an {@code Answer}. */
  public ActiveSystem(ProgramData program, int[] basic) {
    this(program, basic, Checkpoint.NEVER_STOPS);
  }

  public ActiveSystem(ProgramData program, int[] basic, Checkpoint checkpoint) {
    int m = program.rows();
    BitSet basicRows = new BitSet();
    Arrays.stream(basic, 0, m).filter(v -> v < 0).forEach(v -> basicRows.set(~v));
    rows = IntStream.range(0, m).filter(i -> !basicRows.get(i)).toArray();
    columns = Arrays.stream(basic, 0, m).filter(v -> v >= 0).sorted().toArray();
    int order = columns.length;
    SparseMatrix block = block(program, checkpoint);
    rowScale = new double[order];
    columnScale = new double[order];
    equilibrate(block, checkpoint);
    factors = new SparseLu(block);
    factors.tightenPivoting();
    vector = new IndexedVector(order);
    regular =
        order == 0 || factors.factor(IntStream.range(order, 2 * order).toArray(), checkpoint) == 0;
  }

  /** The nonbasic rows in rising order. The array is shared. */
  public int[] rows() {
    return rows;
  }

  /** The basic columns in rising order. The array is shared. */
  public int[] columns() {
    return columns;
  }

  public boolean isRegular() {
    return regular;
  }

  /** Turns activities of {@link #rows} into the values of {@link #columns} that give them. */
  public void solve(double[] v) {
    load(v, rowScale);
    factors.solve(vector);
    unload(v, columnScale);
  }

  /** Turns costs of {@link #columns} into the duals of {@link #rows} that price them at zero. */
  public void solveTransposed(double[] v) {
    load(v, columnScale);
    factors.solveTransposed(vector);
    unload(v, rowScale);
  }

  private void load(double[] v, double[] scale) {
    vector.clear();
    for (int k = 0; k < v.length; k++) {
      if (v[k] != 0) {
        vector.put(k, v[k] * scale[k]);
      }
    }
  }

  private void unload(double[] v, double[] scale) {
    double largest = 0;
    for (int k = 0; k < v.length; k++) {
      largest = Math.max(largest, Math.abs(vector.values[k]));
    }
    for (int k = 0; k < v.length; k++) {
      v[k] =
          Math.abs(vector.values[k]) > Tolerance.SOLUTION_NOISE * largest
              ? vector.values[k] * scale[k]
              : 0;
    }
  }

  private SparseMatrix block(ProgramData program, Checkpoint checkpoint) {
    int[] place = new int[program.rows()];
    Arrays.fill(place, -1);
    for (int k = 0; k < rows.length; k++) {
      place[rows[k]] = k;
    }
    Triplets entries = new Triplets();
    for (int k = 0; k < columns.length; k++) {
      int position = k;
      checkpoint.spend(program.matrix().entries() / program.columns());
      program.forEachInColumn(
          columns[k],
          (row, value) -> {
            if (place[row] >= 0) {
              entries.add(place[row], position, value);
            }
          });
    }
    return entries.toMatrix(rows.length, columns.length);
  }

  /** Ruiz's iteration, which brings the largest entry of each row and column near one. */
  private void equilibrate(SparseMatrix block, Checkpoint checkpoint) {
    Arrays.fill(rowScale, 1);
    Arrays.fill(columnScale, 1);
    double[] rowFactor = new double[rows.length];
    boolean moved = true;
    for (int pass = 0; moved && pass < SCALING_PASSES; pass++) {
      checkpoint.spend(block.entries());
      moved = false;
      Arrays.fill(rowFactor, 0);
      for (int at = 0; at < block.entries(); at++) {
        int i = block.index[at];
        rowFactor[i] = Math.max(rowFactor[i], Math.abs(block.value[at]));
      }
      for (int i = 0; i < rows.length; i++) {
        rowFactor[i] = inverseRoot(rowFactor[i]);
        rowScale[i] *= rowFactor[i];
        moved |= rowFactor[i] != 1;
      }
      for (int j = 0; j < columns.length; j++) {
        double largest = 0;
        for (int at = block.start[j]; at < block.start[j + 1]; at++) {
          largest = Math.max(largest, Math.abs(block.value[at]));
        }
        double factor = inverseRoot(largest);
        columnScale[j] *= factor;
        moved |= factor != 1;
        for (int at = block.start[j]; at < block.start[j + 1]; at++) {
          block.value[at] *= factor * rowFactor[block.index[at]];
        }
      }
    }
  }

  private static double inverseRoot(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size) / 2);
  }
}
