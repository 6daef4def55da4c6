package org.skeletonlp.method.basis;

import java.util.Arrays;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.numerics.Tolerance;

/**
 * Sparse LU factors of a basis, with Forrest and Tomlin's update. It never reorders the basis.
 *
 * <p>Both factors are indexed by slot, a place in the pivot order. An update retires the slot of
 * the leaving column and opens a new last one. There U gains the spike, which is the entering
 * column after the solve with L, and L gains the combination of rows that clears the retired row of
 * U. So the factors stay two plain triangles, and the work of a solve follows its non-zeros.
 */
public final class SparseLu implements BasisFactor {
  /** The least share of its column's largest entry that a pivot must have, by strictness. */
  private static final double[] THRESHOLDS = {0.1, 0.4, 0.9};

  /** The cost of factoring for each row and entry, in units of one entry touched by a solve. */
  private static final int FACTOR_COST = 25;

  private final int rows;
  private final long restartWork;
  private final Elimination elimination;
  private final Triangle upper;
  private final Triangle lowerTransposed;
  private final double[] ones;
  private final int[] slotOfRow;
  private final int[] slotOfPosition;

  /** By slot, its row or position; -1 for a slot that has none. */
  private final int[] rowOf;

  private final int[] positionOf;
  private final SlotVector vector;
  private final Entries spike = new Entries();

  /** The leaving slot's row of the inverse of U. */
  private final Entries clearing = new Entries();

  private int slots;
  private int strictness;
  private double factorWork;
  private double updateWork;
  private boolean drifted;

  /** Variable {@code rows + j} is column j of the matrix. */
  public SparseLu(SparseMatrix structurals) {
    rows = structurals.rows();
    restartWork = 2 * structurals.entries() + 8L * structurals.columns();
    int capacity = rows + Math.min(1000, 100 + rows / 8);
    elimination = new Elimination(structurals);
    upper = new Triangle(capacity);
    lowerTransposed = new Triangle(capacity);
    ones = new double[rows];
    Arrays.fill(ones, 1);
    slotOfRow = elimination.pivots.slotOfRow;
    slotOfPosition = elimination.pivots.slotOfPosition;
    rowOf = new int[capacity];
    Arrays.fill(rowOf, -1);
    positionOf = new int[capacity];
    vector = new SlotVector(capacity);
  }

  /** Makes later factorisations more stable and less sparse; false if they are at their limit. */
  public boolean tightenPivoting() {
    if (strictness == THRESHOLDS.length - 1) {
      return false;
    }
    strictness++;
    return true;
  }

  @Override
  public int factor(int[] basic, Checkpoint checkpoint) {
    int replaced = elimination.run(basic, THRESHOLDS[strictness], checkpoint);
    Pivots pivots = elimination.pivots;
    pivots.upper.renumber(slotOfRow, slotOfPosition);
    pivots.lower.renumber(slotOfRow, slotOfRow);
    checkpoint.spend(rows + pivots.upper.count + pivots.lower.count);
    upper.assemble(pivots.diagonal, pivots.upper);
    checkpoint.spend(pivots.lower.count);
    lowerTransposed.assemble(ones, pivots.lower);
    for (int i = 0; i < rows; i++) {
      rowOf[slotOfRow[i]] = i;
      positionOf[slotOfPosition[i]] = i;
    }
    slots = rows;
    long size = rows + upper.assembledEntries() + lowerTransposed.assembledEntries();
    factorWork = (double) (FACTOR_COST * size + 3 * elimination.work() + restartWork);
    updateWork = 0;
    drifted = false;
    return replaced;
  }

  @Override
  public void solve(IndexedVector v) {
    solveLower(v);
    solveUpper(v);
  }

  @Override
  public void solveEntering(IndexedVector column) {
    solveLower(column);
    vector.list(slots, positionOf, spike);
    solveUpper(column);
  }

  @Override
  public void solveTransposed(IndexedVector v) {
    solveUpperTransposed(v);
    solveLowerTransposed(v);
  }

  @Override
  public void leavingRow(int position, IndexedVector into) {
    into.clear();
    into.put(position, 1);
    solveUpperTransposed(into);
    vector.list(slots, positionOf, clearing);
    solveLowerTransposed(into);
  }

  @Override
  public boolean update(int position, IndexedVector column) {
    double pivot = dot(spike, clearing);
    double mismatch = Math.abs(pivot - column.values[position]) / Math.abs(pivot);
    if (!(mismatch <= Tolerance.UPDATE_MISMATCH) || slots == positionOf.length) {
      return false;
    }
    drifted |= mismatch > Tolerance.UPDATE_DRIFT;
    int retired = slotOfPosition[position];
    double oldPivot = upper.pivot(retired);
    lowerTransposed.append(clearing, -oldPivot, 1);
    upper.retire(retired);
    upper.append(spike, 1, oldPivot * pivot);
    positionOf[retired] = -1;
    positionOf[slots] = position;
    slotOfPosition[position] = slots++;
    return true;
  }

  /**
   * The work that updates add to each solve grows about evenly, so the cost of a pivot is least if
   * the factors are renewed when that work adds up to the cost of renewing them.
   */
  @Override
  public boolean isStale() {
    return drifted || updateWork > factorWork || slots == positionOf.length;
  }

  private void solveLower(IndexedVector v) {
    vector.take(v, slotOfRow);
    updateWork += lowerTransposed.solveTransposed(vector) * lowerTransposed.appendedShare();
  }

  private void solveUpper(IndexedVector v) {
    updateWork += upper.solve(vector) * upper.appendedShare();
    vector.give(v, slots, slotOfPosition, positionOf);
  }

  private void solveUpperTransposed(IndexedVector v) {
    vector.take(v, slotOfPosition);
    updateWork += upper.solveTransposed(vector) * upper.appendedShare();
  }

  private void solveLowerTransposed(IndexedVector v) {
    updateWork += lowerTransposed.solve(vector) * lowerTransposed.appendedShare();
    vector.give(v, slots, slotOfRow, rowOf);
  }

  /** Both lists are in slot order. */
  private static double dot(Entries a, Entries b) {
    double sum = 0;
    for (int i = a.count - 1, j = b.count - 1; i >= 0 && j >= 0; ) {
      int order = a.index[i] - b.index[j];
      if (order == 0) {
        sum += a.value[i] * b.value[j];
      }
      i -= ~order >>> 31;
      j -= (order - 1) >>> 31;
    }
    return sum;
  }
}
